import type { TransactionManager } from '../contract.js';
import { assertHas, assertPostgres, holdOpen, managerOf, type Opened } from '../orm.js';

type Work = ((client: Client) => Promise<unknown>) | PromiseLike<unknown>[];

interface Client {
  readonly _originalClient?: Client;
  readonly _activeProvider: string;
  _executeRequest(request: { transaction?: unknown }): Promise<unknown>;
  _createPrismaPromise<T>(run: (transaction: unknown) => Promise<T>): PromiseLike<T>;
  $transaction(work: Work, options?: { timeout?: number; isolationLevel?: string }): Promise<unknown>;
  $executeRawUnsafe(text: string): PromiseLike<unknown>;
}

/** Prisma would end a transaction after five seconds. Here only the option `timeout` does. */
const NO_LIMIT = 2 ** 31 - 1;

async function inOrder(queries: readonly PromiseLike<unknown>[]): Promise<unknown[]> {
  const results: unknown[] = [];
  for (const query of queries) results.push(await query);
  return results;
}

/** Gives the manager for `@Transactional`, and makes the queries of this Prisma client, and of its extensions, join. */
export function prismaTransactions(prisma: { readonly $transaction: unknown }): TransactionManager {
  const given = prisma as unknown as Client;
  const base = given._originalClient ?? given;
  assertHas('Prisma', base, '_executeRequest', '_createPrismaPromise', '$transaction');
  assertPostgres('Prisma', base._activeProvider === 'postgresql');
  const { _executeRequest: execute, $transaction: transaction } = base;
  const open = async (): Promise<Opened<unknown>> => {
    const { client, end } = await holdOpen<Client>((work) => transaction.call(base, work, { timeout: NO_LIMIT }));
    // Each request names its transaction by this.
    const ticket = await client._createPrismaPromise(async (own) => own);
    return { client: ticket, end, execute: (text) => client.$executeRawUnsafe(text) };
  };
  return managerOf('Prisma', base, open, (manager) => {
    base._executeRequest = function (request) {
      if (request.transaction) return execute.call(this, request);
      return manager.join((opened) => execute.call(this, { ...request, transaction: opened?.client }));
    };
    base.$transaction = async function (work, options) {
      if (!manager.handle()) return await transaction.call(this, work, options);
      if (options?.isolationLevel || options?.timeout) {
        throw new Error(
          "Prisma's transaction is a savepoint in the running one here, so it takes no isolation or timeout.",
        );
      }
      return await manager.transaction(() => (Array.isArray(work) ? inOrder(work) : work(this)), {
        propagation: 'nested',
      });
    };
  });
}
