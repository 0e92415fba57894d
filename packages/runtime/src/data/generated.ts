// What generated code calls for mappers and transactions. See `../core/kernel/index.ts`.
export { withoutUndefined } from '../core/members.js';
export type { Concrete } from '../core/subclass.js';
export { afterCommit } from './after-commit.js';
export { implemented, statementsOf } from './mapper/mapper.js';
export { each, part, presence, rowsOf, shared, textOf, wordOf } from './mapper/parts.js';
export type { Row } from './mapper/row.js';
export { together } from './together.js';
