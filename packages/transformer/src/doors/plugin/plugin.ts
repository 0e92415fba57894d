import type ts from 'typescript';
import { isError, problemText, type Problem } from '../../model/problem.js';
import type { TypeScript } from '../../read/compiler.js';
import { ClassicCompiler } from '../../build/compilers/classic.js';
import { classicProgram } from '../../build/compilers/classic-program.js';
import { printWarnings, toDiagnostic } from '../../build/diagnostics.js';
import { eraser, erasuresIn } from '../../build/erase.js';
import { writeFiles } from '../../build/output.js';
import { withCurrentRoots, withGenerated } from '../../build/overlay.js';
import { regenerate } from '../../build/regenerate.js';

/** The builds whose files are on disk. A watcher may use one for many rounds. */
const written = new WeakSet<object>();

/** The ts-patch program transformer: generates the files, adds them and the errors to the program, and erases markers. */
export function transformProgram(
  first: ts.Program,
  given: ts.CompilerHost | undefined,
  entry: object,
  extras: { ts: TypeScript },
): ts.Program {
  if (typeof extras?.ts !== 'object' || !('transformProgram' in entry)) {
    throw new Error(
      problemText({
        id: 'invalid-option',
        message: 'the plugin entry for @prewire/transformer needs "transformProgram": true.',
      }),
    );
  }
  const { ts } = extras;
  if (parseInt(ts.version) < 5) {
    throw new Error(
      `Prewire's plugin needs TypeScript 5.9 or 6, and this is ${ts.version}. \`prewire build\` works with any.`,
    );
  }
  const host = given ?? ts.createCompilerHost(first.getCompilerOptions());
  if (!isWholeProject(ts, first, host)) return first;
  const program = withCurrentRoots(ts, first, host);
  const build = regenerate(ts, program, host, entry);
  const complete = withGenerated(ts, program, host, build);
  const unwritten = complete === program && written.has(build) ? [] : writeFiles(build.directory, build.files).problems;
  if (unwritten.length === 0) written.add(build);
  const result = unwritten.length ? program : complete;
  const problems = [...unwritten, ...build.problems];
  // `tsc` fails on any diagnostic, so a warning cannot be one.
  printWarnings(problems);
  addErrors(ts, result, build.directory, problems.filter(isError));
  const emit = result.emit.bind(result) as (...args: unknown[]) => ts.EmitResult;
  let erase: ts.TransformerFactory<ts.SourceFile> | undefined;
  result.emit = (file, write, token, onlyDeclarations, transformers, ...rest) => {
    erase ??= eraser(ts, erasuresIn(classicProgram(ts, result, host)));
    return emit(
      file,
      write,
      token,
      onlyDeclarations,
      { ...transformers, before: [erase, ...(transformers?.before ?? [])] },
      ...rest,
    );
  };
  return result;
}

/** A patched compiler also runs plugins for tools that compile a file or two, which must not shrink the container. */
function isWholeProject(ts: TypeScript, program: ts.Program, host: ts.CompilerHost): boolean {
  const { noResolve, configFilePath } = program.getCompilerOptions();
  if (noResolve) return false;
  const isCommandLine = host.jsDocParsingMode === ts.JSDocParsingMode.ParseForTypeErrors;
  if (isCommandLine || typeof configFilePath !== 'string') return true;
  return new ClassicCompiler(ts)
    .readConfig(configFilePath)
    .fileNames.every((path) => program.getSourceFile(path) || path.includes('.generated.'));
}

/**
 * Wiring errors count as global ones, because an incremental build keeps each file's errors until that file changes.
 * `tsc` skips the type errors once there is a global one, so they are passed along here.
 */
function addErrors(ts: TypeScript, program: ts.Program, directory: string, errors: readonly Problem[]): void {
  if (errors.length === 0) return;
  const getGlobal = program.getGlobalDiagnostics.bind(program);
  program.getGlobalDiagnostics = (token) => {
    const typeErrors = program.getSemanticDiagnostics(undefined, token);
    const shown = typeErrors.length ? errors.filter(({ echo }) => !echo) : errors;
    return [
      ...getGlobal(token),
      ...shown.map((problem) => toDiagnostic(ts, program, directory, problem)),
      ...typeErrors,
    ];
  };
}
