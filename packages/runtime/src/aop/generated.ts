// What generated code calls for advice. See `../core/kernel/index.ts`.
export type { Concrete } from '../core/subclass.js';
export { standsFor } from './advised.js';
export { asyncCall, syncCall } from './call.js';
export { inObject, inSubclass } from './in-place.js';
