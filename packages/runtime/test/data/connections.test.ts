import { DatabaseError } from '@prewire/runtime/data';
import { kyselyDialect } from '@prewire/runtime/data/kysely';
import { postgres } from '@prewire/runtime/data/postgres';
import { sqlite } from '@prewire/runtime/data/sqlite';
import { Kysely, sql } from 'kysely';
import { startPostgres } from '../../../../scripts/postgres.cjs';

let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());

describe.each(['sqlite', 'postgres'])('on %s', (driver) => {
  let db, kysely;
  const ids = async () => (await db.query`select id from shared order by id`).map(({ id }) => id);
  const add = (id, through = kysely) => through.insertInto('shared').values({ id }).execute();
  const fail = () => Promise.reject(new Error('undo'));
  beforeEach(async () => {
    db = driver === 'sqlite' ? sqlite(':memory:') : postgres(server.url, { max: 1 });
    kysely = new Kysely({ dialect: kyselyDialect(db) });
    await db.execute`drop table if exists shared; create table shared (id integer primary key)`;
  });
  afterEach(async () => {
    expect(db.inUse()).toBe(0);
    await db.close();
  });

  test('a BEGIN of its own is refused, and what follows is not lost', async () => {
    await expect(db.execute`begin`).rejects.toThrow(/transaction/);
    await add(1);
    await db.transaction(fail).catch(() => {});
    expect(await ids()).toEqual([1]);
  });

  test('a COMMIT of its own inside a transaction is reported', async () => {
    await expect(db.transaction(() => db.execute`commit`.then(() => add(1)))).rejects.toThrow(/transaction/);
    expect(await ids()).toEqual([]);
  });

  test("other statements join Kysely's transaction, which is a savepoint in a running one", async () => {
    const own = (id, then) =>
      kysely.transaction().execute(() => db.execute`insert into shared values (${id})`.then(then));
    await expect(own(1, fail)).rejects.toThrow('undo');
    await db.transaction(() => Promise.allSettled([own(2, fail), own(3)]));
    expect(await ids()).toEqual([3]);
  });

  test("Kysely's savepoints and its connection() hold", async () => {
    const started = await kysely.startTransaction().execute();
    await add(1, started);
    const marked = await started.savepoint('a"b').execute();
    await add(2, marked);
    await marked.rollbackToSavepoint('a"b').execute();
    await started.commit().execute();
    await kysely.connection().execute(async (one) => {
      await sql`create temporary table own (id integer)`.execute(one);
      await sql`insert into own values (1)`.execute(one);
    });
    expect(await ids()).toEqual([1]);
  });

  test('waiting for a connection that the caller holds fails at once', async () => {
    const inner = () => db.transaction(() => add(1), { propagation: 'requires-new' });
    await expect(db.transaction(inner)).rejects.toThrow(/^(?!Waited)/);
  });

  test('an error names the statement and no value', async () => {
    const error = await db.execute`insert into shared values (${'hunter2'})`.catch((caught) => caught);
    expect(error).toBeInstanceOf(DatabaseError);
    expect(`${error.stack} ${JSON.stringify(error)}`).toMatch(/^(?![^]*hunter2)[^]*insert into shared/);
  });
});
