import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { sql } from '@prewire/runtime/data';
import { kyselyDialect } from '@prewire/runtime/data/kysely';
import { postgres } from '@prewire/runtime/data/postgres';
import { sqlite } from '@prewire/runtime/data/sqlite';
import fc from 'fast-check';
import { Kysely } from 'kysely';
import { startPostgres } from '../../../../scripts/postgres.cjs';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'prewire-sqlite-'));
let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => {
  server.stop();
  fs.rmSync(folder, { recursive: true });
});

const opens = {
  'SQLite in memory': () => sqlite(':memory:'),
  'SQLite on a file': () => sqlite(path.join(folder, 'test.db')),
  PostgreSQL: () => postgres(`${server.url}${server.url.includes('?') ? '&' : '?'}application_name=prewire_test`),
};

describe.each(Object.keys(opens))('%s', (name) => {
  const isPostgres = name === 'PostgreSQL';
  let db;
  const add = (text) => db.execute`insert into note (text) values (${text})`;
  const notes = async () => (await db.query`select text from note order by text`).map(({ text }) => text);
  const within = (propagation, work, more) => db.transaction(work, { propagation, ...more });
  const failing = (text) => async () => {
    await add(text);
    throw new Error(text);
  };
  const ignore = () => {};

  beforeEach(async () => {
    db = opens[name]();
    await db.execute`drop table if exists note; drop table if exists account; create table note (text text unique); create table account (id integer primary key, balance integer)`;
  });
  afterEach(async () => {
    expect(db.inUse()).toBe(0);
    await db.close();
    await expect(notes()).rejects.toThrow('closed');
  });

  test('values are bound, whatever they hold', async () => {
    const evil = "'); drop table note; -- $1 ?";
    expect(
      await db.batch([sql`insert into note values (${evil})`, sql`insert into note values (${'b'}), (${'c'})`]),
    ).toEqual([1, 2]);
    expect(await db.one`select count(*) as n from note where ${sql`text = ${evil}`}`).toEqual({ n: 1 });
    await expect(db.one`select * from note`).rejects.toThrow('exactly one row, but got 3');
    await expect(db.query(`select ${evil}`)).rejects.toThrow('tagged template');
    await expect(add(undefined)).rejects.toThrow('undefined');
    await expect(db.batch([sql`insert into note values ('d')`, sql`insert into note values ('b')`])).rejects.toThrow();
    expect(await notes()).toEqual([evil, 'b', 'c']);
    expect(await db.one`select cast(${9007199254740993n} as bigint) as big`).toEqual({ big: 9007199254740993n });
  });

  test.each([
    ['required', true],
    ['requires-new', true],
    ['nested', true],
    ['supports', false],
    ['not-supported', false],
    ['never', false],
  ])('with none running, %s begins one: %s', async (propagation, begins) => {
    await within(propagation, failing('a')).catch(ignore);
    expect(await notes()).toEqual(begins ? [] : ['a']);
  });

  test.each(['required', 'supports', 'mandatory'])('%s joins, and its failure dooms the whole', async (propagation) => {
    const outcome = db.transaction(async () => {
      await add('outer');
      await within(propagation, failing('inner')).catch(ignore);
    });
    await expect(outcome).rejects.toMatchObject({ name: 'UnexpectedRollbackError', cause: { message: 'inner' } });
    expect(await notes()).toEqual([]);
  });

  test('mandatory and never refuse', async () => {
    await expect(within('mandatory', ignore)).rejects.toThrow('mandatory');
    await expect(db.transaction(() => within('never', ignore))).rejects.toThrow('never');
  });

  test.each(['requires-new', 'not-supported'])('%s suspends', async (propagation) => {
    let seen, written;
    const outer = db.transaction(async () => {
      await add('outer');
      seen = await within(propagation, notes).catch(({ message }) => message);
      written = await within(propagation, () => add('apart')).catch(({ message }) => message);
      throw new Error('outer');
    });
    await expect(outer).rejects.toThrow('outer');
    const refusal = expect.stringContaining('SQLite');
    expect([seen, written, await notes()]).toEqual(
      isPostgres ? [[], 1, ['apart']] : [name.includes('file') ? [] : refusal, refusal, []],
    );
  });

  test('savepoints that start together do not interleave, and a failed one undoes only its own work', async () => {
    const slow = (text, fails) =>
      within('nested', async () => {
        await add(text);
        await sleep(3);
        await within('nested', () => add(`${text}2`));
        if (fails) await add(text);
      });
    await db.transaction(() => Promise.allSettled([slow('a', false), slow('b', true), add('c'), slow('d', false)]));
    expect(await notes()).toEqual(['a', 'a2', 'c', 'd', 'd2']);
  });

  test('the rule for the nearest class wins, and the owner may roll back in silence', async () => {
    class Mild extends Error {}
    class Grave extends Mild {}
    class Milder extends Mild {}
    for (const type of [Mild, Grave, Milder, Error]) {
      const work = () => add(type.name).then(() => Promise.reject(new type()));
      await expect(db.transaction(work, { noRollbackFor: [Mild], rollbackFor: [Grave] })).rejects.toBeInstanceOf(type);
    }
    expect(await db.transaction((transaction) => add('quiet').then(() => transaction.setRollbackOnly() ?? 7))).toBe(7);
    expect(await notes()).toEqual(['Mild', 'Milder']);
  });

  test('a swallowed statement failure never looks like a commit that it was not', async () => {
    const outcome = db.transaction(async () => {
      await add('a');
      await (isPostgres ? add('a') : db.execute`insert or rollback into note values ('a')`).catch(ignore);
      await add('b').catch(ignore);
    });
    await expect(outcome).rejects.toThrow('Unexpected rollback');
    expect(await notes()).toEqual([]);
  });

  test('a failed commit or begin releases its connection', async () => {
    await db.execute`drop table if exists child; create table child (id integer references account deferrable initially deferred)`;
    await expect(db.transaction(() => db.execute`insert into child values (1)`)).rejects.toThrow(/foreign key/i);
    await db.execute`drop table child`;
    if (isPostgres) {
      await expect(db.transaction(ignore, { isolation: 'x; drop table note' })).rejects.toThrow('isolation');
    }
  });

  test('read-only, isolation and timeout', async () => {
    await expect(db.transaction(() => add('a'), { readOnly: true })).rejects.toThrow(/read-?only/);
    if (isPostgres) {
      expect(await db.transaction(() => db.one`show transaction_isolation`, { isolation: 'repeatable-read' })).toEqual({
        transaction_isolation: 'repeatable read',
      });
    }
    let late;
    const stuck = async () => {
      await add('b');
      await (isPostgres ? db.query`select pg_sleep(30)`.catch(ignore) : sleep(1500));
      late = await add('c').catch(({ message }) => message);
    };
    await expect(db.transaction(stuck, { timeout: 1000 })).rejects.toMatchObject({ name: 'TransactionTimeoutError' });
    while (!late) await sleep(20);
    await add('d');
    expect([late, await notes()]).toEqual([expect.stringContaining('timed out'), ['d']]);
  });

  test('a query that outlives its transaction fails, and others never see into one', async () => {
    let stray, wrote, ended;
    const [written, end] = [new Promise((resolve) => (wrote = resolve)), new Promise((resolve) => (ended = resolve))];
    const running = db.transaction(async () => {
      stray = end.then(() => add('stray')).catch(({ message }) => message);
      wrote(await add('a'));
      await sleep(20);
      throw new Error('no');
    });
    await written;
    expect((await Promise.all([notes(), running.catch(ended)]))[0]).toEqual([]);
    expect(await stray).toContain('outlived');
  });

  test('what waits for the commit runs after it, unless its savepoint was undone', async () => {
    const heard = [];
    await db.transaction(async (transaction) => {
      await add('a');
      transaction.afterCommit(async () => heard.push([db.current(), await notes()]));
      await within(
        'nested',
        (inner) => inner.afterCommit(() => heard.push('undone')) ?? Promise.reject(new Error()),
      ).catch(ignore);
      expect(heard).toEqual([]);
    });
    expect(heard).toEqual([[undefined, ['a']]]);
  });

  test("Kysely's queries and transactions join", async () => {
    const kysely = new Kysely({ dialect: kyselyDialect(db) });
    const insert = (into, text) => into.insertInto('note').values({ text }).executeTakeFirst();
    await db.transaction(() => insert(kysely, 'a').then(failing('b'))).catch(ignore);
    await kysely
      .transaction()
      .execute((own) => insert(own, 'c').then(() => Promise.reject(new Error())))
      .catch(ignore);
    await db
      .transaction(() =>
        kysely
          .transaction()
          .execute((own) => insert(own, 'd'))
          .then(failing('e')),
      )
      .catch(ignore);
    expect((await kysely.transaction().execute((own) => insert(own, 'f'))).numInsertedOrUpdatedRows).toBe(1n);
    expect(await kysely.selectFrom('note').selectAll().execute()).toEqual([{ text: 'f' }]);
  });

  test.each(isPostgres ? [false, true] : [false])(
    '2,000 concurrent transfers keep the total exact (backends being terminated: %s)',
    async (terminates) => {
      await db.batch(Array.from({ length: 20 }, (_, id) => sql`insert into account values (${id}, 1000)`));
      const transfers = fc.sample(
        fc.record({
          a: fc.nat(19),
          b: fc.nat(19),
          amount: fc.integer({ min: -50, max: 50 }),
          fails: fc.constantFrom(false, false, false, true),
        }),
        { seed: 1, numRuns: 2000, unbiased: true },
      );
      const work = Promise.allSettled(
        transfers.map(({ a, b, amount, fails }) =>
          db.transaction(async () => {
            await db.execute`update account set balance = balance - ${amount} where id = ${Math.min(a, b)}`;
            await setImmediate();
            if (fails) throw new Error('on purpose');
            await db.execute`update account set balance = balance + ${amount} where id = ${Math.max(a, b)}`;
          }),
        ),
      );
      if (terminates) {
        const killer = postgres(server.url);
        for (let round = 0; round < 10; round++) {
          await sleep(20).then(
            () =>
              killer.query`select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'prewire_test'`,
          );
        }
        await killer.close();
      }
      const failures = (await work).filter(({ status }) => status === 'rejected');
      await sleep(100);
      expect(await db.one`select sum(balance) as total from account`).toEqual({ total: 20_000 });
      expect(failures.some(({ reason }) => reason.message !== 'on purpose')).toBe(terminates);
      expect(failures.length).toBeLessThan(1000);
    },
  );
});
