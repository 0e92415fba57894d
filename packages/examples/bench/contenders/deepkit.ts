import type { Spec } from '../graphs.js';
import { awaitFirst, classFile, field, imports, names, scoped, type Contender } from './source.js';

function provider({ name, life, async }: Spec): string {
  if (async) return `{ provide: ${name}, useValue: ${field(name)} }`;
  if (life === 'singleton') return name;
  return `{ provide: ${name}, ${life === 'transient' ? 'transient: true' : "scope: 'request'"} }`;
}

const contender: Contender = {
  name: 'Deepkit',
  compilerOptions: { plugins: [{ transform: '../../dist/deepkit-plugin.cjs', type: 'raw' }] },
  tsconfig: { reflection: true },
  classFile,
  wiring(specs) {
    const { async, awaited } = awaitFirst(specs);
    return `import { InjectorContext } from '@deepkit/injector';
      ${imports(names(specs))}
      export ${async} function create() {
        ${awaited}
        return InjectorContext.forProviders([${specs.map(provider)}]);
      }
      export const keys = [${names(specs)}];
      export const get = (context, key) => context.get(key);
      export async function request(context) {
        const scope = context.createChildScope('request');
        return [${names(scoped(specs)).map((name) => `scope.get(${name})`)}];
      }`;
  },
};

export default contender;
