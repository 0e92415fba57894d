import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { printWarnings } from '../../build/diagnostics.js';
import { packageRootOf, readManifest } from '../../build/packages.js';
import { Session } from '../../build/session.js';
import { findConfig } from '../../build/tsconfig.js';
import { SetupError } from '../../build/compilers/compiler.js';
import { isError, problemWithPlace } from '../../model/problem.js';
import { slashes } from '../../read/paths.js';
import type { Aliases } from './resolve.js';

/** `ModuleKind.CommonJS`, `Node16` and `NodeNext`, in every version. */
const [COMMONJS, NODE_FIRST, NODE_LAST] = [1, 100, 199];

/** A source as Node runs it. */
export interface Compiled {
  readonly format: 'module' | 'commonjs';
  readonly source: string;
}

/** Generates the project that the process runs, and gives what it takes to load its sources. */
export function prepareSources(): { aliases: Aliases; compile(path: string): Compiled } {
  const entry = process.argv[1];
  const session = new Session(
    findConfig(
      process.env.PREWIRE_TSCONFIG,
      entry && /\.[mc]?tsx?$/.test(entry) && existsSync(entry) ? dirname(entry) : process.cwd(),
    ),
  );
  const { config, erased, problems } = session.write(true);
  printWarnings(problems);
  if (problems.some(isError)) throw new SetupError(problems.filter(isError).map(problemWithPlace).join('\n'));

  const { module = Infinity, paths = {}, baseUrl, pathsBasePath } = config.options;
  const isModule = (path: string): boolean => {
    if (/\.[mc]ts$/.test(path)) return path.endsWith('.mts');
    if (module < NODE_FIRST || module > NODE_LAST) return module !== COMMONJS;
    return readManifest(packageRootOf(dirname(path)) ?? '')?.type === 'module';
  };
  const base = String(baseUrl ?? pathsBasePath ?? dirname(config.path));
  const emit = session.compiler.runner(config, erased);
  return {
    aliases: Object.entries(paths).map(([pattern, targets]) => [
      pattern,
      targets.map((target) => resolve(base, target)),
    ]),
    compile(native) {
      const path = slashes(native);
      return { format: isModule(path) ? 'module' : 'commonjs', source: emit(path, isModule(path)) };
    },
  };
}
