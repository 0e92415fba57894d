import { app, expectErrors, expectRuns, expectRunsEverywhere } from '../project.js';

test('a class that a provider returns, and a provider in a cycle with its own configuration', () => {
  expectRunsEverywhere(`const log: string[] = [];
    @Component export class Part {}
    export class Engine { @Inject part!: Part; @PostConstruct start() { log.push('start'); } @PreDestroy stop() { log.push('stop'); } private constructor() {} static make() { return new Engine(); } }
    @Configuration export class Setup { @Inject engine!: Engine; @Provides make(): Engine { return Engine.make(); } }
    const container = createContainer();
    assert.ok(container.get(Setup).engine === container.get(Engine) && container.get(Engine).part);
    await container.close();
    assert.deepEqual(log, ['start', 'stop']);`);
});

test('a component may be named like anything that generated code uses', () => {
  const names =
    'Container_ Options Scope Instance Start Catalog Components Graph Lazy Settings Error Object Undefined Await Event Keep Target Types_'.split(
      ' ',
    );
  expectRuns({
    'src/parts.ts': `import * as p from '@prewire/runtime';\n${names.map((name) => `@p.Component export class ${name.replace('_', '')} { @p.Inject readonly n?: p.Value<'n', number>; @p.PostConstruct async go() {} }`).join('\n')}`,
    'src/main.ts': app(`assert.equal((await createContainer({ config: { n: 1 } })).names().length, ${names.length});`),
  });
});

test('a component with a `then` method stays itself in an async container, as a dependency and from a provider', () => {
  expectRunsEverywhere(`
    export class Query { then(_: () => void) { throw new Error('awaited'); } }
    export class Setup { @Provides static async n(): Promise<number> { return 1; } @Provides static query(_: number): Query { return new Query(); } }
    @Component export class User { constructor(readonly query: Query) {} @PostConstruct async go() {} }
    assert.ok((await createContainer()).get(User).query instanceof Query);`);
});

test('decorators chain', () => {
  expectRunsEverywhere(`
    export interface Handler { run(): string }
    @Component export class Core implements Handler { run() { return 'core'; } }
    @Component export class Logged implements Handler { constructor(readonly core: Core) {} run() { return 'log ' + this.core.run(); } }
    @Component({ primary: true }) export class All implements Handler { constructor(readonly all: Named<'logged', Handler>) {} run() { return this.all.run(); } }
    assert.equal(createContainer().get(Types.Handler).run(), 'log core');`);
});

test('an assisted component may be generic, be made by a provider, or take an interface', () => {
  expectRunsEverywhere(`
    export interface Job { id: string }
    @Component export class Cell<T> { constructor(readonly value: Assisted<T>) {} }
    export class Setup { @Provides static job(id: Assisted<string>): Job { return { id }; } }
    @Component export class App { constructor(readonly cell: Factory<[number], Cell<number>>, readonly job: Factory<[id: string], Job>) {} }
    const { cell, job } = createContainer().get(App);
    assert.deepEqual([cell(2).value, job('a').id], [2, 'a']);`);
});

test('a scope can be opened where no component lives in one, and a namespace may hold everything', () => {
  expectRunsEverywhere(`
    export namespace Shop { export interface Till { n: number } @Component export class Cash implements Till { n = 1; } export const vat = supplied<number>(); }
    const container = createContainer({ supply: { vat: 7 } });
    assert.deepEqual([container.createScope('request').get(Types.Till).n, container.get('vat')], [1, 7]);`);
});

test('enum members and literal unions are type arguments too', () => {
  expectRunsEverywhere(`
    export enum Kind { A, B }
    export interface Handler<K> { kind: K }
    @Component export class A implements Handler<Kind.A> { kind = Kind.A as const; }
    @Component export class B implements Handler<Kind.B> { kind = Kind.B as const; }
    @Component export class C implements Handler<'c' | 'd'> { kind = 'c' as const; }
    @Component export class App { constructor(readonly one: Handler<Kind.B>, readonly two: Handler<'d' | 'c'>) {} }
    const { one, two } = createContainer().get(App);
    assert.deepEqual([one.kind, two.kind], [Kind.B, 'c']);`);
});

test('an unexported class causes no further errors', () => {
  expectErrors(`
    export interface Port { n: number }
    @Component class Hidden implements Port { n = 1; @Provides date() { return new Date(); } } // error: not-exported Hidden
    @Component export class App { constructor(readonly port: Port, readonly date: Date) {} }
    export const use = () => [createContainer().get(App), createContainer().get(Types.Port).n, classIndex.inFolder('src'), Hidden.name];`);
});
