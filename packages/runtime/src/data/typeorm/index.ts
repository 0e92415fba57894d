import type { TransactionManager } from '../contract.js';
import { assertHas, assertPostgres, managerOf, type Opened } from '../orm.js';

interface Runner {
  isTransactionActive: boolean;
  transactionDepth: number;
  connect(): Promise<unknown>;
  query(text: string, ...rest: unknown[]): Promise<unknown>;
  startTransaction(): Promise<void>;
  commitTransaction(): Promise<void>;
  rollbackTransaction(): Promise<void>;
  release(): Promise<void>;
}

interface Source {
  readonly options: { readonly type: string };
  readonly manager: { transaction(...args: unknown[]): Promise<unknown> };
  createQueryRunner(mode?: string): Runner;
}

async function open(runner: Runner): Promise<Opened<Runner>> {
  const end = async (commit: boolean): Promise<void> => {
    try {
      if (commit) await runner.commitTransaction();
    } finally {
      // A subscriber may have refused the commit, and the connection must not go back to the pool like that.
      await (runner.isTransactionActive ? runner.rollbackTransaction().catch(() => {}) : undefined);
      await runner.release();
    }
  };
  await runner.startTransaction().catch((error: unknown) => end(false).then(() => Promise.reject(error)));
  return { client: runner, end, execute: (text) => runner.query(text) };
}

/** Gives the manager for `@Transactional`, and makes the repositories and queries of this data source join. */
export function typeormTransactions(dataSource: { readonly createQueryRunner: unknown }): TransactionManager {
  const source = dataSource as unknown as Source;
  assertHas('TypeORM', source, 'createQueryRunner');
  assertPostgres('TypeORM', source.options.type === 'postgres');
  const [create, transaction] = [
    source.createQueryRunner.bind(source),
    source.manager.transaction.bind(source.manager),
  ];
  return managerOf(
    'TypeORM',
    source,
    () => open(create()),
    (manager) => {
      // Every query takes a runner and releases it. In a transaction it gets one that has no connection of its own.
      source.createQueryRunner = (mode) => {
        const opened = manager.handle();
        if (!opened) return create(mode);
        const query: Runner['query'] = (...args) =>
          manager.join(async (now) => {
            if (now !== opened) {
              throw new Error('This query runner belongs to a transaction that is not the running one.');
            }
            return await opened.client.query(...args);
          });
        return Object.assign(create(), {
          query,
          connect: () => opened.client.connect(),
          isTransactionActive: true,
          transactionDepth: 1,
        });
      };
      source.manager.transaction = async (...args) => {
        if (!manager.handle()) return await transaction(...args);
        const [work] = args;
        if (typeof work !== 'function') {
          throw new Error("TypeORM's transaction is a savepoint in the running one here, so it takes no isolation.");
        }
        return await manager.transaction(() => work(source.manager) as unknown, { propagation: 'nested' });
      };
    },
  );
}
