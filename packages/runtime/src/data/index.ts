export type {
  Connection,
  Database,
  Driver,
  Isolation,
  Outcome,
  Propagation,
  SavepointAction,
  Statement,
  Table,
  Transaction,
  TransactionManager,
  TransactionOptions,
} from './contract.js';
export { createDatabase } from './database.js';
export { DatabaseError, ForeignKeyViolationError, UniqueViolationError } from './errors.js';
export { AfterCommit, Mapper, Transactional } from './markers.js';
export { createTransactionManager, type JoiningManager, type TransactionDriver } from './manager.js';
export { sql } from './statement.js';
