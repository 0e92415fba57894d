// What generated containers of format 1 call.
export { after, afterReturning, afterThrowing, around, before } from './advice.js';
export { afterCommit, transactional } from './transactions.js';
export { advisedObject, advisedSubclass } from './weave.js';
