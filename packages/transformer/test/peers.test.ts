import fs from 'node:fs';
import { startPostgres } from '../../../scripts/postgres.cjs';
import { currentNode, root, testOnCurrentNode, TestProject } from './project.js';

/** A project with its own copy of the runtime, which therefore loads these versions of its peers. */
function withPeers(source, peers, files = {}) {
  const project = new TestProject(source, { compilerOptions: { declaration: false } }).onSeven().write(files);
  for (const name of ['package.json', 'dist']) {
    fs.cpSync(`${root}/packages/runtime/${name}`, project.path(`node_modules/@prewire/runtime/${name}`), {
      recursive: true,
    });
  }
  for (const [name, alias] of Object.entries(peers)) project.install(alias, name, 'runtime');
  expect(project.prewire('build')).toMatchObject({ status: 0, output: '' });
  return project;
}

test('no version of a peer can fail an install', () => {
  for (const name of ['runtime', 'transformer']) {
    const { peerDependencies: ranges, peerDependenciesMeta: meta } = JSON.parse(
      fs.readFileSync(`${root}/packages/${name}/package.json`, 'utf8'),
    );
    expect(Object.keys(ranges).filter((peer) => ranges[peer] !== '*' || !meta[peer].optional)).toEqual([]);
  }
});

const SQLITE = `import { sqlite } from '@prewire/runtime/data/sqlite';
  assert.deepEqual(await sqlite(':memory:').query\`select \${1} as n\`, [{ n: 1 }]);`;

// The other tests use the majors before these.
testOnCurrentNode('the current majors of Hono, its Node server, Kysely and better-sqlite3', () => {
  const project = withPeers(
    `${SQLITE}
    import { Kysely } from 'kysely';
    import { kyselyDialect } from '@prewire/runtime/data/kysely';
    import { Controller, Post, type Body, type Cookie } from '@prewire/runtime/web';
    import { serve } from '@prewire/runtime/web/node';
    import { createApp } from './web.generated.js';
    const database = sqlite(':memory:');
    await database.query\`create table notes (text text)\`;
    const db = new Kysely<{ notes: { text: string } }>({ dialect: kyselyDialect(database) });
    @Controller('/notes') export class Notes {
      @Post('/:id') async add(id: number, note: Body<{ text: string }>, user: Cookie<'user'>) {
        await db.transaction().execute((inner) => inner.insertInto('notes').values({ text: id + note.text + user }).execute());
        return db.selectFrom('notes').selectAll().execute();
      }
    }
    const container = createContainer();
    const { url } = await serve(container, createApp(container), { port: 0 });
    const post = (body: string) => fetch(url + '/notes/1', { method: 'POST', body, headers: { 'content-type': 'application/json', cookie: 'user=b' } });
    assert.deepEqual(await (await post('{"text":"a"}')).json(), [{ text: '1ab' }]);
    assert.deepEqual([(await post('{}')).status, (await fetch(url + '/notes/1')).status, (await fetch(url)).status], [400, 405, 404]);
    await container.close();`,
    {
      hono: 'hono-5',
      '@hono/node-server': 'hono-node-server-2',
      kysely: 'kysely-0.29',
      'better-sqlite3': 'better-sqlite3-13',
    },
  );
  expect(project.exec(currentNode, ['dist/main.js'])).toMatchObject({ status: 0, output: '' });
});

test.each(['11', '12'])('intl-messageformat %s', (major) => {
  const project = new TestProject('', { plugin: { messages: 'messages/messages.properties' } });
  const files = {
    'tsconfig.json': project.read('tsconfig.json'),
    'messages/messages.properties': 'apples={n, plural, one {# apple} other {# apples}}',
  };
  const source = `import type { Messages } from '@prewire/runtime/i18n';
    @Component export class Shop { constructor(readonly messages: Messages) {} }
    console.log(createContainer().get(Shop).messages.get('apples', { n: 2 }));`;
  expect(withPeers(source, { 'intl-messageformat': `intl-messageformat-${major}` }, files).run()).toBe('2 apples\n');
});

test('the oldest pg that can connect', async () => {
  const { url, stop } = await startPostgres();
  try {
    const source = `import { postgres } from '@prewire/runtime/data/postgres';
      await using database = postgres('${url}');
      console.log((await database.transaction(() => database.query\`select \${1}::int8 as n\`))[0]);`;
    expect(withPeers(source, { pg: 'pg-8.0' }).run()).toBe('{ n: 1 }\n');
  } finally {
    stop();
  }
});

test('a version that cannot be used says so', () => {
  const project = withPeers(
    `import { postgres } from '@prewire/runtime/data/postgres';
    import { sqlite } from '@prewire/runtime/data/sqlite';
    import { loadConfig } from '@prewire/runtime/config';
    @Component export class Shop { constructor(readonly name: Value<'name'>) {} }
    assert.throws(() => postgres('postgres://127.0.0.1:1'), /pg 7 .* Install pg 8/);
    assert.throws(() => createContainer({ config: loadConfig() }), /needs version 2 of the package/);
    if (parseInt(process.versions.node) < 22) assert.throws(() => sqlite(':memory:'), /needs Node 22/);
    console.log('refused');`,
    { pg: 'pg-7', yaml: 'yaml-1', 'better-sqlite3': 'better-sqlite3-13' },
    { 'application.yaml': 'name: a' },
  );
  expect(project.run()).toMatch(/^refused/);
});

test("the runtime's types need none of Node's", () => {
  const { exports } = JSON.parse(fs.readFileSync(`${root}/packages/runtime/package.json`, 'utf8'));
  // One of these hands out Node's server, and the other has Kysely's types.
  const subpaths = Object.keys(exports).filter((subpath) => !/node|kysely|json/.test(subpath));
  const source = subpaths.map((subpath) => `import '@prewire/runtime${subpath.slice(1)}';`).join('');
  const project = new TestProject(
    { 'src/main.ts': source },
    { compilerOptions: { types: [], lib: ['es2022', 'dom'], skipLibCheck: false } },
  );
  expect(project.onSeven().prewire('build')).toMatchObject({ status: 0, output: '' });
});
