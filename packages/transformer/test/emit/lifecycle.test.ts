import { expectRunsEverywhere } from '../project.js';

const log = 'const log: string[] = [];';

describe.each([false, true])('with experimentalDecorators: %s', (experimentalDecorators) => {
  test('one object is filled and started base first, and destroyed subclass first', () => {
    expectRunsEverywhere(
      `${log}
      @Component export class Part {}
      export abstract class Base {
        constructor() { log.push('constructor'); }
        @Inject baseMethod(_: Part) { log.push('base method ' + Boolean(this.field) + ' ' + this.filled()); }
        @Inject protected readonly field!: Part;
        @Inject marked(_: Part) { log.push('base marked'); }
        @Inject unmarked(_: Part) { log.push('base unmarked'); }
        @PostConstruct start(): void | Promise<void> { log.push('base start'); }
        @PostConstruct twice() { log.push('base twice'); }
        @PreDestroy stop() { log.push('base stop'); }
        abstract filled(): boolean;
      }
      @Component export class Sub extends Base {
        @Inject set value(_: Part) { log.push('setter ' + this.filled()); }
        @Inject private own!: Part;
        @Inject override marked(_: Part) { log.push('sub marked'); }
        override unmarked(_: Part) { log.push('sub unmarked'); }
        override async start() { await sleep(1); log.push('sub start'); }
        @PostConstruct override twice() { log.push('sub twice'); }
        @PreDestroy protected end(part: Part) { log.push('sub end ' + (part === this.own)); }
        [Symbol.dispose]() { log.push('dispose'); }
        filled() { return Boolean(this.own); }
      }
      { await using _ = await createContainer(); }
      assert.deepEqual(log, ['constructor', 'base method true false', 'setter true', 'sub marked', 'sub start', 'sub twice', 'sub end true', 'base stop', 'dispose']);`,
      { compilerOptions: { experimentalDecorators } },
    );
  });
});

test('autowire and inject fill members, also inherited ones and in a scope', () => {
  expectRunsEverywhere(`
    @Component export class Part {}
    @Component({ scope: 'request' }) export class Visit {}
    export class Base { inherited!: Part; }
    @Component({ autowire: true }) export class Auto extends Base { part!: Part; count = 1; }
    export class Outside { @Inject part!: Part; }
    export class Page extends Outside { @Inject visit!: Visit; }
    const container = createContainer();
    const part = container.get(Part);
    assert.deepEqual([container.get(Auto).part, container.get(Auto).inherited].map((one) => one === part), [true, true]);
    assert.equal(container.inject(new (class extends Outside {})()).part, part);
    const scope = container.createScope('request');
    assert.equal(scope.inject(new Page()).visit, scope.get(Visit));
    assert.throws(() => container.inject(new Page()), /request/);
    assert.deepEqual(container.inject({ a: 1 }), { a: 1 });`);
});

test('dependsOn starts first and closes last, and builds what is lazy', () => {
  expectRunsEverywhere(`${log}
    @Component({ dependsOn: ['schema', 'warm'] }) export class Api { constructor() { log.push('api'); } @PreDestroy stop() { log.push('-api'); } }
    @Component({ lazy: true }) export class Warm { constructor() { log.push('warm'); } }
    @Component export class Schema { @PostConstruct async migrate() { await sleep(5); log.push('schema'); } @PreDestroy stop() { log.push('-schema'); } }
    @Component({ dependsOn: Api }) export class Last { constructor() { log.push('last'); } }
    await (await createContainer()).close();
    assert.deepEqual(log, ['schema', 'warm', 'api', 'last', '-api', '-schema']);`);
});

test('what a provider hands on is started and destroyed once, and what was handed in never', () => {
  expectRunsEverywhere(`${log}
    export interface Closer { stop(): void }
    export interface Other { stop(): void }
    @Component export class Pool { @PostConstruct start() { log.push('start'); } @PreDestroy stop() { log.push('stop'); } [Symbol.dispose]() { log.push('dispose'); } }
    export class Given { @PostConstruct start() { log.push('given start'); } stop() { log.push('given stop'); } [Symbol.dispose]() { log.push('given dispose'); } }
    export const given = supplied<Given>();
    export class Setup {
      @Provides({ destroy: 'stop' }) static closer(pool: Named<'pool', Pool>): Closer { return pool; }
      @Provides static again(pool: Named<'pool', Pool>): Pool { return pool; }
      @Provides static other(given: Given): Other { return given; }
      @Provides static hidden(): Date { return Object.assign(new Date(), { async [Symbol.asyncDispose]() { log.push('hidden'); } }); }
    }
    await createContainer({ supply: { given: new Given() } }).close();
    assert.deepEqual(log.splice(0), ['start', 'hidden', 'stop', 'dispose']);
    await createContainer({ supply: { given: new Given() }, overrides: { pool: new Pool() } }).close();
    assert.deepEqual(log, ['hidden']);`);
});

