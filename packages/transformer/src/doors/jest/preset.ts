import { join } from 'node:path';
import { packageRootOf, readManifest } from '../../build/packages.js';

const inJest = (name: string): string => join(__dirname, name);
const isModule = readManifest(packageRootOf(process.cwd().replaceAll('\\', '/')) ?? '.')?.type === 'module';

/** `preset: '@prewire/transformer'`: generates the container before each run, and compiles with ts-jest. */
const preset: Record<string, unknown> = {
  globalSetup: inJest('setup.js'),
  resolver: inJest('resolver.js'),
  transform: { '\\.[mc]?tsx?$': inJest('transformer.js') },
  extensionsToTreatAsEsm: isModule ? ['.ts', '.tsx'] : [],
};

export = preset;
