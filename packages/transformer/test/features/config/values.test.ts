import Ajv from 'ajv';
import { app, expectErrors, expectRunsEverywhere } from '../../project.js';

test('values are converted by their declared types', () => {
  expectRunsEverywhere(`
    export enum Level { Low, High }
    export enum Color { Red = 'r' }
    interface Hidden { on: boolean }
    export interface Tree { name: string; children?: Tree[] }
    export interface Db { url: URL; pool: { size: number; idle?: number }; tls?: { ca: string }; replicas: { host: string; port: number | null }[]; labels: Record<string, string> }
    export type Port = Value<'server.port', number>;
    export class Base<T> { constructor(readonly base: Value<'base', T>) {} }
    @Component export class Sub extends Base<bigint> {}
    @Component export class App {
      @Inject kept: Value<'kept', number> = 3;
      all: unknown[];
      constructor(
        port: Port, off: Value<'off', boolean>, when: Value<'when', Date>, level: Value<'level', Level>, color: Value<'color', Color>, either: Value<'either', (number | 'auto')[]>,
        pair: Value<'pair', [string, number]>, hidden: Value<'hidden', Hidden>, tree: Value<'tree', Tree>, db: Value<'db', Db>, none: Value<'none', string | null>, sub: Sub,
        limits: Value<'limits', { low: number; high: number }> = { low: 1, high: 9 }, name?: Value<'name'>,
      ) { this.all = [port, off, when.toISOString(), level, color, either, pair, hidden, tree, { ...db, url: db.url.host }, none, sub.base, limits, name, this.kept]; }
    }
    const config = {
      'server.port': ' 80 ', off: 'No', when: '2030-01-31T12:00:00Z', level: 'high', color: 'r', either: '1, auto', pair: ['a', '2'], hidden: { on: 1 }, base: '9007199254740993', 'limits.high': 5,
      tree: { name: 'a', children: [{ name: 'b', children: [] }] },
      db: { url: 'pg://h/x', 'pool.size': 4, replicas: [{ host: 'r1', port: 1 }, { host: 7 }], labels: { 'app.io/name': 'x' } },
    };
    const app = createContainer({ config }).get(App);
    assert.deepEqual(app.all, [
      80, false, '2030-01-31T12:00:00.000Z', Level.High, Color.Red, [1, 'auto'], ['a', 2], { on: true }, config.tree,
      { url: 'h', pool: { size: 4 }, replicas: [{ host: 'r1', port: 1 }, { host: '7', port: null }], labels: { 'app.io/name': 'x' } },
      null, 9007199254740993n, { low: 1, high: 5 }, undefined, 3,
    ]);
    assert.equal(app.kept, 3);`);
});

test('one error lists every fault with its source and no value, before anything is built', () => {
  expectRunsEverywhere(`
    @Component export class First { constructor() { throw new Error('built'); } }
    @Component({ lazy: true }) export class App {
      constructor(readonly a: Value<'a', number>, readonly b: Value<'b', number>, readonly c: Value<'c.logLevel'>, readonly d: Value<'d', Date>, readonly e: Value<'e', { url: URL; tls?: { ca: string; on: boolean } }>, readonly f: Value<'f', number[]>) {}
    }
    process.env['B'] = '';
    const config = [{ a: '12abc', d: '2030-02-30', e: { url: 'hunter2', 'tls.on': 'hunter2' }, f: '1,hunter2' }, process.env];
    assert.throws(() => createContainer({ config }), ({ message }: Error) => {
      assert.deepEqual(message.split('\\n').slice(1).map((line) => line.split(' ')[3]), ['a', 'b', 'c.logLevel', 'd', 'e.url', 'e.tls.ca', 'e.tls.on', 'f.1']);
      assert.match(message, /b \\(from the environment variable B\\).*\\n.*C_LOG_LEVEL/);
      return !/hunter2|12abc/.test(message);
    });
    assert.ok(createContainer({ config: {}, overrides: { first: {}, app: {} as App } }));`);
});

test("a class's own file gives its values, under every other source", () => {
  expectRunsEverywhere({
    'conf/mail-test.properties': 'mail.host=own\nmail.port=25\n',
    'src/main.ts': app(`import { loadConfig } from '@prewire/runtime/config';
      @Component({ properties: 'mail-\${stage}.properties' }) export class Mail { constructor(readonly host: Value<'mail.host'>, readonly port: Value<'mail.port', number>) {} }
      @Component export class Other { constructor(readonly host?: Value<'mail.host'>) {} }
      const start = (...argv: string[]) => createContainer({ config: loadConfig({ dir: 'conf', argv }) });
      const container = start('--stage=test', '--mail.port=26');
      assert.deepEqual([container.get(Mail).host, container.get(Mail).port, container.get(Other).host], ['own', 26, undefined]);
      assert.throws(() => start('--stage=live'), /no config file mail-live.properties/);`),
  });
});

test('a type that no setting can be is a build error', () => {
  expectErrors(`
    @Component export class App {
      constructor(
        readonly a: Value<'a', { deep: { run: () => void } }>, // error: invalid-value deep.run
        readonly b: Value<'b', Map<string, string>>, // error: invalid-value Map
        readonly c: Value<'c..d'>, // error: invalid-value key
        readonly d: Value<string>, // error: missing-provider literal
      ) {}
    }`);
});

test('the schema describes every setting, and a real validator applies it', () => {
  const project = expectRunsEverywhere(`
    export interface Db { /** Where it is. More. */ url: URL; mode?: 'a' | 'b' }
    @Component export class App { constructor(readonly db: Value<'db', Db>, /** The port to listen on. */ readonly port: Value<'server.port', number> = 8080) {} }`);
  const schema = JSON.parse(project.read('application.schema.json'));
  expect(schema.properties.server.properties.port).toMatchObject({
    description: 'The port to listen on.',
    default: 8080,
  });
  expect(schema.properties.db.properties.url.description).toBe('Where it is.');
  const valid = new Ajv({ strict: false }).compile(schema);
  expect(
    [
      { server: { port: 1 }, db: { mode: 'a' } },
      { server: { port: '${PORT}' } },
      { server: { port: 'x' } },
      { db: { mode: 'c' } },
    ].map((data) => valid(data)),
  ).toEqual([true, true, false, false]);
});