test('a synchronous start that fails destroys what was built before it throws', () => {
  expectRunsEverywhere(`${log}
    const boom = new Error('boom');
    @Component export class A { @PreDestroy stop() { log.push('a'); } }
    @Component export class B { @PreDestroy stop() { log.push('b'); throw new Error('worse'); } }
    @Component({ lazy: true }) export class C { @PostConstruct start() { throw boom; } @PreDestroy stop() { log.push('c'); } }
    @Component export class D { constructor(readonly c: C) {} }
    assert.throws(() => createContainer(), (error: Error) => error.cause === boom && /'c'.*boom/.test(error.message));
    assert.deepEqual(log, ['b', 'a']);`);
});

test('a failure waits for the starts under way, destroys them, and begins no others', () => {
  expectRunsEverywhere(`${log}
    @Component export class Slow { @PostConstruct async start() { await sleep(20); } @PreDestroy stop() { log.push('slow'); } }
    @Component export class Next { constructor(readonly slow: Slow) { log.push('next'); } }
    @Component export class Broken { constructor() { throw 'text'; } }
    await assert.rejects(createContainer(), { cause: 'text', message: /broken/ });
    assert.deepEqual(log, ['slow']);`);
});

test('close reports every failure, runs once, and then refuses lookups', () => {
  expectRunsEverywhere(`${log}
    @Component export class A { @PreDestroy async one() { throw new Error('one'); } @PreDestroy two() { log.push('two'); } }
    @Component({ scope: 'request' }) export class B { @PreDestroy stop() { throw new Error('scoped'); } }
    @Component({ lazy: true }) export class Lazy {}
    @Component export class Holder { constructor(readonly lazy: Provider<Lazy>) {} }
    const container = createContainer();
    const holder = container.get(Holder);
    const scope = container.createScope('request');
    scope.get(B);
    const [first, second] = await Promise.allSettled([container.close(), container.close()]);
    assert.deepEqual(first.status === 'rejected' && first.reason.errors.map((error: Error) => error.message), ['scoped', 'one']);
    assert.deepEqual([second.status, log], ['fulfilled', ['two']]);
    for (const use of [() => container.get(A), () => container.find('a'), () => container.has('a'), () => scope.get(B), () => container.createScope('request'), holder.lazy]) assert.throws(use, /closed/);`);
});

test('async components: racing callers, retries, transients, factories and a `then` method', () => {
  expectRunsEverywhere(`
    let attempts = 0, jobs = 0;
    @Component export class Db { ready = false; @PostConstruct async open() { await sleep(5); this.ready = true; } }
    @Component export class Query { then() { throw new Error('awaited'); } @PostConstruct async start() {} }
    @Component({ lazy: true }) export class Model { @PostConstruct async load() { await sleep(2); if (++attempts === 1) throw new Error('first'); } }
    @Component({ lazy: true }) export class Report { constructor(readonly db: Db) {} }
    @Component({ scope: 'transient' }) export class Job { id = 0; @PostConstruct async start() { this.id = ++jobs; } }
    @Component({ scope: 'transient' }) export class Plain { ready: boolean; constructor(db: Db) { this.ready = db.ready; } }
    @Component export class Upload { constructor(readonly name: Assisted<string>, readonly job: Job, readonly size: Assisted<number> = 9) {} }
    @Component export class App {
      constructor(readonly a: Job, readonly b: Job, readonly plain: Plain, readonly query: Query, readonly model: Provider<Promise<Model>>, readonly upload: Factory<[string], Promise<Upload>>, readonly db: Provider<Db>) {}
    }
    const container = await createContainer();
    const app = container.get(App);
    assert.deepEqual([app.a.id, app.b.id, app.plain.ready, app.query instanceof Query, app.db().ready, container.get(Report).db.ready], [1, 2, true, true, true, true]);
    assert.throws(() => container.get(Model), /getAsync/);
    assert.equal(container.find(Job), undefined);
    const failed = await Promise.allSettled([container.getAsync(Model), app.model()]);
    assert.deepEqual([failed.map(({ status }) => status), attempts], [['rejected', 'rejected'], 1]);
    const [x, y] = await Promise.all([container.getAsync(Model), app.model()]);
    assert.ok(x === y && x === container.get(Model) && attempts === 2);
    const upload = await app.upload('a');
    assert.deepEqual([upload.name, upload.size, upload.job.id, (await container.getAsync(Job)).id], ['a', 9, 3, 4]);`);
});

test('what is async but not built at start leaves createContainer synchronous, and close waits for it', () => {
  expectRunsEverywhere(`${log}
    @Component({ lazy: true }) export class Slow { @PostConstruct async start() { await sleep(5); } @PreDestroy async stop() { log.push('stop'); } }
    const container = createContainer();
    assert.equal('then' in container, false);
    void container.getAsync(Slow);
    await container.close();
    assert.deepEqual(log, ['stop']);`);
});

