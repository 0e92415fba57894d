import pg from 'pg';
import type { Connection, Database } from '../contract.js';
import { createDatabase, narrowed } from '../database.js';
import { connect, type TableOptions } from './connection.js';

/** The options of `postgres()`. Any other is passed to the pool of `pg`. */
export interface PostgresOptions {
  /** How many connections the pool may hold. The default is 10. */
  readonly max?: number;
  /** How long to wait for a connection, in milliseconds. The default is 30,000. */
  readonly acquireTimeout?: number;
  /** Has each connection parse and plan a mapper's statement once. Leave it off behind a pooler that cannot follow that. */
  readonly prepare?: boolean;
  readonly [poolOption: string]: unknown;
}

const [INT8, DATE, DATES, TEXTS] = [20, 1082, 1182, 1009];
const MAX_PREPARED = 500;

/** Connects to PostgreSQL through a pool. */
export function postgres(
  url: string | URL,
  { acquireTimeout = 30_000, prepare = false, ...options }: PostgresOptions = {},
): Database {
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
  const own = (options.types as pg.CustomTypesConfig | undefined) ?? { getTypeParser };
  const names = new Map<string, string>();
  const forMappers: TableOptions = {
    // pg makes a day into the local midnight, which is another day elsewhere.
    types: {
      getTypeParser: (id: number, format?: 'text') =>
        id === DATE ? String : own.getTypeParser(id === DATES ? TEXTS : id, format),
    } as pg.CustomTypesConfig,
    nameOf: (text) =>
      names.get(text) ??
      (prepare && names.size < MAX_PREPARED ? names.set(text, `prewire_${names.size}`).get(text) : undefined),
  };
  const acquiring = new Set<Promise<unknown>>();
  return createDatabase({
    dialect: 'postgres',
    maxValues: 65_535,
    maxConnections: options.max ?? 10,
    placeholder: (position) => `$${position}`,
    acquire() {
      const connection = new Promise<Connection>((resolve, reject) => {
        pool.connect((error, client) => {
          acquiring.delete(connection);
          if (client && !error) resolve(connect(client, forMappers));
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
