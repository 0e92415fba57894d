import fc from 'fast-check';
import { expectRunsEverywhere } from '../project.js';

/** Declarations of a type `Thing`. Each is written twice, in two files, so that the two have one name and one shape. */
const KINDS = [
  'export interface Thing { id: number }',
  'export class Thing { id = 0; }',
  'export type Thing = { id: number };',
  'export type Thing = (id: number) => string;',
  'export type Thing = { a: 1 } | { b: 2 };',
  "export type Thing = 'main' | 'spare';",
  'export interface Row { id: number } export interface Table<R, K = R[keyof R]> { row: R; key: K } export type Thing = Table<Row>;',
  'export type Thing = { a: 1 } & { b: 2 };',
  'export type Thing = { [name: string]: number };',
  'export interface Row { id: number } export type Thing = Map<string, Row>;',
  'export interface Row { id: number } export type Thing = Partial<Row>;',
  'export class Row { static id = 0; } export type Thing = WeakRef<typeof Row>;',
  'export interface Row { id: number } export type Thing = [first: string, ...rest: Row[]];',
  'export enum Key { A, B } export type Thing = Record<Key, string>;',
  'export const make = () => ({ id: 0 }); export type Thing = ReturnType<typeof make>;',
  "export const schema = { output: { id: 0 } }; export type Thing = (typeof schema)['output'];",
];

/** Other ways to write a type. Each gives the new spelling, and may declare something under `name` for it. */
const SPELLINGS = [
  (type, name) => [name, `export type ${name} = ${type};`],
  (type, name) => [`${name}<${type}>`, `export type ${name}<T> = T;`],
  (type, name) => [`${name}.Inner`, `export declare namespace ${name} { type Inner = ${type}; }`],
  (type, name) => [`import('./barrel.js').${name}`, `export type ${name} = ${type};`],
  (type, name) => [`typeof ${name}`, `export declare const ${name}: ${type};`],
  (type, name) => [`${name}['member']`, `export interface ${name} { member: ${type} }`],
  (type, name) => [`ReturnType<typeof ${name}>`, `export declare function ${name}(): ${type};`],
  (type, name) => [`Parameters<typeof ${name}>[0]`, `export declare function ${name}(given: ${type}): void;`],
  (type, name) => [`${name}<Set<${type}>>`, `export type ${name}<S> = S extends Set<infer T> ? T : never;`],
  (type) => [`(${type})`],
  (type) => [`[${type}][0]`],
  (type) => [`Array<${type}>[number]`],
  (type) => [`{ [K in 'a']: ${type} }['a']`],
  (type) => [`NonNullable<${type} | undefined>`],
  (type) => [`Awaited<Promise<${type}>>`],
];

/** Ways for a component to come by a member `got`. `wrap` puts any `Named` around a type. */
const RECEIVERS = [
  (name, type, wrap) => `@Component export class ${name} { constructor(readonly got: ${wrap(type)}) {} }`,
  (name, type, wrap) => `@Component export class ${name} { @Inject got!: ${wrap(type)}; }`,
  (name, type, wrap) => `export class ${name}Base<T> { constructor(readonly got: ${wrap('T')}) {} }
    @Component export class ${name} extends ${name}Base<${type}> {}`,
  (name, type, wrap) => `export class ${name}Base { constructor(readonly got: ${wrap(type)}) {} }
    @Component export class ${name} extends stamped(${name}Base) {}`,
  (
    name,
    type,
    wrap,
  ) => `export function make${name}<T>() { return class { constructor(readonly got: ${wrap('T')}) {} }; }
    @Component export class ${name} extends make${name}<${type}>() {}`,
  (name, type, wrap) => `export class ${name}Base { constructor(readonly got: ${wrap(type)}) {} }
    @Component export class ${name} extends ${name}Base { constructor(...args: ConstructorParameters<typeof ${name}Base>) { super(...args); } }`,
];

const spelling = fc.array(fc.nat(SPELLINGS.length - 1), { maxLength: 3 });
const ask = fc.record({
  steps: spelling,
  receiver: fc.nat(RECEIVERS.length - 1),
  twin: fc.nat(1),
  named: fc.boolean(),
});
const perKind = fc.record({
  provided: fc.tuple(spelling, spelling),
  asks: fc.array(ask, { minLength: 6, maxLength: 6 }),
});

function projectOf(cases) {
  const files = { 'src/barrel.ts': "export type * from './main.js';" };
  const [lines, checks] = [[], []];
  const spell = (type, steps) =>
    steps.reduce((inner, step) => {
      const [outer, declaration] = SPELLINGS[step](inner, `S${lines.length}`);
      if (declaration) lines.push(declaration);
      return outer;
    }, type);
  cases.forEach(({ provided, asks }, kind) => {
    provided.forEach((steps, twin) => {
      const id = `${kind}_${twin}`;
      files[`src/k${id}.ts`] = KINDS[kind];
      const type = spell(`Thing${id}`, steps);
      lines.push(`import type { Thing as Thing${id} } from './k${id}.js';
        export class Setup${id} {
          @Provides({ primary: true }) static main${id}(): ${type} { return 'main${id}' as never; }
          @Provides static spare${id}(): Thing${id} { return 'spare${id}' as never; }
        }`);
    });
    asks.forEach(({ steps, receiver, twin, named }, index) => {
      const [id, name] = [`${kind}_${twin}`, `Asker${kind}_${index}`];
      const type = spell(`Thing${id}`, steps);
      lines.push(RECEIVERS[receiver](name, type, (inner) => (named ? `Named<'spare${id}', ${inner}>` : inner)));
      checks.push(`assert.equal(container.get(${name}).got, '${named ? 'spare' : 'main'}${id}');`);
    });
  });
  const main = `import assert from 'node:assert/strict';
    import { Component, Inject, Provides, type Named } from '@prewire/runtime';
    import { createContainer } from './container.generated.js';
    export function stamped<B extends new (...args: any[]) => object>(base: B) { return class extends base { stamp = 1; }; }
    ${lines.join('\n')}
    const container = createContainer();
    ${checks.join('\n')}`;
  return { ...files, 'src/main.ts': main };
}

test('a type wires the same in any spelling, and never like its look-alike', () => {
  const all = fc.array(perKind, { minLength: KINDS.length, maxLength: KINDS.length });
  fc.assert(
    fc.property(all, (cases) => {
      expect(expectRunsEverywhere(projectOf(cases), { compilerOptions: { declaration: false } }).warnings).toEqual([]);
    }),
    { seed: 2026, numRuns: 4, endOnFailure: true },
  );
});
