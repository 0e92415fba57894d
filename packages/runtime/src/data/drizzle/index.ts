import type { TransactionManager } from '../contract.js';
import { assertHas, assertPostgres, holdOpen, managerOf, type Opened } from '../orm.js';

type Prepared = Record<'execute' | 'all', (...args: unknown[]) => Promise<unknown>>;

interface Session {
  prepareQuery(...args: unknown[]): Prepared;
  transaction(work: (client: Client) => unknown, config?: object): Promise<unknown>;
}

interface Client {
  readonly session: Session;
  execute(text: string): PromiseLike<unknown>;
  rollback(): never;
}

function isOfPostgres(db: object): boolean {
  for (let type: unknown = db.constructor; type; type = Object.getPrototypeOf(type)) {
    if ((type as Record<symbol, unknown>)[Symbol.for('drizzle:entityKind')] === 'PgDatabase') return true;
  }
  return false;
}

/** Gives the manager for `@Transactional`, and makes the queries of this Drizzle database join its transactions. */
export function drizzleTransactions(db: { readonly transaction: unknown }): TransactionManager {
  const { session } = db as unknown as Client;
  assertHas('Drizzle', session, 'prepareQuery', 'transaction');
  assertPostgres('Drizzle', isOfPostgres(db));
  const [prepare, transaction] = [session.prepareQuery.bind(session), session.transaction.bind(session)];
  const open = async (): Promise<Opened<Client>> => {
    const { client, end } = await holdOpen<Client>(transaction);
    if (client.session !== session) return { client, end, execute: (text) => client.execute(text) };
    await end(false);
    throw new Error('Drizzle has one connection, so every caller would share this transaction. Give it a pool.');
  };
  return managerOf('Drizzle', session, open, (manager) => {
    // A query may be prepared long before it runs, so the connection is chosen at each run.
    session.prepareQuery = (...args) => {
      const alone = prepare(...args);
      const joining =
        (method: keyof Prepared): Prepared[typeof method] =>
        (...values) =>
          manager.join((opened) => {
            if (!opened) return alone[method](...values);
            const joined = opened.client.session.prepareQuery(...args);
            return Object.assign(joined, {
              joinsNotNullableMap: Reflect.get(prepared, 'joinsNotNullableMap') as unknown,
            })[method](...values);
          });
      const prepared = new Proxy(alone, {
        get: (target, name) =>
          name === 'execute' || name === 'all' ? joining(name) : (Reflect.get(target, name) as unknown),
      });
      return prepared;
    };
    session.transaction = async (work, config) => {
      const opened = manager.handle();
      if (!opened) return await transaction(work, config);
      if (config) {
        throw new Error("Drizzle's transaction is a savepoint in the running one here, so it takes no options.");
      }
      const inner = Object.assign(Object.create(db) as Client, { rollback: () => opened.client.rollback() });
      return await manager.transaction(() => work(inner), { propagation: 'nested' });
    };
  });
}
