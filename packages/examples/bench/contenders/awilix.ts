import type { Spec } from '../graphs.js';
import { awaitFirst, classFile, field, imports, names, scoped, type Contender } from './source.js';

const LIFETIMES = { singleton: 'singleton', transient: 'transient', request: 'scoped' };

const contender: Contender = {
  name: 'Awilix',
  classFile,
  // Its docs advise CLASSIC on Node, as the faster mode.
  wiring(specs) {
    const { async, awaited } = awaitFirst(specs);
    const resolver = ({ name, life, async }: Spec): string =>
      `${field(name)}: ${async ? `asValue(${field(name)})` : `asClass(${name}).${LIFETIMES[life]}()`}`;
    return `import { asClass, asValue, createContainer } from 'awilix';
      ${imports(names(specs))}
      export ${async} function create() {
        ${awaited}
        return createContainer({ injectionMode: 'CLASSIC' }).register({ ${specs.map(resolver)} });
      }
      export const keys = ${JSON.stringify(names(specs).map(field))};
      export const get = (container, key) => container.resolve(key);
      export async function request(container) {
        const scope = container.createScope();
        const found = [${names(scoped(specs)).map((name) => `scope.resolve('${field(name)}')`)}];
        await scope.dispose();
        return found;
      }`;
  },
};

export default contender;