test('processors run in order around the start hooks, and may replace a component', () => {
  expectRunsEverywhere(`${log}
    @Component export class Settings {}
    @Component({ order: 2 }) export class Wrap implements ComponentProcessor {
      after(instance: unknown, name: string) { log.push('wrap ' + name); return instance instanceof Db ? Object.assign(Object.create(instance), { wrapped: true }) : undefined; }
    }
    @Component({ order: 1 }) export class Watch implements ComponentProcessor { constructor(readonly settings: Settings) {} before(_: unknown, name: string) { log.push('watch ' + name); } }
    @Component export class Db { wrapped = false; @PostConstruct async start() { log.push('start'); } @PreDestroy stop() { log.push('stop ' + this.wrapped); } }
    @Component export class App { constructor(readonly db: Db) {} }
    const container = await createContainer();
    assert.ok(container.get(App).db.wrapped && container.get(Db).wrapped);
    await container.close();
    assert.deepEqual(log, ['watch db', 'start', 'wrap db', 'watch app', 'wrap app', 'stop false']);`);
});

test.each([
  ['', '', 'container'],
  ['{ lazy: true }', 'async', 'container'],
  ["{ scope: 'request' }", '', "container.createScope('request')"],
  ["{ scope: 'request' }", 'async', "container.createScope('request')"],
])('a field closes a cycle among @Component(%s) with %s hooks', (options, async, lookups) => {
  expectRunsEverywhere(`${log}
    @Component(${options}) export class Hen { constructor(readonly egg: Egg, readonly self: Provider<Hen>) {} @PostConstruct ${async} start() { log.push('hen ' + (this.self() === this)); } }
    @Component(${options}) export class Egg { @Inject hen!: Hen; @PostConstruct start() { log.push('egg ' + Boolean(this.hen)); } }
    let container = createContainer();
    const egg = await ${lookups}.getAsync(Egg);
    assert.equal(egg.hen.egg, egg);
    assert.deepEqual(log.splice(0), ['egg true', 'hen true']);
    const fake = new Egg();
    container = createContainer({ overrides: { egg: fake } });
    assert.equal((await ${lookups}.getAsync(Hen)).egg, fake);
    assert.deepEqual([log, fake.hen], [['hen true'], undefined]);`);
});

test('a Provider closes any cycle, and using it too early is a clear error', () => {
  expectRunsEverywhere(`
    let early = false;
    @Component export class Pool { constructor(readonly make: Provider<Worker>) { if (early) make(); } }
    @Component({ scope: 'transient' }) export class Worker { constructor(readonly pool: Pool, readonly child: Provider<Worker>) {} }
    const pool = createContainer().get(Pool);
    assert.equal(pool.make().child().pool, pool);
    early = true;
    assert.throws(() => createContainer(), /'pool' was asked for while it was being built/);`);
});

test('a lent value is never closed, and a field keeps its value where a provider gives nothing', () => {
  expectRunsEverywhere(`
    export class Stream { open = true; [Symbol.dispose]() { this.open = false; } @PreDestroy end() { this.open = false; } }
    export interface Tracer { name: string }
    const shared = new Stream();
    export class Setup {
      @Provides({ destroy: false }) static out() { return shared; }
      @Provides static tracer(): Tracer | undefined { return undefined; }
    }
    @Component export class Orders { @Inject readonly fixed?: Tracer = { name: 'a' }; @Inject open?: Tracer = { name: 'b' }; }
    const container = createContainer();
    assert.deepEqual(Object.values(container.get(Orders)), [{ name: 'a' }, { name: 'b' }]);
    await container.close();
    assert.equal(shared.open, true);`);
});

test('an app that uses none of this loads none of it', () => {
  const project = expectRunsEverywhere(
    '@Component export class A {} @Component({ lazy: true }) export class B { constructor(readonly a: A) {} } assert.ok(createContainer().get(B).a);',
  );
  expect(project.read('dist/container.generated.js').match(/(?<=from ')@prewire[^']*/g)).toEqual([
    '@prewire/runtime/kernel',
  ]);
});

test.each([
  ['eager', '', ''],
  ['lazy', '{ lazy: true }', ''],
  ['transient', "{ scope: 'transient' }", ''],
  ['scoped', "{ scope: 'request' }", ''],
  ['lazy and async', '{ lazy: true }', '@PostConstruct async start() {}'],
])('a long %s chain needs no deep stack', (_, options, hook) => {
  const length = 1500;
  const links = Array.from(
    { length },
    (_, i) =>
      `@Component(${options}) export class C${i + 1} { depth: number; constructor(below: C${i}) { this.depth = below.depth + 1; } }`,
  );
  const source = `@Component(${options}) export class C0 { depth = 0; ${hook} }\n${links.reverse().join('\n')}
    assert.equal((await createContainer().createScope('request').getAsync(C${length})).depth, ${length});`;
  // With so small a stack, recursion along the chain would overflow.
  expectRunsEverywhere(source, { compilerOptions: { declaration: false } }, '--stack-size=120');
});
