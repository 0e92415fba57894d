// What generated containers call for hooks, async components, cycles and scopes. See `../kernel/index.ts`.
export { cycle, task, type Cell, type Members } from './cell.js';
export { deep } from './deep.js';
export { injectors } from './injectors.js';
export { disposeOnClose, onClose, once } from './lifetime.js';
export { childOptions, inherit, inheritScopes } from './parent.js';
export { processAfter, processBefore } from './processors.js';
export { scopes } from './scopes.js';
export { supply, supplyEachTime } from './supply.js';
export { asyncTransient, ready, startAsync } from './waiting.js';
