import { app, expectRunsEverywhere } from '../project.js';

describe.each([false, true])('with experimentalDecorators: %s', (experimentalDecorators) => {
  test('every kind of type is matched by its declaration', () => {
    expectRunsEverywhere(
      `
      export interface Base { id: string }
      export interface Clock extends Base { now(): number }
      export interface Twin { id: string; now(): number }
      export abstract class Mailer { abstract send(): string; }
      export type Hash = (text: string) => number;
      export type Limits = { max: number };
      export type Mode = 'fast' | 'safe';
      export type Timepiece = Clock;
      export type Id = string & { readonly brand: 'id' };
      export enum Level { Low, High }
      @Component export class Fixed implements Clock { id = 'fixed'; now() { return 1; } }
      @Repository export class Other implements Twin { id = 'twin'; now() { return 2; } }
      @Service() export class Smtp extends Mailer { send() { return 'sent'; } }
      @Component export class Tight implements Limits { max = 3; }
      @Configuration export class Setup {
        @Provides hash(): Hash { return (text) => text.length; }
        @Provides private static mode(): Mode { return 'safe'; }
        @Provides static id(): Id { return 'a' as Id; }
        @Provides static level(): Level { return Level.High; }
        @Provides static now(): () => Date { return () => new Date(5); }
        static keep = Setup.mode;
      }
      @Component export class App {
        all: unknown[];
        constructor(a: Timepiece, b: Base, c: Twin, d: Mailer, e: Hash, f: Limits, g: Mode, h: Id, i: Level, j: () => Date) {
          this.all = [a.id, b === a, c.id, d.send(), e('four'), f.max, g, h, i, j().getTime()];
        }
      }
      const container = createContainer();
      assert.deepEqual(container.get(App).all, ['fixed', true, 'twin', 'sent', 4, 3, 'safe', 'a', 1, 5]);
      assert.equal(container.get(Types.Timepiece), container.get(Types.Base));
      assert.equal(container.get(Types.Hash)('ab'), 2);
      assert.equal(container.get(Mailer), container.get('smtp'));`,
      { compilerOptions: { experimentalDecorators } },
    );
  });
});

test('type arguments are followed through bases, aliases and defaults, and `any` matches them all', () => {
  expectRunsEverywhere(`
    export interface User { name: string }
    export interface Store<T, Key = string> { find(key: Key): T | undefined }
    export interface Cached<T> extends Store<T[]> { size: number }
    export abstract class Base<U> implements Cached<U> { size = 0; find() { return undefined; } }
    export type StoreOf<T> = Store<T[], string>;
    export type Users = StoreOf<User>;
    @Component export class UserStore extends Base<User> {}
    @Component export class PointStore implements Store<{ y: number; x: number }, number> { find() { return undefined; } }
    @Component export class App {
      constructor(readonly a: Users, readonly b: Store<Array<User>>, readonly c: Store<{ x: number; y: number }, number>, readonly all: Store<any, any>[], readonly both: Cached<User> & Base<User>) {}
    }
    const container = createContainer();
    const { a, b, c, all, both } = container.get(App);
    assert.ok(a instanceof UserStore && a === b && a === both && c instanceof PointStore);
    assert.deepEqual(all, [a, c]);
    assert.equal(container.get(Types.Users), a);`);
});

test('an alias of an inferred type finds the provider that infers it', () => {
  expectRunsEverywhere(`
    export function connect() { return { query: (sql: string) => sql.length, [Symbol.iterator]: () => [1].values() }; }
    export type Db = ReturnType<typeof connect>;
    export const defaults = { retries: 2, name: 'x' };
    @Component export class Engine { on = true; }
    @Component export class Car { constructor(readonly engine: InstanceType<typeof Engine>, readonly again: NonNullable<Car['engine'] | null>) {} }
    export class Setup {
      @Provides static db() { return connect(); }
      @Provides static settings() { return defaults; }
      @Provides static brief(): Omit<typeof defaults, 'name'> { return { retries: 7 }; }
    }
    @Component export class App { constructor(readonly db: Db, readonly settings: typeof defaults, readonly brief: Omit<typeof defaults, 'name'>) {} }
    const { db, settings, brief } = createContainer().get(App);
    assert.deepEqual([db.query('abc'), settings.retries, brief.retries], [3, 2, 7]);`);
});

