import type { Spec } from '../graphs.js';
import { awaitFirst, bottomUp, classFile, field, imports, names, scoped, type Contender } from './source.js';

const contender: Contender = {
  name: 'hand-written',
  classFile,
  wiring(specs) {
    const { async, awaited } = awaitFirst(specs);
    const isTransient = specs[0]!.life === 'transient';
    const line = ({ name, deps }: Spec): string =>
      `const ${field(name)} = ${isTransient ? '() => ' : ''}new ${name}(${deps.map((dep) => field(dep) + (isTransient ? '()' : ''))});`;
    const own = specs.filter(({ life }) => life !== 'request');
    return `${imports(names(specs))}
      export ${async} function create() {
        ${awaited}
        ${bottomUp(own)
          .filter((one) => !one.async)
          .map(line)
          .join('\n')}
        return { ${names(own).map(field)} };
      }
      export const keys = ${JSON.stringify(names(specs).map(field))};
      export const get = (container: any, key: string) => container[key]${isTransient ? '()' : ''};
      export async function request({ shared }: any) {
        ${bottomUp(scoped(specs)).map(line).join('\n')}
        return [${names(scoped(specs)).map(field)}];
      }`;
  },
};

export default contender;
