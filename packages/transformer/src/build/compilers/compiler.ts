import type ts from 'typescript';
import type { Problem } from '../../model/problem.js';
import type { Program } from '../../read/compiler.js';

/** A `tsconfig.json`, with all that it extends. Paths are absolute, with forward slashes. */
export interface Config {
  readonly path: string;
  readonly fileNames: readonly string[];
  readonly options: ts.CompilerOptions;
  readonly plugins: readonly unknown[];
  /** The configs of the projects that it refers to. */
  readonly references: readonly string[];
  readonly extended: readonly string[];
  /** The folders in which a new file may join the project. */
  readonly folders: readonly string[];
}

/** Texts that stand in for files, by path. */
export type Overlay = ReadonlyMap<string, string>;

/** The paths for which two overlays do not have the same text. */
export const differences = (a: Overlay, b: Overlay): string[] => [
  ...[...a.keys()].filter((path) => a.get(path) !== b.get(path)),
  ...[...b.keys()].filter((path) => !a.has(path)),
];

/** What is to be checked and emitted. */
export interface Job {
  readonly config: Config;
  /** The sources that have changed since the config was read. */
  readonly edited: Overlay;
  /** The sources without their markers. */
  readonly erased: Overlay;
  /** The files whose markers may hold a type error. */
  readonly withArguments: readonly string[];
  readonly errors: readonly Problem[];
  readonly pretty: boolean;
  /** A watcher will ask again, so what is checked and emitted is worth remembering. */
  readonly isRepeated: boolean;
}

/** What `tsc` would print, and its exit status. */
export interface Verdict {
  readonly text: string;
  readonly status: number;
}

/** Some TypeScript, with whatever it keeps from one build to the next. */
export interface Compiler {
  /** It is the project's own 5.9 or 6, its own 7.1 or later, or the one inside ts-morph. */
  readonly kind: 'classic' | 'native' | 'bundled';
  readonly version: string;
  readConfig(path: string): Config;
  /** The project as it is on disk now, or as an overlay has it. */
  load(config: Config, overlay?: Overlay): Program;
  compile(job: Job): Verdict;
  /** Gives a function from the path of a source to JavaScript that Node can run, with its source map in it. */
  runner(config: Config, erased: Overlay): (path: string, isModule: boolean) => string;
  /** Lets go of all programs but those that the next edit goes on from. */
  release(): void;
  close(): void;
}

/** A fault of the user's set-up. Its message is all that needs to be shown. */
export class SetupError extends Error {}

/** Whether a diagnostic says that a config cannot be read at all. */
export const isFatal = ({ code }: { code: number }): boolean => code < 2000 || code === 5083 || code === 6053;

/** The options that make a project's files runnable where they lie. `es2022` is that target, in the compiler's terms. */
export function runnable(options: ts.CompilerOptions, es2022: ts.ScriptTarget): ts.CompilerOptions {
  const dropped =
    /^(noEmit|emitDeclarationOnly|declaration|isolatedDeclarations|composite|incremental|tsBuildInfo|out|mapRoot|source)/;
  const kept = Object.fromEntries(Object.entries(options).filter(([name]) => !dropped.test(name)));
  // Node parses no decorators, and TypeScript leaves them in for a target of esnext.
  const isTooNew = (options.target ?? Infinity) > es2022;
  return {
    ...kept,
    inlineSourceMap: true,
    ...(isTooNew && { target: es2022, lib: options.lib ?? ['lib.esnext.full.d.ts'] }),
  };
}

export function verdictOf(listing: string, errors: number, isSkipped: boolean, pretty: boolean): Verdict {
  if (errors === 0) return { text: '', status: 0 };
  const summary = pretty ? `\n\nFound ${errors} error${errors === 1 ? '' : 's'}.\n` : '';
  return { text: listing.trimEnd() + summary, status: isSkipped ? 1 : 2 };
}

/** The diagnostics of the first phase that has any, as `tsc` goes about it. */
export function firstOf<Diagnostic>(...phases: (() => readonly Diagnostic[])[]): readonly Diagnostic[] {
  for (const phase of phases) {
    const found = phase();
    if (found.length) return found;
  }
  return [];
}
