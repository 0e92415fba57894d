// What the contenders' sources have in common. Each one's wiring exports `create()`, `keys`, `get(container, key)`
// and, for the request graph, `request(container)`.

import type { Spec } from '../graphs.js';

/** A container, as the sources of a project that uses it. */
export interface Contender {
  readonly name: string;
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
  /** More top-level members of `tsconfig.json`. */
  readonly tsconfig?: Readonly<Record<string, unknown>>;
  readonly type?: 'commonjs';
  classFile(spec: Spec): string;
  wiring(specs: readonly Spec[]): string;
  /** The module that exports a key for every class, where the wiring does not. */
  allKeys?(specs: readonly Spec[]): string;
}

interface Decoration {
  readonly head?: string;
  readonly marker?: string;
  readonly parameter?: (dep: string) => string;
  readonly members?: string;
}

export const field = (name: string): string => name.toLowerCase();
export const imports = (names: readonly string[]): string =>
  names.map((name) => `import { ${name} } from './${name}.js';\n`).join('');
export const names = (specs: readonly Spec[]): string[] => specs.map(({ name }) => name);
export const bottomUp = (specs: readonly Spec[]): Spec[] => [...specs].reverse();
export const scoped = (specs: readonly Spec[]): Spec[] => specs.filter(({ life }) => life === 'request');

/** A class's file. An async one is plain, and comes with the function that opens it. */
export function classFile(
  { name, deps, async }: Spec,
  { head = '', marker = '', parameter = () => '', members = '' }: Decoration = {},
): string {
  const parameters = deps.map((dep) => `${parameter(dep)}readonly ${field(dep)}: ${dep}`).join(', ');
  const open = async ? `static async open(): Promise<${name}> { return new ${name}(); }` : '';
  return `${head}\n${imports(deps)}\n${async ? '' : marker} export class ${name} {
  readonly kind = '${name}';
  ${members} ${open}
  constructor(${parameters}) {}
}\n`;
}

/** For containers with no async providers: the values are awaited first, all at once. */
export function awaitFirst(specs: readonly Spec[]): { async: string; awaited: string } {
  const opened = names(specs.filter(({ async }) => async));
  if (opened.length === 0) return { async: '', awaited: '' };
  const values = opened.map((name) => `${name}.open()`);
  return { async: 'async', awaited: `const [${opened.map(field)}] = await Promise.all([${values}]);` };
}
