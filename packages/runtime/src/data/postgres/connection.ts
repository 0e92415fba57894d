import type { EventEmitter } from 'node:events';
import type pg from 'pg';
import type { Connection, Outcome, Table } from '../contract.js';
import { named } from '../errors.js';
import { limitOf, modesOf } from './modes.js';

/** How mappers' statements are sent. */
export interface TableOptions {
  readonly types: pg.CustomTypesConfig;
  /** The name to prepare a statement under, if it is to be. */
  nameOf(text: string): string | undefined;
}

/** What the server last said of each client's transaction: I for none, T for open, E for failed. */
const statuses = /* @__PURE__ */ new WeakMap<object, { now: string }>();

function statusOf(client: pg.PoolClient): { now: string } {
  if (statuses.has(client)) return statuses.get(client)!;
  const status = { now: 'I' };
  (client as { connection?: EventEmitter }).connection?.prependListener(
    'readyForQuery',
    (message: { status: string }) => void (status.now = message.status),
  );
  return statuses.set(client, status).get(client)!;
}

const ENDED =
  'A statement has ended the transaction that it ran in. Leave COMMIT and ROLLBACK to transaction() or @Transactional.';

export function connect(client: pg.PoolClient, { types, nameOf }: TableOptions): Connection {
  const status = statusOf(client);
  let [isBroken, isManaged] = [false, false];
  // Without a listener, a connection that the server drops would end the process.
  const onError = (): void => void (isBroken = true);
  client.on('error', onError);
  // One promise for each statement: while a transaction is being followed, every promise has a price.
  const send = <T>(query: pg.QueryConfig, read: (result: pg.QueryResult) => T): Promise<T> =>
    new Promise((resolve, reject) => {
      if (query.text === 'ROLLBACK' || query.text === 'COMMIT') isManaged = false;
      if (isManaged && status.now === 'I') return reject(new Error(ENDED));
      client.query(query, (error: (Error & { code?: string }) | null, result: pg.QueryResult | pg.QueryResult[]) => {
        if (!error) {
          return isManaged && status.now === 'I'
            ? reject(new Error(ENDED))
            : resolve(read(Array.isArray(result) ? result.at(-1)! : result));
        }
        // Classes 08 and 57P are the server saying goodbye.
        isBroken ||= /^(08|57P|E[A-Z])/.test(error.code ?? '08');
        // The error comes before the server's word on the transaction.
        if (error.code && (status.now === 'T' || /\b(begin|start)\b/i.test(query.text))) status.now = 'E';
        reject(error);
      });
    });
  return {
    run: (text, values) =>
      send({ text, values: values as unknown[] }, ({ rows, rowCount }): Outcome => ({ rows, count: rowCount ?? 0 })),
    table: (text, values) =>
      send(
        {
          text,
          values: values as unknown[],
          types,
          rowMode: 'array',
          name: values.length || !text.includes(';') ? nameOf(text) : undefined,
        } as pg.QueryConfig,
        ({ fields, rows, rowCount }): Table => ({
          rows,
          columns: fields.map(({ name }) => name),
          count: rowCount ?? 0,
        }),
      ),
    state: () => (status.now === 'T' && !isBroken ? 'open' : (status.now === 'I' && 'idle') || 'failed'),
    async begin(options) {
      const limit = options.timeout === undefined ? '' : `; ${limitOf(options.timeout)}`;
      await send({ text: `BEGIN${modesOf(options)}${limit}` }, () => undefined);
      isManaged = status.now === 'T';
    },
    async commit() {
      const wasSound = !isBroken;
      if (isManaged && status.now === 'I') throw new Error(ENDED);
      try {
        return await send({ text: 'COMMIT' }, ({ command }) => command === 'COMMIT');
      } catch (error) {
        throw wasSound && isBroken
          ? named(
              'UnknownCommitError',
              'The connection was lost during the commit, so it is unknown whether the transaction has committed.',
              error,
            )
          : error;
      }
    },
    release(discard) {
      client.release(discard || isBroken);
      client.off('error', onError);
    },
  };
}
