import { generateFor } from './generate-once.js';

/** Runs before each run, also under `--watch`. Jest's cache goes by a file's text, so it follows what this writes. */
export default function setup(_: unknown, { rootDir }: { rootDir: string }): void {
  generateFor(rootDir);
}
