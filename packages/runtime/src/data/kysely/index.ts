import { AsyncResource } from 'node:async_hooks';
import {
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import type { Connection, Database, Isolation, Outcome, SavepointAction } from '../contract.js';
import { engineOf, type Engine } from '../database.js';
import { savepointText } from '../statement.js';

const ROLLBACK = Symbol();

/**
 * Runs Kysely's queries on a `Database`. Its own transactions become that database's, and savepoints in a running one.
 * Outside a transaction it keeps one connection, as Kysely's `connection()` promises.
 */
class Bridge implements DatabaseConnection {
  private run: <Row>(text: string, values: readonly unknown[]) => Promise<Outcome<Row>>;
  private open: { finish(commit: boolean): void; done: Promise<unknown> } | undefined;
  private readonly engine: Engine | undefined;
  private pinned: Connection | undefined;

  constructor(private readonly database: Database) {
    this.engine = engineOf(database);
    this.run = (text, values) => this.engine?.run(text, values, this.pinned) ?? database.run({ text, values });
  }

  /** SQLite has one connection anyway, and holding it would keep all others waiting. */
  async acquire(): Promise<this> {
    const { engine, database } = this;
    if (engine && database.dialect !== 'sqlite' && !engine.transactions.unit()) {
      this.pinned = await engine.transactions.connect();
      engine.transactions.inUse++;
    }
    return this;
  }

  async release(): Promise<void> {
    const { engine, pinned } = this;
    if (!engine || !pinned) return;
    this.pinned = undefined;
    engine.transactions.inUse--;
    engine.pool.release(pinned, false);
  }

  async savepoint(action: SavepointAction, name: string): Promise<void> {
    await this.run(savepointText(action, `"${name.replaceAll('"', '""')}"`), []);
  }

  async executeQuery<Row>({ sql: text, parameters: values, query }: CompiledQuery): Promise<QueryResult<Row>> {
    const { rows, count, insertId } = await this.run<Row>(text, values);
    return {
      rows,
      ...(query.kind !== 'SelectQueryNode' && { numAffectedRows: BigInt(count) }),
      ...(insertId !== undefined && { insertId }),
    };
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery(query);
  }

  begin({ isolationLevel, accessMode }: TransactionSettings): Promise<void> {
    const options = {
      readOnly: accessMode === 'read only',
      ...(isolationLevel && { isolation: isolationLevel.replace(' ', '-') as Isolation }),
    };
    const { database, engine, pinned } = this;
    if (database.current() && (options.readOnly || options.isolation)) {
      return Promise.reject(
        new Error(
          "Kysely's transaction is a savepoint in the running one here, so it takes no isolation level or access mode.",
        ),
      );
    }
    // Kysely calls its user back from here on, and other statements there have to join.
    const enter = engine?.transactions.follow();
    return new Promise((begun, failed) => {
      const outside = this.run;
      const work = async (): Promise<void> => {
        enter?.();
        this.run = AsyncResource.bind(outside) as typeof outside;
        await undefined;
        const commit = await new Promise<boolean>((finish) => begun(void (this.open = { finish, done })));
        this.run = outside;
        if (!commit) throw ROLLBACK;
      };
      const done: Promise<unknown> = pinned
        ? engine!.transactions.begin(work, options, pinned)
        : database.transaction(work, { ...options, propagation: 'nested' });
      done.catch(failed);
    });
  }

  async end(commit: boolean): Promise<void> {
    const { open } = this;
    this.open = undefined;
    open?.finish(commit);
    await open?.done.catch((error: unknown) => (error === ROLLBACK ? undefined : Promise.reject(error)));
  }
}

/** A Kysely dialect whose queries join the running transaction: `new Kysely<Tables>({ dialect: kyselyDialect(db) })`. */
export function kyselyDialect(database: Database): Dialect {
  const isSqlite = database.dialect === 'sqlite';
  engineOf(database)?.transactions.prepareToFollow();
  const nothing = async (): Promise<void> => {};
  return {
    createAdapter: () => (isSqlite ? new SqliteAdapter() : new PostgresAdapter()),
    createQueryCompiler: () => (isSqlite ? new SqliteQueryCompiler() : new PostgresQueryCompiler()),
    createIntrospector: (kysely) => (isSqlite ? new SqliteIntrospector(kysely) : new PostgresIntrospector(kysely)),
    createDriver: () => ({
      init: nothing,
      releaseConnection: (bridge: Bridge) => bridge.release(),
      destroy: nothing,
      acquireConnection: () => new Bridge(database).acquire(),
      savepoint: (bridge: Bridge, name) => bridge.savepoint('set', name),
      rollbackToSavepoint: (bridge: Bridge, name) => bridge.savepoint('rollback', name),
      releaseSavepoint: (bridge: Bridge, name) => bridge.savepoint('release', name),
      beginTransaction: (bridge: Bridge, settings) => bridge.begin(settings),
      commitTransaction: (bridge: Bridge) => bridge.end(true),
      rollbackTransaction: (bridge: Bridge) => bridge.end(false),
    }),
  };
}
