import type { Connection, Database } from '../contract.js';
import { createDatabase } from '../database.js';
import { connect } from './connection.js';
import { open } from './handles.js';

/** The options of `sqlite()`. */
export interface SqliteOptions {
  /** How long to wait for the transactions before, in milliseconds. The default is 30,000. */
  readonly acquireTimeout?: number;
}

const isPlain = (text: string): boolean => !text.includes(';') && !/^\W*(begin|savepoint)/i.test(text);

/**
 * Opens a SQLite file, or `:memory:`. Transactions take turns on one connection, so they never see each other.
 * While one is suspended, a file can still be read through a second connection.
 */
export function sqlite(path: string, { acquireTimeout = 30_000 }: SqliteOptions = {}): Database {
  const handle = open(path, false);
  const waiting = new Set<() => void>();
  let isBusy = false;
  const main = connect(handle, false, () => {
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
    maxValues: 32_766,
    // A statement that might open a transaction takes the way on which that is noticed.
    tableNow: (text, values) => (isBusy || !isPlain(text) ? undefined : main.now(text, values)),
    async acquire(suspended) {
      if (!suspended) return turn();
      if (path === ':memory:' || path === '') {
        throw new Error(
          'A SQLite database in memory has one connection, and the transaction that this call has suspended is holding it.',
        );
      }
      const reader = open(path, true);
      return connect(reader, true, () => reader.close());
    },
    close: () =>
      turn()
        .finally(() => handle.close())
        .then(() => undefined),
  });
}
