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
import type { Database, Isolation } from '../contract.js';

const ROLLBACK = Symbol();

/** Runs Kysely's queries on a `Database`. Kysely's own transactions become that database's, and join a running one. */
class Bridge implements DatabaseConnection {
  private run: Database['run'];
  private open: { finish(commit: boolean): void; done: Promise<unknown> } | undefined;

  constructor(private readonly database: Database) {
    this.run = (statement) => database.run(statement);
  }

  async executeQuery<Row>({ sql: text, parameters: values, query }: CompiledQuery): Promise<QueryResult<Row>> {
    const { rows, count, insertId } = await this.run<Row>({ text, values });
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
    return new Promise((begun, failed) => {
      const outside = this.run;
      const done: Promise<unknown> = this.database.transaction(async () => {
        this.run = AsyncResource.bind(outside) as Database['run'];
        await undefined;
        const commit = await new Promise<boolean>((finish) => begun(void (this.open = { finish, done })));
        this.run = outside;
        if (!commit) throw ROLLBACK;
      }, options);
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
  const nothing = async (): Promise<void> => {};
  return {
    createAdapter: () => (isSqlite ? new SqliteAdapter() : new PostgresAdapter()),
    createQueryCompiler: () => (isSqlite ? new SqliteQueryCompiler() : new PostgresQueryCompiler()),
    createIntrospector: (kysely) => (isSqlite ? new SqliteIntrospector(kysely) : new PostgresIntrospector(kysely)),
    createDriver: () => ({
      init: nothing,
      releaseConnection: nothing,
      destroy: nothing,
      acquireConnection: async () => new Bridge(database),
      beginTransaction: (bridge: Bridge, settings) => bridge.begin(settings),
      commitTransaction: (bridge: Bridge) => bridge.end(true),
      rollbackTransaction: (bridge: Bridge) => bridge.end(false),
    }),
  };
}
