import { app, expectRunsEverywhere } from '../project.js';

test('scopes nest, own their components, and close from the inside', () => {
  expectRunsEverywhere(
    `const log: string[] = [];
    export interface User { id: number }
    export const user = supplied<User>({ scope: 'session' });
    @Component({ scope: 'session' }) export class Cart { constructor(readonly user: User, readonly owner: Container, readonly page: Provider<Promise<Page>>) {} @PreDestroy stop() { log.push('cart'); } }
    @Component({ scope: 'transient' }) export class Helper { constructor(readonly owner: Container, readonly cart: Cart) {} }
    @Component({ scope: 'request' }) export class Page { constructor(readonly helper: Helper) {} @PostConstruct async load() {} @PreDestroy async stop() { await sleep(2); log.push('page'); } }
    const container = createContainer();
    // @ts-expect-error the value is required
    assert.throws(() => container.createScope('session'), /user/);
    // @ts-expect-error no such scope
    assert.throws(() => container.createScope('nope'), /nope/);
    const session = container.createScope('session', { user: { id: 1 } });
    const [a, b] = [session.createScope('request'), session.createScope('request')];
    const [pageA, pageB] = [await a.getAsync(Page), await b.getAsync(Page)];
    assert.ok(pageA !== pageB && pageA.helper.cart === pageB.helper.cart && pageA.helper.owner === a && pageA.helper.cart.owner === session);
    assert.equal(await b.run(() => session.get(Cart).page()), pageB);
    assert.throws(() => a.createScope('session', { user: { id: 2 } }), /inside/);
    assert.throws(() => container.get(Cart), /session/);
    assert.equal(container.find(Cart), undefined);
    void a.close();
    await container.close();
    assert.deepEqual(log, ['page', 'page', 'cart']);`,
    { plugin: { scopes: ['session', 'request'] } },
  );
});

test('run follows await, and keeps containers and parallel requests apart', () => {
  expectRunsEverywhere(`
    export const id = supplied<number>({ scope: 'request' });
    @Component export class App { constructor(readonly id: Provider<number>) {} }
    const [one, two] = [createContainer(), createContainer()];
    const seen = await Promise.all([3, 0, 2].map((id) => one.createScope('request', { id }).run(() => two.createScope('request', { id: id + 10 }).run(async () => {
      await sleep(id);
      return [one.get(App).id(), two.get(App).id()];
    }))));
    assert.deepEqual(seen, [[3, 13], [0, 10], [2, 12]]);
    assert.throws(() => one.get(App).id(), /request/);`);
});

test('a key that one scope has looked up stays right in the next, and is refused in a closed one', () => {
  expectRunsEverywhere(`
    @Component({ scope: 'request' }) export class Visit { id = 1; }
    @Component({ scope: 'transient' }) export class Job { id = 1; }
    const container = createContainer();
    const [first, second] = [container.createScope('request'), container.createScope('request')];
    for (const key of [Visit, Job]) assert.notEqual(first.get(key), second.get(key));
    assert.equal(second.get(Visit), second.get(Visit));
    assert.notEqual(second.get(Job), second.get(Job));
    assert.throws(() => container.get(Visit), /none is active/);
    await first.close();
    for (const key of [Visit, Job]) assert.throws(() => first.get(key), /scope is closed/);
    assert.equal(second.get(Visit).id, 1);
    await container.close();
    for (const key of [Visit, Job]) assert.throws(() => second.get(key), /scope is closed/);`);
});

test('memory is flat over a million scopes', () => {
  expectRunsEverywhere(
    `@Component({ scope: 'request' }) export class Visit { data = [1, 2, 3]; @PreDestroy end() {} }
    const container = createContainer();
    const cycle = async (count: number) => {
      for (let i = 0; i < count; i++) {
        const scope = container.createScope('request');
        scope.run(() => scope.get(Visit));
        await scope.close();
      }
      globalThis.gc!();
      return process.memoryUsage().heapUsed;
    };
    const before = await cycle(10_000);
    assert.ok((await cycle(1_000_000)) - before < 1_000_000);`,
    {},
    '--expose-gc',
  );
});

