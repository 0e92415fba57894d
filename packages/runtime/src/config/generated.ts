// What generated code calls for values, profiles and conditions. See `../core/kernel/index.ts`.
// The compiler loads it too, so that it compares values just as the runtime does.
export { BOOLEANS, comparable } from '../core/scalars.js';
export type { Form } from './form.js';
export { readSettings } from './settings.js';