test('constructors are inherited through generic bases and mixins, with their qualifiers', () => {
  expectRunsEverywhere(`
    export interface Codec<T> { decode(text: string): T }
    @Component export class Numbers implements Codec<number> { decode(text: string) { return Number(text); } }
    @Component({ name: 'loud' }) export class Loud implements Codec<string> { decode(text: string) { return text.toUpperCase(); } }
    @Component export class Quiet implements Codec<string> { decode(text: string) { return text; } }
    export class Reader<T> { constructor(readonly codec: Codec<T>, readonly text: Named<'loud', Codec<string>>) {} }
    export abstract class Middle<A> extends Reader<A> {}
    export interface Tagged { tag: string }
    export function tagged<B extends new (...args: any[]) => object>(base: B) {
      class WithTag extends base implements Tagged { tag = 'tag'; @Inject quiet!: Quiet; }
      return WithTag;
    }
    @Component export class Plain extends Middle<number> {}
    @Component export class Mixed extends tagged(Reader<number>) {}
    @Component export class Bare extends tagged(class {}) {}
    @Component export class App { constructor(readonly tags: Tagged[], readonly readers: Reader<number>[]) {} }
    const container = createContainer();
    for (const reader of container.get(App).readers) assert.deepEqual([reader.codec.decode('7'), reader.text.decode('a')], [7, 'A']);
    assert.equal(container.get(App).readers.length, 2);
    assert.deepEqual(container.get(App).tags, [container.get(Mixed), container.get(Bare)]);
    assert.equal(container.get(Mixed).quiet, container.get(Quiet));`);
});

test('the widest overload that can be satisfied is used, and never a copy constructor', () => {
  expectRunsEverywhere(`
    export interface Absent { id: 1 }
    @Component export class A { a = 1; }
    @Component export class Many {
      count: number;
      constructor(a: A, absent: Absent, b: A);
      constructor(other: Many, a: A);
      constructor(a: A);
      constructor();
      constructor(...args: unknown[]) { this.count = args.length; }
    }
    assert.equal(createContainer().get(Many).count, 1);`);
});

test.each([true, false])('optional dependencies, with strictNullChecks: %s', (strict) => {
  expectRunsEverywhere(
    `
    export interface Tracer { trace(): void }
    export interface Cache { size: number }
    export type Maybe<T> = T | null;
    @Component export class Link { constructor(readonly next?: Link) {} }
    export class Setup { @Provides static cache(): Cache | undefined { return undefined; } }
    @Component export class App {
      @Inject field?: Tracer;
      @Inject kept: Tracer = { trace() {} };
      constructor(
        readonly a: Tracer | undefined, readonly b: Maybe<Tracer>, readonly c: Provider<Tracer | undefined>, readonly d: Cache | null, readonly caches: Cache[],
        readonly tags: string[] = ['default'], readonly e?: Provider<Tracer>, readonly f?: Named<'nobody', Tracer>, readonly link?: Link,
      ) {}
    }
    const app = createContainer().get(App);
    assert.deepEqual([app.a, app.b, app.c(), app.d, app.caches, app.tags, app.e, app.f, app.field], [undefined, null, undefined, null, [], ['default'], undefined, undefined, undefined]);
    assert.ok(app.link instanceof Link && app.link.next === undefined && app.kept);`,
    { compilerOptions: { strict, exactOptionalPropertyTypes: strict, noUncheckedIndexedAccess: strict } },
  );
});