test('overrides are typed, checked, and apply to every kind of component', () => {
  expectRunsEverywhere(`
    @Component({ aliases: ['time'] }) export class Clock { private secret = 1; now() { return this.secret; } }
    @Component({ scope: 'transient' }) export class Job { id = 1; }
    @Component({ scope: 'request' }) export class Visit { id = 1; }
    export class Setup { @Provides static async port(): Promise<number> { throw new Error('built'); } }
    @Component export class App { constructor(readonly clock: Clock, readonly job: Job, readonly port: number) {} }
    const container = await createContainer({ overrides: { time: { now: () => 5 }, job: { id: 2 }, visit: { id: 3 }, port: 0 } });
    const { clock, job, port } = container.get(App);
    assert.deepEqual([clock.now(), job.id, container.createScope('request').get(Visit).id, port], [5, 2, 3, 0]);
    // @ts-expect-error no such component
    await assert.rejects(createContainer({ overrides: { clokc: {} } }), /clokc/);`);
});

test("isolate builds one component's part of the graph, and closes it", () => {
  expectRunsEverywhere({
    'src/parts.ts': app(`export const log: string[] = [];
      export const secret = supplied<string>();
      @Component export class Db { constructor(readonly secret: string) { log.push('db'); } }
      @Component export class Users { constructor(readonly db: Db) { log.push('users'); } }
      @Component export class Mail { @PostConstruct async open() { log.push('mail'); } @PreDestroy stop() { log.push('-mail'); } }
      @Component export class Signup { constructor(readonly users: Users, readonly mail: Provider<Mail>) {} }
      @Component export class Server { port = 1; constructor(readonly signup: Signup) { log.push('server'); } }`),
    'src/main.ts': `import assert from 'node:assert/strict'; import { closeAll, isolate } from '@prewire/runtime/testing';
      import * as wiring from './container.generated.js'; import { log, Server, Signup, Users } from './parts.js';
      const users = { db: { secret: 'fake' } };
      {
        await using test = await isolate(wiring, Signup, { overrides: { users } });
        assert.equal(test.component.users, users);
        assert.throws(() => test.container.get(Server).port, /'server' is not built/);
      }
      assert.deepEqual(log.splice(0), ['mail', '-mail']);
      const { container } = await isolate(wiring, Users, { supply: { secret: 's' } });
      await closeAll();
      assert.deepEqual(log, ['db', 'users']);
      assert.throws(() => container.get(Users), /closed/);`,
  });
});

test('a child sees and shadows the components of its parent, and never closes them', () => {
  const containers = {
    admin: { output: 'src/admin.generated.ts', include: ['src/admin.ts'], parent: 'core' },
    core: { output: 'src/core.generated.ts', include: ['src/core.ts'] },
  };
  expectRunsEverywhere(
    {
      'src/core.ts': app(`export const log: string[] = [];
        export interface Theme { id: string }
        export interface Handle { open: boolean }
        export const user = supplied<string>({ scope: 'request' });
        @Component({ name: 'theme' }) export class Light implements Theme { id = 'light'; }
        @Component export class Db { open = true; constructor(readonly theme: Theme) {} [Symbol.dispose]() { log.push('db'); } }
        @Component({ lazy: true }) export class Model { @PostConstruct async load() {} }
        @Component({ scope: 'request' }) export class Visit { constructor(readonly user: string) {} @PreDestroy end() { log.push('visit'); } }`),
      'src/admin.ts': app(`import { log, type Db, type Handle, type Model, type Theme, type Visit } from './core.js';
        @Component({ name: 'theme' }) export class Dark implements Theme { id = 'dark'; }
        @Component export class Panel {
          constructor(readonly db: Db, readonly theme: Theme, readonly themes: Theme[], readonly model: Model, readonly visit: Provider<Visit>) {}
          @Provides handle(): Handle { return this.db; }
          @PreDestroy stop() { log.push('panel'); }
        }`),
      'src/main.ts': `import assert from 'node:assert/strict'; import * as admin from './admin.generated.js'; import * as core from './core.generated.js';
        import { Db, log, Model, Visit } from './core.js';
        const parent = core.createContainer();
        const child = await admin.createContainer(parent);
        const panel = child.get('panel');
        assert.ok(panel.db === parent.get(Db) && child.get(Db) === panel.db && panel.model === parent.get(Model) && !parent.has('panel'));
        assert.deepEqual([panel.theme.id, panel.themes.length, panel.db.theme.id, child.get('theme').id, child.get(core.Types.Theme).id], ['dark', 1, 'light', 'dark', 'dark']);
        const scope = child.createScope('request', { user: 'me' });
        assert.equal(scope.run(() => panel.visit()), scope.get(Visit));
        await child.close();
        assert.deepEqual([log, parent.get(Db).open], [['visit', 'panel'], true]);`,
    },
    { plugin: { containers } },
  );
});
