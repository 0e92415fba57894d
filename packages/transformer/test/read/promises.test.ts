import { expectRunsEverywhere, expectWarnings } from '../project.js';

const THENABLES = `
  export type Maybe<T> = T | Promise<T>;
  export class Lazy<T> implements PromiseLike<T> {
    constructor(private readonly run: () => Promise<T>) {}
    then<A = T, B = never>(done?: ((value: T) => A | PromiseLike<A>) | null, failed?: ((error: unknown) => B | PromiseLike<B>) | null) { return this.run().then(done, failed); }
    where() { return this; }
  }
  export interface Bare { then(done: () => void): void }
  export const log: string[] = [];
  export const later = async (word: string) => { await sleep(2); log.push(word); };`;

test('a hook is awaited whenever it can be thenable', () => {
  expectRunsEverywhere(`${THENABLES}
    @Component export class Alias { @PostConstruct start(): Maybe<void> { return later('alias'); } }
    @Component export class Inferred { @PostConstruct start() { return new Lazy(() => later('inferred')); } }
    @Component export class Minimal { @PostConstruct start(): Bare { return { then: (done) => void later('minimal').then(done) }; } }
    export abstract class Base { @PostConstruct start(): void {} }
    @Component export class Override extends Base { override async start() { await later('override'); } }
    @Component export class Field extends Base { override start = () => later('field'); }
    export abstract class Generic<R> { @PostConstruct start(): R { return this.work(); } abstract work(): R; }
    @Component export class Argument extends Generic<Promise<void>> { work() { return later('argument'); } }
    export class Plain { @PostConstruct start(): void {} }
    export class Hidden extends Plain { override async start() { await later('hidden'); } }
    export class Setup {
      @Provides static plain(): Plain { return new Hidden(); }
      @Provides({ init: 'open' }) static pool() { return { open: (): Maybe<void> => later('init') }; }
    }
    await createContainer();
    assert.deepEqual(log.sort(), ['alias', 'argument', 'field', 'hidden', 'inferred', 'init', 'minimal', 'override']);`);
});

test("a provider's thenable is awaited, unless it is what is asked for", () => {
  expectRunsEverywhere(`${THENABLES}
    export interface Db { url: string }
    export interface Row { id: number }
    export class Setup {
      @Provides static db(): Maybe<Db> { return Promise.resolve({ url: 'a' }); }
      @Provides static row() { return new Lazy<Row>(async () => ({ id: 1 })); }
      @Provides static query(): Lazy<string> { return new Lazy(async () => assert.fail('it ran')); }
    }
    @Component export class App { constructor(readonly db: Db, readonly row: Row, readonly query: Lazy<string>) {} }
    const { db, row, query } = (await createContainer()).get(App);
    assert.deepEqual([db.url, row.id, query instanceof Lazy], ['a', 1, true]);`);
});

test('transactions, advice and listeners wait for a thenable', () => {
  expectRunsEverywhere(`import { AfterReturning, Around, Aspect, type JoinPoint } from '@prewire/runtime/aop';
    import { Transactional, type Database } from '@prewire/runtime/data';
    import { sqlite } from '@prewire/runtime/data/sqlite';
    ${THENABLES}
    export class Setup { @Provides static database(): Database { return sqlite(':memory:'); } }
    @Component @Transactional export class Store {
      constructor(readonly db: Database) {}
      private async failing(id: number) { await sleep(2); await this.db.query\`insert into t values (\${id})\`; throw new Error('no'); }
      byAlias(): Maybe<void> { return this.failing(1); }
      byQuery() { return new Lazy(() => this.failing(2)); }
    }
    @Component export class Finder { run() { return new Lazy(() => later('ran')); } base() { return new Lazy(() => later('base')); } }
    @Aspect export class Watch {
      @AfterReturning('execution(Finder.run)') done() { log.push('after'); }
      @Around('execution(Finder.base)') pass(point: JoinPoint) { return point.proceed(); }
    }
    @Component export class Greeter { @On started(_: ContainerStarted): Maybe<void> { return later('started'); } }
    const container = await createContainer();
    const store = container.get(Store);
    await store.db.query\`create table t (id int)\`;
    await assert.rejects(async () => store.byAlias());
    await assert.rejects(async () => store.byQuery());
    assert.deepEqual(await store.db.query\`select * from t\`, []);
    await container.get(Finder).run();
    assert.ok(container.get(Finder).base().where() instanceof Lazy);
    assert.deepEqual(log, ['started', 'ran', 'after']);`);
});

test('a result that does not say whether it is a promise gets a warning', () => {
  expectWarnings(`import { Transactional, type Database } from '@prewire/runtime/data';
    import { sqlite } from '@prewire/runtime/data/sqlite';
    export class Setup { @Provides static database(): Database { return sqlite(':memory:'); } }
    @Component export class Cache { @PostConstruct warm(): any {} } // warning: invalid-marker warm awaited
    @Component @Transactional export class Store { save(): unknown { return 1; } } // warning: invalid-marker skips save
    assert.ok(createContainer());`);
});
