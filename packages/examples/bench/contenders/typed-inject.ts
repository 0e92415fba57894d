import type { Spec } from '../graphs.js';
import { awaitFirst, bottomUp, classFile, field, imports, names, scoped, type Contender } from './source.js';

const provide = ({ name, life, async }: Spec): string =>
  async
    ? `injector = injector.provideValue('${field(name)}', ${field(name)});`
    : `injector = injector.provideClass('${field(name)}', ${name}, Scope.${life === 'transient' ? 'Transient' : 'Singleton'});`;

const contender: Contender = {
  name: 'typed-inject',
  classFile: (spec) =>
    classFile(spec, { members: `static inject = ${JSON.stringify(spec.deps.map(field))} as const;` }),
  wiring(specs) {
    const { async, awaited } = awaitFirst(specs);
    return `import { createInjector, Scope } from 'typed-inject';
      ${imports(names(specs))}
      export ${async} function create() {
        ${awaited}
        let injector: any = createInjector();
        ${bottomUp(specs.filter(({ life }) => life !== 'request'))
          .map(provide)
          .join('\n')}
        return injector;
      }
      export const keys = ${JSON.stringify(names(specs).map(field))};
      export const get = (injector, key) => injector.resolve(key);
      export async function request(parent) {
        const scope = parent.createChildInjector();
        let injector = scope;
        ${bottomUp(scoped(specs)).map(provide).join('\n')}
        const found = [${names(scoped(specs)).map((name) => `injector.resolve('${field(name)}')`)}];
        await scope.dispose();
        return found;
      }`;
  },
};

export default contender;
