import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import type { Program } from '../read/compiler.js';
import type { Compiler, Config, Overlay } from './compilers/compiler.js';
import { digestOf, readText, writeWhole } from './disk.js';
import type { Build } from './generate.js';
import { hasSameOutline } from './outline.js';
import { upFrom } from './packages.js';

/** A build without its plans. */
export type Outcome = Omit<Build, 'containers' | 'inputs'> & { readonly inputs: Iterable<string> };

/** A source as a build has read it. `erased` is known only if some door has asked for that. */
export interface Source {
  readonly text: string;
  readonly erased?: { readonly text: string; readonly hasArguments: boolean } | null;
}

export type Sources = ReadonlyMap<string, Source>;

interface Stored {
  readonly key: string;
  readonly outcome: Outcome;
  readonly sources: readonly (readonly [path: string, source: Source])[];
  /** Every file of the program, the other files that count, and the digest of all that is no source. */
  readonly fileNames: readonly string[];
  readonly others: readonly string[];
  readonly digest: string;
}

export const overlayOf = (sources: Sources): Overlay =>
  new Map([...sources].flatMap(([path, { erased }]) => (erased ? [[path, erased.text]] : [])));

export const pathsOf = ({ directory, files }: Outcome): Set<string> =>
  new Set(files.map(({ path }) => posix.join(directory, path)));

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');

/** Stands for a set-up. Prewire's version does not tell two installs from git apart, so the time of this one's counts. */
export function keyOf({ kind, version }: Compiler, { path, options, plugins, fileNames, references }: Config): string {
  const hasSrc = existsSync(`${posix.dirname(path)}/src`);
  return hashOf(
    JSON.stringify([statSync(__filename).ctimeMs, kind, version, options, plugins, fileNames, references, hasSrc]),
  );
}

/** All that a build was made from, apart from its config and its sources. */
export function othersOf(outcome: Outcome, sources: Sources, fileNames: readonly string[]): string[] {
  const generated = pathsOf(outcome);
  // A `package.json` decides what an import leads to, and the format and the name of what lies below it.
  const folders = new Set([...new Set(fileNames.map((path) => posix.dirname(path)))].flatMap(upFrom));
  return [
    ...fileNames.filter((path) => !sources.has(path) && !generated.has(path)),
    ...outcome.inputs,
    ...[...folders].map((folder) => `${folder}/package.json`),
  ];
}

/** The last build of a project, on disk. It is used only if all that it was made from has the same content, or the same outline. */
export class Cache {
  private readonly path: string | undefined;
  private readonly begun = Date.now();

  constructor(
    private readonly compiler: Compiler,
    configPath: string,
  ) {
    const home = upFrom(posix.dirname(configPath))
      .flatMap((folder) => [`${folder}/node_modules`, `${folder}/.yarn/unplugged`])
      .find((folder) => existsSync(folder));
    this.path = home && `${home}/.cache/prewire/${hashOf(configPath).slice(0, 16)}`;
  }

  /** Gives the last outcome if it still holds, with a program in which the sources that have not changed are erased. */
  read(config: Config): { outcome: Outcome; sources: Sources; program: Program; changed: number } | undefined {
    const stored = this.open();
    if (stored?.key !== keyOf(this.compiler, config) || stored.digest !== digestOf(stored.others)) return undefined;
    const sources = new Map(stored.sources);
    const changed = stored.sources.flatMap(([path, { text: was }]) => {
      const text = readText(path);
      return text === was ? [] : [{ path, was, text }];
    });
    if (changed.some(({ text }) => text === undefined)) return undefined;
    for (const { path, text } of changed) sources.set(path, { text: text! });
    const loadWith = (side: 'was' | 'text'): Program =>
      this.compiler.load(
        config,
        new Map([...overlayOf(sources), ...changed.map((one) => [one.path, one[side]!] as const)]),
      );
    const before = changed.length ? loadWith('was') : undefined;
    const program = loadWith('text');
    const holds =
      [...program.fileNames()].sort().join() === stored.fileNames.join() &&
      changed.every(
        ({ path }) => before!.fileAt(path) && hasSameOutline(before!, program, path, stored.outcome.sensitivity!),
      );
    return holds ? { outcome: stored.outcome, sources, program, changed: changed.length } : undefined;
  }

  /** `program` has the generated files in it. */
  write(config: Config, outcome: Outcome, sources: Sources, program: Program): void {
    const { directory, files, problems, sensitivity, hasDecorators } = outcome;
    if (!this.path || !sensitivity) return;
    const fileNames = [...program.fileNames()].sort();
    const inputs = [...outcome.inputs];
    const others = othersOf(outcome, sources, fileNames);
    // What has changed since this build began may have been read before or after.
    if (others.some((path) => (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= this.begun)) return;
    const stored: Stored = {
      key: keyOf(this.compiler, config),
      outcome: { directory, files, problems, inputs, sensitivity, hasDecorators },
      sources: [...sources],
      fileNames,
      others,
      digest: digestOf(others),
    };
    const text = JSON.stringify(stored);
    try {
      writeWhole(this.path, `${hashOf(text)}\n${text}`);
    } catch {
      // Where nothing can be written, the next build takes longer and is just as right.
    }
  }

  private open(): Stored | undefined {
    const [checksum, text = ''] = (this.path && readText(this.path))?.split('\n') ?? [];
    return checksum === hashOf(text) ? (JSON.parse(text) as Stored) : undefined;
  }
}
