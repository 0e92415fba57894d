import Sqlite from 'better-sqlite3';
import type { Connection, Database, Outcome } from '../contract.js';
import { createDatabase, narrowed } from '../database.js';
import { driverVersion } from './version.cjs';

/** The options of `sqlite()`. */
export interface SqliteOptions {
  /** How long to wait for the transactions before, in milliseconds. The default is 30,000. */
  readonly acquireTimeout?: number;
}

const MAX_PREPARED = 500;
const ONE_WRITER =
  'SQLite allows one writer at a time, and the transaction that this call has suspended is that writer. Join it, or run after it.';

function bindable(value: unknown): unknown {
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return BigInt(value as number);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Object.prototype.toString.call(value) === '[object Date]') return (value as Date).toISOString();
  throw new TypeError('SQLite cannot bind an object or an array. Turn it into text first.');
}

function connect(handle: Sqlite.Database, done: () => void): Connection {
  const prepared = new Map<string, Sqlite.Statement>();
  let inTransaction = false;
  let readOnly = false;
  const prepare = (text: string): Sqlite.Statement => {
    if (prepared.size >= MAX_PREPARED) prepared.clear();
    return prepared.get(text) ?? prepared.set(text, handle.prepare(text).safeIntegers()).get(text)!;
  };
  const run = (text: string, values: readonly unknown[]): Outcome => {
    // Some errors end the transaction, and what followed them would be committed one by one.
    if (inTransaction && !handle.inTransaction) {
      throw new Error('SQLite has rolled the transaction back after an earlier error.');
    }
    let statement: Sqlite.Statement;
    try {
      statement = prepare(text);
    } catch (error) {
      if (values.length || !/more than one statement/.test((error as Error).message)) throw error;
      handle.exec(text);
      return { rows: [], count: 0 };
    }
    if (handle.readonly && !statement.readonly) throw new Error(ONE_WRITER);
    if (!statement.reader) {
      const { changes, lastInsertRowid } = statement.run(values.map(bindable));
      return { rows: [], count: changes, insertId: BigInt(lastInsertRowid) };
    }
    const rows = statement.all(values.map(bindable)) as Outcome['rows'];
    for (const row of rows) {
      for (const [column, value] of Object.entries(row)) if (typeof value === 'bigint') row[column] = narrowed(value);
    }
    return { rows, count: rows.length };
  };
  return {
    run: async (text, values) => run(text, values),
    async begin(options) {
      readOnly = options.readOnly === true;
      if (readOnly) handle.pragma('query_only = on');
      run(readOnly || handle.readonly ? 'BEGIN' : 'BEGIN IMMEDIATE', []);
      inTransaction = true;
    },
    commit: async () => handle.inTransaction && Boolean(run('COMMIT', [])),
    release() {
      try {
        if (handle.inTransaction) handle.exec('ROLLBACK');
        if (readOnly) handle.pragma('query_only = off');
      } finally {
        inTransaction = readOnly = false;
        done();
      }
    },
  };
}

/**
 * Opens a SQLite file, or `:memory:`. Transactions take turns on one connection, so they never see each other.
 * While one is suspended, a file can still be read through a second connection.
 */
export function sqlite(path: string, { acquireTimeout = 30_000 }: SqliteOptions = {}): Database {
  const version = driverVersion() ?? '';
  // It would end the process with a segmentation fault.
  if (parseInt(version) >= 13 && parseInt(process.versions.node) < 22) {
    throw new Error(
      `better-sqlite3 ${version} needs Node 22, and this is ${process.versions.node}. Install better-sqlite3@12.`,
    );
  }
  const handle = new Sqlite(path);
  const waiting = new Set<() => void>();
  let isBusy = false;
  const main = connect(handle, () => {
    const [next] = waiting;
    isBusy = next !== undefined;
    next?.();
  });
  const turn = (): Promise<Connection> =>
    new Promise((resolve, reject) => {
      if (!isBusy) {
        isBusy = true;
        return resolve(main);
      }
      const timer = setTimeout(() => {
        waiting.delete(take);
        reject(new Error(`Waited ${acquireTimeout} ms for SQLite, which another transaction is holding.`));
      }, acquireTimeout);
      const take = (): void => {
        waiting.delete(take);
        clearTimeout(timer);
        resolve(main);
      };
      waiting.add(take);
    });
  return createDatabase({
    dialect: 'sqlite',
    placeholder: () => '?',
    async acquire(suspended) {
      if (!suspended) return turn();
      if (handle.memory) {
        throw new Error(
          'A SQLite database in memory has one connection, and the transaction that this call has suspended is holding it.',
        );
      }
      const reader = new Sqlite(path, { readonly: true, timeout: 0 });
      return connect(reader, () => reader.close());
    },
    close: () =>
      turn()
        .finally(() => handle.close())
        .then(() => undefined),
  });
}
