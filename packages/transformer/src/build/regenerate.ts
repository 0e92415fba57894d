import { statSync } from 'node:fs';
import type ts from 'typescript';
import type { TypeScript } from '../read/compiler.js';
import { classicProgram } from './compilers/classic.js';
import { generate, type Build } from './generate.js';
import { outline } from './outline.js';

interface Round {
  readonly program: ts.Program;
  readonly settings: string;
  readonly stamps: string;
  readonly build: Build;
}

/** The last round of each project that is being watched. */
const rounds = new Map<unknown, Round>();

const stampsOf = ({ inputs }: Build): string =>
  [...inputs].map((path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs).join();

/** Like `generate`, but under `--watch` an edit that stays inside function bodies reuses the last build. */
export function regenerate(ts: TypeScript, program: ts.Program, host: ts.CompilerHost, entry: object): Build {
  const options = program.getCompilerOptions();
  const afresh = (): Build => generate(classicProgram(ts, program, host), entry);
  if (!options.watch) return afresh();
  const settings = JSON.stringify([options, entry]);
  const last = rounds.get(options.configFilePath);
  // Errors and a library's index hold line numbers, which any edit may move.
  const isReusable =
    last?.settings === settings &&
    last.build.problems.length === 0 &&
    !('library' in entry) &&
    last.stamps === stampsOf(last.build);
  const build = isReusable && hasSameOutline(ts, last.program, program) ? last.build : afresh();
  rounds.set(options.configFilePath, { program, settings, build, stamps: stampsOf(build) });
  return build;
}

function hasSameOutline(ts: TypeScript, before: ts.Program, after: ts.Program): boolean {
  const [old, files] = [before.getSourceFiles(), after.getSourceFiles()];
  return (
    old.length === files.length &&
    files.every(
      (file, index) =>
        file === old[index] ||
        (file.fileName === old[index]!.fileName && outline(ts, after, file) === outline(ts, before, old[index]!)),
    )
  );
}
