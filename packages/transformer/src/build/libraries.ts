import { existsSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { unreached, type Declaration, type Model, type Reference } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import { INDEX_FILE, parseIndex } from '../model/stored-index.js';
import type { Program } from '../read/compiler.js';
import { pathFrom } from '../read/paths.js';
import type { Library, Project } from '../read/project.js';
import { openText } from './disk.js';
import { dependenciesOf, installed, packageRootOf, readManifest, real } from './packages.js';

const MAX_INDEX_BYTES = 64 * 2 ** 20;

/** A library, and where an app that cannot import it by name finds it. */
export interface FoundLibrary extends Library {
  readonly importable: boolean;
  /** Its folder, by the steadiest path that leads there. */
  readonly folder: string;
}

interface Candidate {
  readonly name: string;
  readonly folder: string;
  readonly outDir?: string | undefined;
}

/** Whether a package lies in the workspace, and its entries are TypeScript sources. */
function exportsSource(root: string): boolean {
  const { exports, main, types } = root.includes('/node_modules/') ? {} : (readManifest(root) ?? {});
  return /(?<!\.d)\.[mc]?tsx?"/.test(JSON.stringify(exports ?? [types, main]));
}

function readIndex(path: string): ReturnType<typeof parseIndex> {
  const stats = statSync(path);
  if (!stats.isFile()) return { fault: 'is not a file' };
  if (stats.size > MAX_INDEX_BYTES) return { fault: 'is larger than the limit of 64 MiB' };
  const { text, isUnicode } = openText(path)!;
  return isUnicode ? parseIndex(text) : { fault: 'is neither UTF-8 nor UTF-16' };
}

/** Two installs of one version hold the same components, so only another version is worth a word. */
function duplicate(directory: string, { root, index: { name } }: FoundLibrary, other: string): Problem[] {
  const [used, ignored] = [root, other].map((folder) => readManifest(folder)?.version ?? 'without a version');
  if (used === ignored) return [];
  return [
    {
      id: 'duplicate-library',
      warning: true,
      message: `'${name}' is installed as ${used} and as ${ignored}. What asks for a component of either is given that of ${used}.`,
      details: [
        `the other is in ${pathFrom(directory, other)}`,
        "Keep one version: update what needs the other, or use your package manager's overrides.",
      ],
    },
  ];
}

/** Makes the index of a library from its sources, if a folder holds one. */
export type FromSource = (
  root: string,
) => { readonly index: string | undefined; readonly problems: readonly Problem[] } | undefined;

/** Finds the indexes of the declared dependencies and the referenced projects, and of those libraries' own. */
export function findLibraries(
  directory: string,
  program: Program,
  excluded: readonly string[],
  fromSource: FromSource,
): { libraries: FoundLibrary[]; problems: Problem[]; looked: string[] } {
  const libraries = new Map<string, FoundLibrary>();
  const problems: Problem[] = [];
  const looked: string[] = [];
  const referenced = program.references().map(({ configPath, outDir }): Candidate => {
    const folder = posix.dirname(configPath);
    return { name: readManifest(folder)?.name ?? posix.basename(folder), folder, outDir };
  });
  const queue: Candidate[] = [...referenced, ...dependenciesOf(packageRootOf(directory), looked)];
  const seen = new Set([real(directory)]);
  for (const { name, folder, outDir } of queue) {
    const root = real(folder);
    const path = `${root}/${INDEX_FILE}`;
    if (seen.has(root) || excluded.includes(name)) continue;
    seen.add(root);
    looked.push(`${folder}/${INDEX_FILE}`, `${folder}/package.json`);
    const fresh = exportsSource(root) ? fromSource(root) : undefined;
    problems.push(...(fresh?.problems ?? []));
    if (fresh ? fresh.index === undefined : !existsSync(path)) continue;
    const parsed = fresh ? parseIndex(fresh.index!) : readIndex(path);
    if ('fault' in parsed) {
      const fix = 'newer' in parsed ? 'Upgrade @prewire/transformer' : `Reinstall or rebuild ${name}`;
      problems.push({
        id: 'invalid-index',
        message: `the ${INDEX_FILE} of '${name}' ${parsed.fault}.`,
        details: [`${fix}, or list it under 'excludeLibraries'.`],
      });
    } else if (libraries.has(parsed.index.name)) {
      problems.push(...duplicate(directory, libraries.get(parsed.index.name)!, root));
    } else {
      const leadsThere = (candidate: string | undefined): boolean =>
        candidate !== undefined && real(candidate) === root;
      const hoisted = installed(name, directory, 'node_modules/.pnpm/node_modules');
      libraries.set(parsed.index.name, {
        root,
        outDir,
        index: parsed.index,
        importable: leadsThere(installed(parsed.index.name, directory)),
        folder: leadsThere(hoisted) ? hoisted! : root,
      });
      queue.push(...dependenciesOf(root, looked));
    }
  }
  return { libraries: [...libraries.values()], problems, looked };
}

/** A library's model, with every reference turned into one that the app can import. */
export function modelOf(library: FoundLibrary, all: readonly FoundLibrary[], app: Project): Model {
  const { directory } = app;
  const fromApp = (path: string): string => pathFrom(directory, path);
  const locate = (reference: Reference): Reference | undefined => {
    const { file, package: specifier, ...rest } = reference;
    if (file !== undefined) return { ...rest, file: fromApp(posix.join(library.root, file)) };
    const name = specifier && /^(@[^/]+\/)?[^/]+/.exec(specifier)![0];
    const target = all.find(({ index }) => index.name === name);
    if (!name || (target ? target.importable : installed(name, directory) || !installed(name, library.root))) {
      return reference;
    }
    // pnpm hides a dependency's dependencies from the app. A library's entry is then imported by its path.
    if (!target) return undefined;
    const resolved = app.program.resolveModule(specifier, target.root, 'import');
    return resolved?.startsWith(`${target.root}/`)
      ? { ...rest, file: fromApp(target.folder + resolved.slice(target.root.length)) }
      : undefined;
  };
  const declarations = Object.entries(library.index.model.declarations).map(
    ([id, declaration]): [string, Declaration] => {
      const { asType, asValue } = declaration;
      const [type, value] = [asType && locate(asType), asValue && locate(asValue)];
      return [id, { ...unreached(declaration), ...(type && { asType: type }), ...(value && { asValue: value }) }];
    },
  );
  return { ...library.index.model, declarations: Object.fromEntries(declarations) };
}
