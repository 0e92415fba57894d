// What the contenders' sources have in common. Each one's wiring exports `create()`, `keys`, `get(container, key)`
// and, for the request graph, `request(container)`.

export const field = (name) => name.toLowerCase();
export const imports = (names) => names.map((name) => `import { ${name} } from './${name}.js';\n`).join('');
export const names = (specs) => specs.map(({ name }) => name);
export const bottomUp = (specs) => [...specs].reverse();
export const scoped = (specs) => specs.filter(({ life }) => life === 'request');

/** A class's file. An async one is plain, and comes with the function that opens it. */
export function classFile({ name, deps, async }, { head = '', marker = '', parameter = () => '', members = '' } = {}) {
  const parameters = deps.map((dep) => `${parameter(dep)}readonly ${field(dep)}: ${dep}`).join(', ');
  const open = async ? `static async open(): Promise<${name}> { return new ${name}(); }` : '';
  return `${head}\n${imports(deps)}\n${async ? '' : marker} export class ${name} {
  readonly kind = '${name}';
  ${members} ${open}
  constructor(${parameters}) {}
}\n`;
}

/** For containers with no async providers: the values are awaited first, all at once. */
export function awaitFirst(specs) {
  const opened = names(specs.filter(({ async }) => async));
  if (opened.length === 0) return { async: '', awaited: '' };
  const values = opened.map((name) => `${name}.open()`);
  return { async: 'async', awaited: `const [${opened.map(field)}] = await Promise.all([${values}]);` };
}
