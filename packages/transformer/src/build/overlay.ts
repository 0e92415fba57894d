import { posix } from 'node:path';
import type ts from 'typescript';
import { absoluteIn } from '../read/paths.js';
import type { TypeScript } from '../read/compiler.js';
import { ClassicCompiler } from './compilers/classic.js';
import type { Build } from './generate.js';
import { sameText } from './output.js';

/** The parts of a host and a source file that the compiler has but does not declare. */
type FullHost = ts.CompilerHost & { getSourceFileByPath?: unknown };
type FullFile = ts.SourceFile & { version?: string; redirectInfo?: unknown };

/** The program as it is once the generated files are in it. That is the same program if it already has them. */
export function withGenerated(
  ts: TypeScript,
  program: ts.Program,
  host: FullHost,
  { directory, files }: Build,
): ts.Program {
  const modules = files
    .filter(({ path }) => /\.[mc]?ts$/.test(path))
    .map(({ path, text }) => [posix.join(directory, path), text] as const);
  if (modules.every(([path, text]) => sameText(program.getSourceFile(path)?.text, text))) return program;
  const absolute = (path: string): string => absoluteIn(program.getCurrentDirectory(), path);
  const texts = new Map(modules);
  const overlay: FullHost = {
    ...host,
    getSourceFileByPath: undefined,
    fileExists: (path) => (texts.has(absolute(path)) ? texts.get(absolute(path)) !== undefined : host.fileExists(path)),
    directoryExists: (path) =>
      modules.some(([module]) => module.startsWith(`${absolute(path)}/`)) || (host.directoryExists?.(path) ?? true),
    getSourceFile(path, format, ...rest) {
      const text = texts.get(absolute(path));
      if (text !== undefined) {
        return Object.assign(ts.createSourceFile(path, text, format), { version: host.createHash?.(text) ?? text });
      }
      // A watching host caches for itself, and has to be asked in order to go on watching.
      const parsed = host.getSourceFileByPath ? undefined : (program.getSourceFile(path) as FullFile | undefined);
      return parsed && !parsed.redirectInfo ? parsed : host.getSourceFile(path, format, ...rest);
    },
  };
  if (host.resolveModuleNameLiterals) {
    // The host remembers that the generated files were not there.
    overlay.resolveModuleNameLiterals = (literals, from, redirected, own, file, reused) =>
      host.resolveModuleNameLiterals!(literals, from, redirected, own, file, reused).map((result, index) => {
        const literal = literals[index]!;
        if (result.resolvedModule) return result;
        return ts.resolveModuleName(
          literal.text,
          from,
          own,
          overlay,
          undefined,
          redirected,
          ts.getModeForUsageLocation(file, literal, own),
        );
      });
  }
  const roots = program.getRootFileNames().filter((path) => !texts.has(absolute(path)));
  return recreate(ts, program, overlay, [
    ...roots,
    ...modules.filter(([, text]) => text !== undefined).map(([path]) => path),
  ]);
}

/**
 * A watcher hears that a file is gone up to a second before it lists the folder again. For that round the program
 * would miss the file, and after a rename its component too, so the list is read afresh.
 */
export function withCurrentRoots(ts: TypeScript, program: ts.Program, host: ts.CompilerHost): ts.Program {
  const { watch, configFilePath } = program.getCompilerOptions();
  if (
    !watch ||
    typeof configFilePath !== 'string' ||
    program.getRootFileNames().every((path) => program.getSourceFile(path))
  ) {
    return program;
  }
  return recreate(ts, program, host, new ClassicCompiler(ts).readConfig(configFilePath).fileNames);
}

function recreate(
  ts: TypeScript,
  program: ts.Program,
  host: ts.CompilerHost,
  rootNames: readonly string[],
): ts.Program {
  return ts.createProgram({
    rootNames,
    host,
    options: program.getCompilerOptions(),
    projectReferences: program.getProjectReferences() ?? [],
    configFileParsingDiagnostics: program.getConfigFileParsingDiagnostics(),
  });
}
