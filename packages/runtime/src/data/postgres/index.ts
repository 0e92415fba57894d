import pg from 'pg';
import type { Connection, Database, Outcome } from '../contract.js';
import { createDatabase, narrowed } from '../database.js';

/** The options of `postgres()`. Any other is passed to the pool of `pg`. */
export interface PostgresOptions {
  /** How many connections the pool may hold. The default is 10. */
  readonly max?: number;
  /** How long to wait for a connection, in milliseconds. The default is 30,000. */
  readonly acquireTimeout?: number;
  readonly [poolOption: string]: unknown;
}

const INT8 = 20;
const LEVELS = ['read-uncommitted', 'read-committed', 'repeatable-read', 'serializable'];

function connect(client: pg.PoolClient): Connection {
  let isBroken = false;
  // Without a listener, a connection that the server drops would end the process.
  const onError = (): void => void (isBroken = true);
  client.on('error', onError);
  // One promise for each statement: while a transaction is being followed, every promise has a price.
  const send = <T>(text: string, values: readonly unknown[], read: (result: pg.QueryResult) => T): Promise<T> =>
    new Promise((resolve, reject) => {
      client.query(
        text,
        values as unknown[],
        (error: (Error & { code?: string }) | null, result: pg.QueryResult | pg.QueryResult[]) => {
          if (!error) return resolve(read(Array.isArray(result) ? result.at(-1)! : result));
          // Classes 08 and 57P are the server saying goodbye.
          isBroken ||= /^(08|57P)/.test(error.code ?? '08');
          reject(error);
        },
      );
    });
  return {
    run: (text, values) => send(text, values, ({ rows, rowCount }): Outcome => ({ rows, count: rowCount ?? 0 })),
    begin({ isolation, readOnly, timeout }) {
      if (isolation && !LEVELS.includes(isolation)) {
        return Promise.reject(new Error(`There is no isolation '${isolation}'.`));
      }
      const level = isolation ? ` ISOLATION LEVEL ${isolation.replace('-', ' ')}` : '';
      // The server goes on with a statement after its client has gone, so it is told when to stop, a little later.
      const limit =
        timeout === undefined
          ? ''
          : `; SET LOCAL statement_timeout = ${Math.min(Math.ceil(timeout) + 50, 2 ** 31 - 1)}`;
      return send(`BEGIN${level}${readOnly ? ' READ ONLY' : ''}${limit}`, [], () => undefined);
    },
    commit: () => send('COMMIT', [], ({ command }) => command === 'COMMIT'),
    release(discard) {
      client.release(discard || isBroken);
      client.off('error', onError);
    },
  };
}

/** Connects to PostgreSQL through a pool. */
export function postgres(url: string | URL, { acquireTimeout = 30_000, ...options }: PostgresOptions = {}): Database {
  // Version 7 is told by listing `native`. On any Node since 14 it would wait for a connection without end.
  if (Object.keys(pg).includes('native')) {
    throw new Error('pg 7 cannot connect on this version of Node. Install pg 8.0.3 or later.');
  }
  const getTypeParser = (id: number, format?: 'text'): unknown =>
    id === INT8 ? (text: string) => narrowed(BigInt(text)) : pg.types.getTypeParser(id, format);
  const pool = new pg.Pool({
    connectionString: String(url),
    connectionTimeoutMillis: acquireTimeout,
    types: { getTypeParser } as pg.CustomTypesConfig,
    ...options,
  });
  // The pool has removed an idle connection that was dropped, and opens another when one is needed.
  pool.on('error', () => {});
  const acquiring = new Set<Promise<unknown>>();
  return createDatabase({
    dialect: 'postgres',
    placeholder: (position) => `$${position}`,
    acquire() {
      const connection = new Promise<Connection>((resolve, reject) => {
        pool.connect((error, client) => {
          acquiring.delete(connection);
          if (client && !error) resolve(connect(client));
          else reject(error);
        });
      });
      acquiring.add(connection);
      return connection;
    },
    // A pool that is ending would leave its waiters waiting.
    close: () => Promise.allSettled(acquiring).then(() => pool.end()),
  });
}
