import { bundlerPlugin } from './bundler.js';

/** Generates the container, reports wiring errors and erases the markers. `tsconfig` defaults to the nearest one. */
const prewire = bundlerPlugin.esbuild as (options?: { tsconfig?: string }) => {
  name: string;
  setup(build: unknown): void;
};

export = prewire;
