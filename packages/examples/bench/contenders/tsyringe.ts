import type { Spec } from '../graphs.js';
import { awaitFirst, classFile, field, imports, names, scoped, type Contender } from './source.js';

const LIFECYCLES = { singleton: 'Singleton', transient: 'Transient', request: 'ContainerScoped' };

const contender: Contender = {
  name: 'tsyringe',
  compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
  classFile: (spec) => classFile(spec, { head: "import { injectable } from 'tsyringe';", marker: '@injectable()' }),
  wiring(specs) {
    const { async, awaited } = awaitFirst(specs);
    const register = ({ name, life, async }: Spec): string =>
      async
        ? `container.registerInstance(${name}, ${field(name)});`
        : `container.register(${name}, { useClass: ${name} }, { lifecycle: Lifecycle.${LIFECYCLES[life]} });`;
    return `import 'reflect-metadata';
      import { container as root, Lifecycle } from 'tsyringe';
      ${imports(names(specs))}
      export ${async} function create() {
        ${awaited}
        const container = root.createChildContainer();
        ${specs.map(register).join('\n')}
        return container;
      }
      export const keys = [${names(specs)}];
      export const get = (container, key) => container.resolve(key);
      export async function request(container) {
        const scope = container.createChildContainer();
        const found = [${names(scoped(specs)).map((name) => `scope.resolve(${name})`)}];
        await scope.dispose();
        return found;
      }`;
  },
};

export default contender;
