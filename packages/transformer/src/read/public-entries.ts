import type ts from 'typescript';
import { unreached, type Model } from '../model/model.js';
import type { Entity } from './compiler.js';
import { ExportTable } from './export-table.js';
import type { Identity } from './identity.js';
import { withoutExtension } from './paths.js';
import type { Project } from './project.js';

/** The fields of `package.json` that say what a package publishes. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly type?: string;
  readonly exports?: unknown;
  readonly main?: string;
  readonly module?: string;
  readonly types?: string;
  readonly scripts?: Readonly<Record<string, string>>;
  readonly files?: readonly string[];
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
}

function targetsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(targetsIn) : [];
}

/** The source files behind a package's public entries, by specifier, the shortest first. */
export function publicEntries(project: Project, identity: Identity, manifest: Manifest): Map<string, ts.SourceFile> {
  const { exports = [manifest.types, manifest.main, manifest.module], name } = manifest;
  const hasSubpaths = Object.keys(exports ?? {}).some((key) => key.startsWith('.'));
  const subpaths = hasSubpaths ? Object.entries(exports as object) : [['.', exports] as const];
  const stems = new Map(project.files.map((file) => [identity.stemOf(file), file]));
  const entries = new Map<string, ts.SourceFile>();
  for (const [subpath, value] of subpaths) {
    for (const target of targetsIn(value)) {
      // What lies between the package's root and the sources' layout depends on the build tool, so each tail is tried.
      const parts = withoutExtension(target).split('/');
      const tails = parts.map((_, index) => parts.slice(index).join('/'));
      for (const tail of tails) {
        const [prefix, suffix] = tail.split('*') as [string, string?];
        const matches = [...stems].filter(([stem]) =>
          suffix === undefined ? stem === prefix : stem.startsWith(prefix) && stem.endsWith(suffix),
        );
        for (const [stem, file] of matches) {
          const star =
            stem.slice(prefix.length, stem.length - (suffix?.length ?? 0)) + (target.endsWith('*') ? '.js' : '');
          const specifier = name + subpath.slice(1).replace('*', star);
          if (!entries.has(specifier)) entries.set(specifier, file);
        }
        if (matches.length) break;
      }
    }
  }
  return new Map([...entries].sort(([a], [b]) => a.length - b.length));
}

/** The declarations of a library, with the project's own reached from outside the package. */
export function publicDeclarations(
  project: Project,
  entries: ReadonlyMap<string, ts.SourceFile>,
  symbols: readonly (readonly [id: string, symbol: Entity])[],
  declarations: Model['declarations'],
): Model['declarations'] {
  const table = new ExportTable(project);
  for (const [specifier, file] of entries) {
    table.addModule(project.checker.symbolAt(file), { package: specifier });
  }
  const published = symbols.map(([id, symbol]) => {
    const declaration = declarations[id]!;
    return [
      id,
      declaration.asType?.file === undefined ? declaration : { ...unreached(declaration), ...table.get(symbol) },
    ] as const;
  });
  return Object.fromEntries(published);
}
