// What generated containers call for values, profiles and conditions. See `../kernel/index.ts`.
export { readSettings } from './settings.js';
