import { app, expectErrors, TestProject } from './project.js';

test('missing-provider gives the path and the near misses', () => {
  expectErrors({
    'src/other.ts': app(
      'export interface Sink { a: 1 } @Component export class Drain implements Sink { a = 1 as const; }',
    ),
    'src/main.ts': app(`
      export interface Clock { now(): number }
      export interface Sink { a: 1 }
      export interface Store<T> { item?: T }
      export interface Cache { size: number }
      export class SystemClock implements Clock { now() { return 1; } }
      export class Forgotten {}
      @Component export class Words implements Store<string> {}
      @Component export class Upload { constructor(readonly name: Assisted<string>) {} }
      export class Setup { @Provides static cache(): Cache | undefined { return undefined; } }
      @Component export class Invoices {
        constructor(
          readonly clock: Clock, // error: missing-provider Root Billing Invoices 'clock' SystemClock implements marked
          readonly forgotten: Provider<Forgotten>, // error: missing-provider Forgotten @Component
          readonly sink: Sink, // error: missing-provider Drain src/other.ts
          readonly store: Store<number>, // error: missing-provider Store<number> Store<string>
          readonly port: number, // error: missing-provider Value
          readonly cache: Cache, // error: missing-provider optional
          readonly upload: Upload, // error: missing-provider Factory
          readonly wrong: Named<'words', Clock>, // error: missing-provider Words
        ) {}
      }
      @Component export class Billing { constructor(readonly invoices: Invoices) {} }
      @Component export class Root { constructor(readonly billing: Billing) {} }
      export const names = () => [createContainer().get('root').billing, Types.Cache];`),
  });
});

test('a fault in a shared base is reported once', () => {
  expectErrors(`
    export interface Clock { now(): number }
    export class Base { @Inject clock!: Clock; } // error: missing-provider Clock
    @Component export class A extends Base {}
    @Component export class B extends Base {}
    export class Outside { @Inject date!: Date; } // error: missing-provider Date Outside`);
});

test('ambiguous-provider, duplicate-name and unknown-name', () => {
  expectErrors(`
    export interface Mail { id?: 1 }
    export interface Db { id?: 2 }
    @Component export class Smtp implements Mail {}
    @Component export class Outbox implements Mail {}
    @Component({ primary: true, name: 'db' }) export class One implements Db {}
    @Component({ primary: true, aliases: ['db'] }) export class Two implements Db {} // error: duplicate-name 'db' One Two
    @Component({ dependsOn: 'smpt' }) export class App { // error: unknown-name 'smpt' 'smtp'
      constructor(
        readonly mail: Mail, // error: ambiguous-provider Smtp Outbox src/main.ts:4 primary
        readonly some: Db, // error: ambiguous-provider Only
        readonly named: Named<'db', Db>,
      ) {}
    }`);
});

test('dependency-cycle is one error for each ring', () => {
  expectErrors(`
    @Component export class A { constructor(readonly b: B) {} } // error: dependency-cycle A B Provider<B>
    @Component export class B { constructor(readonly c: C, readonly a: A[]) {} }
    @Component export class C { constructor(readonly a: A) {} }`);
  expectErrors(`
    @Component export class Self { constructor(readonly self: Self) {} } // error: dependency-cycle Self
    @Component({ scope: 'transient' }) export class T { @Inject s!: S; } // error: dependency-cycle transient
    @Component export class S { @Inject t!: T; }
    @Component({ dependsOn: 'y' }) export class X {} // error: dependency-cycle dependsOn
    @Component export class Y { constructor(readonly x: X) {} }`);
});

test('scope-mismatch follows transients and collections, and knows outer from inner', () => {
  expectErrors(
    `
    @Component({ scope: 'request' }) export class Visit {}
    @Component({ scope: 'session' }) export class Cart { constructor(readonly visits: Visit[]) {} } // error: scope-mismatch Cart Visit
    @Component({ scope: 'request' }) export class Page { constructor(readonly cart: Cart) {} }
    @Component({ scope: 'transient' }) export class Helper { constructor(readonly cart: Cart) {} }
    @Component export class Cache { @Inject helper!: Helper; } // error: scope-mismatch Cache Helper Cart Provider<Helper>
    @Component export class Fine { constructor(readonly helper: Provider<Helper>) {} }`,
    { plugin: { scopes: ['session', 'request'] } },
  );
});

