import type { Transaction, TransactionManager, TransactionOptions } from './contract.js';
import { named } from './errors.js';
import { rollsBack } from './unit.js';

/** Runs some work in a transaction on each database, and commits them in order or rolls all back. */
export async function together<Result>(
  managers: readonly (readonly [name: string, manager: TransactionManager])[],
  work: () => Result | PromiseLike<Result>,
  options: TransactionOptions,
): Promise<Result> {
  const open: Transaction[] = [];
  const committed: string[] = [];
  let failure: { error: unknown } | undefined;
  const innermost = async (): Promise<Result> => {
    try {
      return await work();
    } catch (error) {
      failure = { error };
      throw error;
    } finally {
      // The first must not commit if a later one is known to roll back.
      if (open.some((one) => one.isRollbackOnly?.())) {
        for (const one of open.filter((other) => !other.isRollbackOnly?.())) one.setRollbackOnly();
      }
    }
  };
  // The first is innermost, and so commits first.
  const enter = (index: number): Promise<Result> => {
    const [name, manager] = managers[index] ?? [];
    if (!manager) return innermost();
    return manager.transaction(async (transaction) => {
      if (transaction) open.push(transaction);
      transaction?.afterCommit(() => committed.push(name!));
      return await enter(index - 1).catch((error: unknown) => {
        if (error !== failure?.error && !rollsBack(error, options)) transaction?.setRollbackOnly();
        throw error;
      });
    }, options);
  };
  try {
    return await enter(managers.length - 1);
  } catch (error) {
    const rest = managers.map(([name]) => name).filter((name) => !committed.includes(name));
    if (committed.length === 0 || rest.length === 0) throw error;
    const message = `The transaction has committed on ${committed.join(', ')}, and not on ${rest.join(', ')}: ${(error as Error)?.message}`;
    throw Object.assign(named('PartialCommitError', message, error), { committed });
  }
}