test('among several: not itself, not a fallback, the primary, the class itself, the one named alike', () => {
  expectRunsEverywhere(`
    export interface Log { id: string }
    @Component({ fallback: true, primary: true }) export class NoLog implements Log { id = 'none'; }
    @Component export class FileLog implements Log { id = 'file'; }
    @Component export class Animal { id = 'animal'; }
    @Component export class Dog extends Animal { override id = 'dog'; }
    export interface Mail { id: string }
    @Component export class Smtp implements Mail { id = 'smtp'; }
    @Component({ aliases: ['queue'] }) export class Outbox implements Mail { id = 'outbox'; }
    export class Setup { @Provides({ primary: true }) static wrapped(inner: Log): Log { return { id: 'wrapped ' + inner.id }; } }
    @Component export class App {
      ids: string[];
      constructor(log: Log, dog: Animal, queue: Mail, smtp: Mail) { this.ids = [log, dog, queue, smtp].map(({ id }) => id); }
    }
    const container = createContainer();
    assert.deepEqual(container.get(App).ids, ['wrapped file', 'animal', 'outbox', 'smtp']);
    assert.deepEqual([container.get(Types.Log).id, container.get(Animal).id, container.get('queue').id], ['wrapped file', 'animal', 'outbox']);
    assert.throws(() => container.get(Types.Mail), /Several.*smtp, outbox/);
    assert.deepEqual([container.find(Types.Mail), container.has(Types.Mail), container.getAll(Animal).length], [undefined, true, 2]);`);
});

test('collections are ordered by order, file and position, unless a provider has just that type', () => {
  expectRunsEverywhere({
    'src/b.ts': app(`export interface Rule { id: string }
      @Component export class B2 implements Rule { id = 'b2'; }
      @Component({ order: -1 }) export class B1 implements Rule { id = 'b1'; extra = 1; }`),
    'src/a.ts': app(
      `import type { Rule } from './b.js'; @Component({ scope: 'transient' }) export class A implements Rule { id = 'a'; }`,
    ),
    'src/main.ts': app(`import type { Rule } from './b.js';
      export class Setup { @Provides static ports(): number[] { return [80]; } @Provides static port(): number { return 1; } }
      @Component export class App {
        rest: Rule[];
        constructor(readonly map: ReadonlyMap<string, Rule>, readonly set: Set<Rule>, readonly later: Provider<Rule>[], readonly ports: readonly number[], readonly none: Map<string, Date>, ...rest: Rule[]) { this.rest = rest; }
      }
      const container = createContainer();
      const app = container.get(App);
      for (const rules of [app.rest, [...app.set], [...app.map.values()], app.later.map((get) => get()), container.getAll(Types.Rule)]) {
        assert.deepEqual(rules.map(({ id }) => id), ['b1', 'a', 'b2']);
      }
      assert.deepEqual([[...app.map.keys()], app.ports, app.none.size], [['b1', 'a', 'b2'], [80], 0]);
      assert.deepEqual(container.names(), ['b1', 'a', 'b2', 'ports', 'port', 'app']);`),
  });
});

test('a provider runs once whatever it returns, and its result is found by its class', () => {
  expectRunsEverywhere(`
    import { EventEmitter } from 'node:events';
    let calls = 0;
    export class Setup {
      @Provides static zero(): number { calls++; return 0; }
      @Provides({ lazy: true }) static empty(): string { calls++; return ''; }
      @Provides({ lazy: true }) static no(): boolean { calls++; return false; }
      @Provides({ lazy: true }) static nothing(): undefined { calls++; return undefined; }
      @Provides static gone(): Date | undefined { calls++; return undefined; }
      @Provides static bus() { return new EventEmitter(); }
      @Provides static home(): URL { return new URL('http://localhost/a'); }
    }
    const container = createContainer();
    for (let i = 0; i < 2; i++) {
      assert.deepEqual([container.get('zero'), container.get('empty'), container.get('no'), container.get('nothing'), container.get('gone')], [0, '', false, undefined, undefined]);
    }
    assert.equal(calls, 5);
    assert.equal(container.get(EventEmitter), container.get('bus'));
    assert.equal(container.get(URL).pathname, '/a');`);
});

