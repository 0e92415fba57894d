// What generated containers call for aspects and transactions. See `../kernel/index.ts`.
export { after, afterReturning, afterThrowing, around, before } from './advice.js';
export { afterCommit, transactional } from './transactions.js';
export { advisedObject, advisedSubclass } from './weave.js';
