import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { migrated } from '@prewire/runtime/data/migrations';
import { postgres } from '@prewire/runtime/data/postgres';
import { sqlite } from '@prewire/runtime/data/sqlite';
import { startPostgres } from '../../../../scripts/postgres.cjs';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'prewire-migrations-'));
let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => {
  server.stop();
  fs.rmSync(scratch, { recursive: true });
});

describe.each(['sqlite', 'postgres'])('on %s', (driver) => {
  let folder, address;
  const open = () => ({ sqlite, postgres })[driver](address);
  const write = (files) => Object.entries(files).forEach(([name, text]) => fs.writeFileSync(`${folder}/${name}`, text));
  const using = async (db, work) => work(db).finally(() => db.close());
  const migrate = async () => (await migrated(open(), folder)).close();
  const steps = () => using(open(), async (db) => (await db.query`select n from step order by n`).map(({ n }) => n));
  const start = () =>
    spawn(
      process.execPath,
      [
        '-e',
        `const db = require('@prewire/runtime/data/${driver}').${driver}(process.argv[1]);
        require('@prewire/runtime/data/migrations').migrated(db, process.argv[2]).then(() => db.close())`,
        address,
        folder,
      ],
      { cwd: __dirname, stdio: 'inherit' },
    );
  const counting = (count) =>
    `create table slow as with recursive c(n) as (select 1 union all select n + 1 from c where n < ${count}) select max(n) from c;`;

  beforeEach(async () => {
    folder = fs.mkdtempSync(path.join(scratch, 'm'));
    address = driver === 'sqlite' ? `${folder}/data.db` : server.url;
    await using(
      open(),
      (db) => db.execute`drop table if exists step; drop table if exists slow; drop table if exists prewire_migration`,
    );
    write({ '1-start.sql': 'create table step (n integer);\ninsert into step values (1);\n' });
  });

  test('each is applied once, by number, however it was saved', async () => {
    write({
      '10.sql': 'update step set n = n * 10',
      [`2-own.${driver}.sql`]: 'insert into step values (2)',
      [`2-other.${driver === 'sqlite' ? 'postgres' : 'sqlite'}.sql`]: 'nonsense',
    });
    await migrate();
    write({
      '1-start.sql': Buffer.from('\ufeffcreate table step (n integer);\r\n\r\ninsert into step values (1);', 'utf16le'),
    });
    await migrate();
    expect(await steps()).toEqual([10, 20]);
  });

  test.each([
    [{ '1-start.sql': 'select 1' }, '1-start.sql has changed'],
    [{ '0-early.sql': 'select 1' }, 'comes before 1-start.sql'],
    [{ '2-a.sql': 'select 1', '02-b.sql': 'select 1' }, 'the same number'],
    [{ 'more.sql': 'select 1' }, 'is not named like'],
    [{ '2.sql': 'insert into step values (2);\ncommit;' }, '2.sql:2'],
    [{ '2.sql': 'insert into step values (2); select * from nowhere' }, '2.sql failed, and was rolled back'],
  ])('%j changes nothing', async (files, words) => {
    await migrate();
    write(files);
    await expect(migrate()).rejects.toThrow(words);
    expect(await steps()).toEqual([1]);
  });

  test('processes that start together apply each once', async () => {
    write({ '2.sql': `insert into step values (2); ${counting(1_000_000)}` });
    const ends = await Promise.all([start(), start(), start()].map((child) => once(child, 'exit')));
    expect(ends.map(([status]) => status)).toEqual([0, 0, 0]);
    expect(await steps()).toEqual([1, 2]);
  });

  test('a process that is killed leaves no part of a migration', async () => {
    write({ '2.sql': `insert into step values (2); ${driver === 'sqlite' ? counting(1e11) : 'select pg_sleep(3)'}` });
    const child = start();
    while (!(await steps().catch(() => false))) await sleep(20);
    await sleep(200);
    child.kill('SIGKILL');
    expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
    write({ '2.sql': 'insert into step values (3)' });
    await migrate();
    expect(await steps()).toEqual([1, 3]);
  });
});

describe('a SQLite migration that rebuilds a table', () => {
  const START = `create table author (id integer primary key);
    create table book (author integer references author on delete cascade);
    insert into author values (1), (2); insert into book values (1), (2);`;
  const rebuild = (pragma, kept = 2) => `${pragma};
    create table copy (id integer primary key, name text);
    insert into copy (id) select id from author where id <= ${kept};
    drop table author; alter table copy rename to author;
    pragma foreign_keys = on;`;
  const folderOf = (...texts) => {
    const folder = fs.mkdtempSync(path.join(scratch, 'k'));
    texts.forEach((text, index) => fs.writeFileSync(`${folder}/${index}.sql`, text));
    return folder;
  };
  const books = async (db) => (await db.query`select author from book`.finally(() => db.close())).map((b) => b.author);

  test.each(['PRAGMA foreign_keys=OFF', "/* a */ pragma main.foreign_keys = 'no'", 'pragma foreign_keys(0)'])(
    'keeps the rows that refer to it after %s, and the keys hold again',
    async (pragma) => {
      const folder = folderOf(START, rebuild(pragma), rebuild(pragma));
      const db = await migrated(sqlite(':memory:'), folder);
      await expect(db.execute`insert into book values (3)`).rejects.toThrow('FOREIGN KEY');
      expect(await books(db)).toEqual([1, 2]);
    },
  );

  test('leaves the keys on for the other files', async () => {
    const last = "-- pragma foreign_keys = off\npragma foreign_keys = 'on'; delete from author where id = 1";
    const folder = folderOf(START, rebuild('pragma foreign_keys = off'), last);
    expect(await books(await migrated(sqlite(':memory:'), folder))).toEqual([2]);
  });

  test('is rolled back if it breaks a key', async () => {
    const folder = folderOf(START, rebuild('pragma foreign_keys = off', 1));
    await expect(migrated(sqlite(`${folder}/data.db`), folder)).rejects.toThrow(
      '1.sql failed, and was rolled back: a row of book refers to one of author that is not there.',
    );
    const db = sqlite(`${folder}/data.db`);
    expect(await db.query`select * from author`).toEqual([{ id: 1 }, { id: 2 }]);
    expect(await books(db)).toEqual([1, 2]);
  });
});
