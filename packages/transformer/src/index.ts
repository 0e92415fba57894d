export { transformProgram as default } from './doors/plugin.js';
export type { ContainerOptions, Options } from './model/options.js';
