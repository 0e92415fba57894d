// What generated code calls for mappers and transactions. See `../core/kernel/index.ts`.
export { withoutUndefined } from '../core/members.js';
export type { Concrete } from '../core/subclass.js';
export { afterCommit } from './after-commit.js';
export { each, implemented, statementsOf } from './mapper.js';
export type { Row } from './row.js';
