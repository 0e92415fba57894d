export type {
  Connection,
  Database,
  Driver,
  Isolation,
  Outcome,
  Propagation,
  Transaction,
  TransactionManager,
  TransactionOptions,
} from './contract.js';
export { createDatabase } from './database.js';
export { AfterCommit, Mapper, Transactional } from './markers.js';
export { sql, type Statement } from './statement.js';