test('options are constants of any spelling, and stereotypes carry theirs', () => {
  expectRunsEverywhere(`
    const enum Order { Late = 5 }
    const NAMES = { main: 'ma' + 'in' } as const;
    const shared = { lazy: true };
    export const Job = annotation({ component: { scope: 'transient' } });
    const Managed = Component;
    const Early = Component({ order: -2 * 3 });
    export class Plain {}
    export class Deeper { constructor(readonly plain: Plain) {} }
    @Managed({ ...shared, name: \`\${NAMES.main}Db\`, order: Order.Late, imports: [Plain, Deeper] }) export class Db {}
    @Job export class Sweep {}
    @Early export class First {}
    export class NotInherited extends First {}
    const container = createContainer();
    assert.deepEqual(container.names(), ['first', 'plain', 'deeper', 'sweep', 'mainDb']);
    assert.notEqual(container.get(Sweep), container.get(Sweep));`);
});

test('two components may share a default name, and only asking for it fails', () => {
  const writer = (id) =>
    app(`export interface Sink { id: string } @Component export class Writer implements Sink { id = '${id}'; }`);
  expectRunsEverywhere({
    'src/a.ts': writer('a'),
    'src/b.ts': writer('b'),
    'src/main.ts': app(`import * as a from './a.js';
      const container = createContainer({ overrides: { 'src/b.ts#Writer': { id: 'fake' } } });
      assert.deepEqual([container.get(a.Writer).id, container.get(Types['src/b.ts#Sink']).id], ['a', 'fake']);
      // @ts-expect-error the name is ambiguous
      assert.throws(() => container.get('writer'), /Several/);
      const general: Container = container;
      assert.equal(general.has('writer'), true);`),
  });
});

test('a generic component or provider exists once for each type argument, and a concrete one comes first', () => {
  expectRunsEverywhere(`
    export interface User { name: string }
    export interface Store<T> { items: T[] }
    export interface Logger<T> { of?: T }
    @Component export class Memory<T> implements Store<T> { items: T[] = []; constructor(readonly log: Logger<T>) {} }
    @Component export class Dates implements Store<Date> { items = []; }
    export class Setup { @Provides static logger<T>(): Logger<T> { return {}; } }
    @Component export class App {
      constructor(readonly a: Store<User>, readonly b: Memory<User>, readonly c: Store<{ n: 1 }[]>, readonly d: Store<Date>, readonly log: Logger<User>) {}
    }
    const container = createContainer();
    const { a, b, c, d, log } = container.get(App);
    assert.ok(a === b && b.log === log && (c as unknown) !== a && d instanceof Dates);
    assert.equal(container.getAll(Memory).length, 2);`);
});

test('a Provider may be called from a constructor, and so may the container', () => {
  expectRunsEverywhere(`
    @Component export class Early { id: string; constructor(late: Provider<Late>) { this.id = late().id; } }
    @Component export class Late { id = 'late'; }
    assert.equal(createContainer().get(Early).id, 'late');`);
  expectRunsEverywhere(`
    @Component export class Early { id: string; constructor(readonly container: Container) { this.id = container.get(Late).id; } }
    @Component export class Late { id = 'late'; }
    const container = createContainer();
    assert.equal(container.get(Early).id, 'late');
    assert.equal(container.get(Early).container, container);`);
});

test('a collection may be thousands wide', () => {
  const rules = Array.from(
    { length: 1200 },
    (_, i) => `@Component export class R${i} implements Rule { id = ${i}; own${i} = 0; }`,
  );
  expectRunsEverywhere(`export interface Rule { id: number }\n${rules.join('\n')}
    @Component export class All { constructor(readonly list: Rule[], readonly set: Set<Rule>, readonly map: Map<string, Rule>) {} }
    const { list, set, map } = createContainer().get(All);
    assert.deepEqual([list[1199]!.id, set.size, map.get('r7')!.id], [1199, 1200, 7]);`);
});
