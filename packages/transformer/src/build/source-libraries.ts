import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { isError, type Problem } from '../model/problem.js';
import { INDEX_FILE } from '../model/stored-index.js';
import { pathFrom } from '../read/paths.js';
import type { Compiler, Config } from './compilers/compiler.js';
import { digestOf } from './disk.js';
import type { FromSource } from './libraries.js';
import { isLibrary, pluginEntry } from './tsconfig.js';
import type { Program } from '../read/compiler.js';

/** What building a library has come to. */
interface Built {
  readonly files: readonly { readonly path: string; readonly text?: string | undefined }[];
  readonly problems: readonly Problem[];
  readonly inputs: ReadonlySet<string>;
}

/** The last build of each library, by its config. An editor or a watcher asks again and again. */
const known = new Map<string, { readonly built: Built; readonly inputs: readonly string[]; readonly digest: string }>();
const building = new Set<string>();

/** Reads workspace libraries from their sources, and adds what it has read to `inputs`. */
export function sourceLibraries(
  directory: string,
  compiler: Compiler,
  inputs: Set<string>,
  build: (program: Program, entry: object) => Built,
): FromSource {
  const afresh = (config: Config): NonNullable<ReturnType<typeof known.get>> => {
    const program = compiler.load(config);
    const built = build(program, pluginEntry(config));
    const sources = program.fileNames().filter((path) => !path.includes('/node_modules/'));
    const all = [config.path, ...config.extended, ...config.folders, ...sources, ...built.inputs];
    return { built, inputs: all, digest: digestOf(all) };
  };
  return (root) => {
    const path = `${root}/tsconfig.json`;
    inputs.add(path);
    const config = existsSync(path) && !building.has(path) ? compiler.readConfig(path) : undefined;
    if (!config || !isLibrary(pluginEntry(config))) return undefined;
    const last = known.get(path);
    building.add(path);
    try {
      if (!last || last.digest !== digestOf(last.inputs)) known.set(path, afresh(config));
    } finally {
      building.delete(path);
    }
    const { built, inputs: read } = known.get(path)!;
    for (const input of read) inputs.add(input);
    const fromApp = ({ place, ...problem }: Problem): Problem => ({
      ...problem,
      place: place && { ...place, file: pathFrom(directory, posix.join(root, place.file)) },
    });
    return {
      index: built.files.find((file) => file.path === INDEX_FILE)?.text,
      problems: built.problems.filter(isError).map(fromApp),
    };
  };
}