test('a marker that would do nothing is an error', () => {
  expectErrors(`
    declare const dynamic: string;
    @Component export abstract class Abstract {} // error: invalid-marker abstract
    @Component export class Closed { private constructor() {} } // error: invalid-marker public
    @Component({ scope: 'reqest' }) export class Typo {} // error: invalid-marker 'request'
    @Component({ name: dynamic }) export class Dynamic {} // error: invalid-marker dynamic
    @Component({ lazzy: true } as object) export class Misspelt {} // error: invalid-marker 'lazy'
    @Inject export class Misplaced {} // error: invalid-marker @Inject class
    @Component export class Members {
      @Component method() {} // error: invalid-marker @Component
      @Inject static shared: Typo; // error: invalid-marker static
      @Inject #secret!: Typo; // error: invalid-marker #secret private
      @Provides nothing(): void { void this.#secret; } // error: invalid-marker void
      @Provides({ destroy: 'stopp' }) engine() { return { stop() {} }; } // error: invalid-marker 'stop'
      @PostConstruct field = 1; // error: invalid-marker field
    }
    export class Plain {
      @PostConstruct start() {} // error: invalid-marker Plain
      @Provides port(): number { return 1; } // error: invalid-marker static
    }
    export function make() {
      @Component class Local {} // error: invalid-marker export
      supplied<Date>(); // error: invalid-marker supplied
      Component(Local); // error: invalid-marker calling
    }`);
});

test('async-provider, invalid-factory, endless-generic and unexported type arguments', () => {
  expectErrors(`
    interface Secret { id: 1 }
    @Component({ lazy: true }) export class Slow { @PostConstruct async load() {} }
    @Component export class Upload { constructor(readonly name: Assisted<string>) {} }
    @Component export class Single {}
    @Component export class Box<T> { item?: T; }
    @Component export class Nest<T> { constructor(readonly a: Nest<T[]>, readonly b: Nest<[T, T]>) {} } // error: endless-generic Nest
    @Component export class App {
      constructor(
        readonly slow: Provider<Slow>, // error: async-provider Provider<Promise<Slow>>
        readonly wrong: Factory<[size: number], Upload>, // error: invalid-factory name:
        readonly single: Factory<[], Single>, // error: invalid-factory transient
        readonly box: Box<Secret>, // error: not-exported Secret
        readonly nest: Nest<string>,
      ) {}
    }`);
});

test('invalid-option names the key, at its line', () => {
  const plugin = {
    ouptut: 'a.ts',
    include: 'src',
    scopes: ['singleton'],
    containers: { a: {}, b: { output: 'src/b.ts', parent: 'c' } },
  };
  const errors = new TestProject('export {};', { plugin }).build();
  expect(errors).toHaveLength(5);
  for (const error of errors) expect(error).toMatch(/^tsconfig\.json:\d+ prewire\(invalid-option\)/);
  expect(errors.join()).toMatch(/'ouptut'[^]*Did you mean 'output'/);
});

test('after a failed build the container and the index throw its errors', () => {
  const project = new TestProject(
    '@Component export class A { constructor(readonly b: Date) {} }\nfor (const use of [createContainer, () => classIndex.inFolder("")]) assert.throws(() => use(), /src\\/main.ts:1:\\d+ - prewire\\(missing-provider\\)/);',
  );
  expect(project.build()).toHaveLength(1);
  project.run();
});

test('a type that TypeScript cannot find is reported by TypeScript alone, beside the wiring errors', () => {
  const errors = new TestProject(
    '@Component export class A { constructor(readonly b: Nowhere, readonly c: Date, readonly d: { deep: Nowhere }) {} }',
  ).build();
  expect(errors.filter((error) => error.includes('prewire('))).toEqual([
    expect.stringContaining('nothing provides Date'),
  ]);
  expect(errors.join()).toContain("Cannot find name 'Nowhere'");
});

test('a source that is cut off anywhere gives errors and never a crash', () => {
  const source = app(`export type A<T> = B<T>[]; export type B<T> = A<T> | undefined; export class Loop extends Loop {}
    export const Tag = annotation<[string]>({ component: true }); export const v = supplied<A<1>>();
    @Tag('a') export default class<T> extends Loop implements B<T> { @Inject set x(v: A<T>) {} @Provides({ init: 'a' }) static async p({ a }: any, ...r: B<1>[]) { return 1; } constructor(a: Named<'v', A<1>>) { super(); } }`);
  const project = new TestProject('', { compilerOptions: { types: [], declaration: false, noEmit: true } });
  for (let end = source.indexOf('export type A'); end < source.length; end += 9) {
    project.write({ 'src/main.ts': source.slice(0, end) + ' (' });
    expect(project.build().length).toBeGreaterThan(0);
  }
});

test('one cause that fails very many parameters is shown ten times, and does not bury the others', () => {
  const users = Array.from(
    { length: 40 },
    (_, i) => `@Component export class U${i} { constructor(readonly date: Date) {} }`,
  );
  const errors = new TestProject(
    `${users.join('\n')}\n@Component export class Last { constructor(readonly url: URL) {} }`,
  ).build();
  expect(errors).toHaveLength(11);
  expect(errors.slice(-2)).toEqual([expect.stringContaining('30 more places'), expect.stringContaining('URL')]);
});
