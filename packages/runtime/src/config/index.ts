export type { ConfigSource } from './sources.js';
export { loadConfig, ownFile, type LoadConfigOptions } from './load.js';
