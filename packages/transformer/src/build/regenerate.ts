import type ts from 'typescript';
import type { TypeScript } from '../read/compiler.js';
import { classicProgram } from './compilers/classic-program.js';
import { ClassicCompiler } from './compilers/classic.js';
import { digestOf } from './disk.js';
import { generate, type Build } from './generate.js';
import { hasSameOutline } from './outline.js';

interface Round {
  readonly program: ts.Program;
  readonly settings: string;
  readonly digest: string;
  readonly build: Build;
}

/** The last round of each project that is being watched. */
const rounds = new Map<unknown, Round>();

/** Like `generate`, but under `--watch` an edit that stays inside function bodies reuses the last build. */
export function regenerate(ts: TypeScript, program: ts.Program, host: ts.CompilerHost, entry: object): Build {
  const options = program.getCompilerOptions();
  const current = classicProgram(ts, program, host);
  const afresh = (): Build => generate(current, entry, new ClassicCompiler(ts));
  if (!options.watch) return afresh();
  const settings = JSON.stringify([options, entry]);
  const last = rounds.get(options.configFilePath);
  const isCurrent = ({ program: before, build: { sensitivity } }: Round): boolean => {
    const [old, files] = [before.getSourceFiles(), program.getSourceFiles()];
    const isSame = (file: ts.SourceFile, index: number): boolean =>
      file === old[index] ||
      (file.fileName === old[index]!.fileName &&
        hasSameOutline(classicProgram(ts, before, host), current, file.fileName, sensitivity!));
    return sensitivity !== undefined && old.length === files.length && files.every(isSame);
  };
  const build =
    last?.settings === settings && last.digest === digestOf(last.build.inputs) && isCurrent(last)
      ? last.build
      : afresh();
  rounds.set(options.configFilePath, { program, settings, build, digest: digestOf(build.inputs) });
  return build;
}
