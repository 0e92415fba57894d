import { classFile, imports, names, scoped, type Contender } from './source.js';

const contender: Contender = {
  name: 'Prewire',
  compilerOptions: { plugins: [{ transform: '@prewire/transformer', transformProgram: true }] },
  classFile: (spec) =>
    classFile(spec, {
      head: `import { ${spec.async ? 'Provides' : 'Component'} } from '@prewire/runtime';`,
      marker: spec.life === 'singleton' ? '@Component' : `@Component({ scope: '${spec.life}' })`,
      members: spec.async ? `@Provides({ name: 'open${spec.name}' })` : '',
    }),
  // The others have to import every class to register it. Here only the row that asks for each of them does.
  allKeys: (specs) => `${imports(names(specs))} export const keys = [${names(specs)}];`,
  wiring: (specs) => `import { createContainer, type AppContainer } from './container.generated.js';
    ${imports([...new Set(names([specs[0]!, ...scoped(specs)]))])}
    export const create = () => createContainer();
    export const keys = [${specs[0]!.name}];
    export const get = (container: AppContainer, key: any) => container.get(key);
    ${
      scoped(specs).length
        ? `export async function request(container: AppContainer) {
            const scope = container.createScope('request');
            const found = [${names(scoped(specs)).map((name) => `scope.get(${name})`)}];
            await scope.close();
            return found;
          }`
        : ''
    }`,
};

export default contender;
