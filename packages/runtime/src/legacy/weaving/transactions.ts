import type { TransactionManager, TransactionOptions } from '../../data/contract.js';
import type { Layer } from './advice.js';

export function transactional(manager: () => TransactionManager, options: TransactionOptions): Layer {
  return (next) => (target, args) => manager().transaction(() => next(target, args), options);
}

export function afterCommit(manager: () => TransactionManager): Layer {
  return (next) => (target, args) => {
    const running = manager().current();
    return running ? running.afterCommit(() => next(target, args)) : next(target, args);
  };
}
