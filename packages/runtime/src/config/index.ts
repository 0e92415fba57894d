export type { ConfigSource } from '../settings/sources.js';
export { loadConfig, ownFile, type LoadConfigOptions } from './load.js';
