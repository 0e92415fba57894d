import { app, expectErrors, TestProject } from '../../test/project.js';

test('the error gives the path and the near misses', () => {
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

test('a hint is legal TypeScript for the type that is asked for', () => {
  const errors = new TestProject(`
    export interface A { a: 1 } export interface B { b: 1 }
    export type Hash = () => string;
    export class Setup { @Provides static one() { return () => 1; } @Provides static two() { return () => 2; } }
    @Component export class Upload { constructor(readonly name: Assisted<string>, readonly size?: Assisted<number>) {} }
    @Component export class App { constructor(readonly a: A | B, readonly b: A & B, readonly c: Hash, readonly d: () => number, readonly e: Upload) {} }`).build();
  expect(errors.map((error) => error.split('\n').at(-2))).toEqual([
    expect.stringMatching(/^ +Return it from a @Provides .* one of its members/),
    expect.stringContaining('`implements A, B`'),
    expect.stringMatching(/^ +Return it from a @Provides/),
    expect.stringContaining('as (() => number)[]'),
    expect.stringContaining('Factory<[name: string, size?: number], Upload>'),
  ]);
});
