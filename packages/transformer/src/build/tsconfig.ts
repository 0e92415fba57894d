import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { slashes } from '../read/paths.js';
import { SetupError, type Compiler, type Config } from './compilers/compiler.js';

export const PLUGIN = '@prewire/transformer';

/** The `tsconfig.json` that a path names, or the nearest one above the working directory. */
export function findConfig(given: string | undefined, cwd = process.cwd()): string {
  if (given !== undefined) {
    const path = resolve(cwd, given);
    const file = existsSync(path) && statSync(path).isDirectory() ? join(path, 'tsconfig.json') : path;
    if (!existsSync(file)) throw new SetupError(`There is no ${file}.`);
    return slashes(file);
  }
  for (let folder = resolve(cwd); ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'tsconfig.json'))) return slashes(join(folder, 'tsconfig.json'));
    if (dirname(folder) === folder) {
      throw new SetupError(`There is no tsconfig.json in ${cwd} or above it. Name one with -p.`);
    }
  }
}

/** The plugin's entry, which holds the options for every door. Without one, the defaults hold. */
export function pluginEntry({ plugins }: { readonly plugins?: unknown }): object {
  const entries = (Array.isArray(plugins) ? plugins : []) as { transform?: string }[];
  return entries.find((entry) => entry?.transform === PLUGIN) ?? {};
}

export const isLibrary = (entry: object): boolean => 'library' in entry && entry.library === true;

/** A config that only lists references, as Vite's templates have, stands for the one of them that uses Prewire. */
export function withSources(compiler: Compiler, config: Config): Config {
  const referenced = config.fileNames.length ? [] : config.references.map((path) => compiler.readConfig(path));
  return (
    referenced.find((one) => 'transform' in pluginEntry(one) && !isLibrary(pluginEntry(one))) ?? referenced[0] ?? config
  );
}
