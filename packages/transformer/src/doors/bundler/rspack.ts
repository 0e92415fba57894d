import { bundlerPlugin } from './bundler.js';

/** Generates the container, reports wiring errors and erases the markers. `tsconfig` defaults to the nearest one. */
const prewire = bundlerPlugin.rspack as (options?: { tsconfig?: string }) => { apply(compiler: unknown): void };

export = prewire;
