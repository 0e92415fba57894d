import type { TransactionOptions } from '../contract.js';

const LEVELS = ['read-uncommitted', 'read-committed', 'repeatable-read', 'serializable'];

/** What follows `BEGIN` or `SET TRANSACTION`. It is empty if the options ask for nothing. */
export function modesOf({ isolation, readOnly }: TransactionOptions): string {
  if (isolation && !LEVELS.includes(isolation)) throw new Error(`There is no isolation '${isolation}'.`);
  return (isolation ? ` ISOLATION LEVEL ${isolation.replace('-', ' ')}` : '') + (readOnly ? ' READ ONLY' : '');
}

/** The server goes on with a statement after its client has gone, so it is told when to stop, a little later. */
export const limitOf = (timeout: number): string =>
  `SET LOCAL statement_timeout = ${Math.min(Math.ceil(timeout) + 50, 2 ** 31 - 1)}`;
