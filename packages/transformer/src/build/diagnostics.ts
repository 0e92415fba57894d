import { posix } from 'node:path';
import type ts from 'typescript';
import { problemCode, problemText, problemWithPlace, withPlaceInText, type Problem } from '../model/problem.js';
import type { TypeScript } from '../read/compiler.js';

/** A problem as TypeScript shows it. One in a library, whose source is not at hand, names its place in the text. */
export function toDiagnostic(ts: TypeScript, program: ts.Program, directory: string, problem: Problem): ts.Diagnostic {
  const { place } = problem;
  const path = place && posix.join(directory, place.file);
  const { configFile } = program.getCompilerOptions() as { configFile?: ts.SourceFile };
  const file =
    path === undefined
      ? undefined
      : (program.getSourceFile(path) ??
        (configFile && posix.basename(configFile.fileName) === place!.file ? configFile : undefined));
  const lineStart = file?.getLineStarts()[place!.line - 1];
  const located = file !== undefined && lineStart !== undefined;
  return {
    category: problem.warning ? ts.DiagnosticCategory.Warning : ts.DiagnosticCategory.Error,
    code: problemCode(problem),
    messageText: problemText(located ? problem : withPlaceInText(problem)),
    file: located ? file : undefined,
    start: located ? lineStart + place!.column - 1 : undefined,
    length: located ? place!.length : undefined,
  };
}

/** Prints the warnings among some problems, for a door whose host has no way to show one. */
export function printWarnings(problems: readonly Problem[]): void {
  for (const problem of problems.filter(({ warning }) => warning)) {
    console.warn(`warning: ${problemWithPlace(problem)}`);
  }
}
