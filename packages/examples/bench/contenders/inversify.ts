import type { Spec } from '../graphs.js';
import { classFile, imports, names, scoped, type Contender } from './source.js';

function bind({ name, life, async }: Spec): string {
  const target = async ? `toDynamicValue(() => ${name}.open())` : 'toSelf()';
  return `container.bind(${name}).${target}.${life === 'transient' ? 'inTransientScope' : 'inSingletonScope'}();`;
}

const contender: Contender = {
  name: 'InversifyJS',
  compilerOptions: { experimentalDecorators: true },
  classFile: (spec) =>
    classFile(spec, {
      head: "import { inject, injectable } from 'inversify';",
      marker: '@injectable()',
      parameter: (dep) => `@inject(${dep}) `,
    }),
  // Its "request" scope lasts for one `get`. What lasts for a unit of work is a child container.
  wiring: (specs) => `import { Container } from 'inversify';
    ${imports(names(specs))}
    export function create() {
      const container = new Container();
      ${specs
        .filter(({ life }) => life !== 'request')
        .map(bind)
        .join('\n')}
      return container;
    }
    export const keys = [${names(specs)}];
    export const get = (container, key) => container.${specs.some(({ async }) => async) ? 'getAsync' : 'get'}(key);
    export async function request(parent) {
      const container = new Container({ parent });
      ${scoped(specs).map(bind).join('\n')}
      const found = [${names(scoped(specs)).map((name) => `container.get(${name})`)}];
      await container.unbindAll();
      return found;
    }`,
};

export default contender;
