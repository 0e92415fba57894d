import type { TransactionManager } from './contract.js';

/** Makes a call now, or puts it off until the running transaction has committed. Then there is no result to give. */
export function afterCommit<Result>(manager: TransactionManager, call: () => Result): Result {
  const running = manager.current();
  return running ? (running.afterCommit(call) as Result) : call();
}
