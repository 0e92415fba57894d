import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type ts from 'typescript';
import { slashes } from '../read/paths.js';
import type { TypeScript } from '../read/compiler.js';

export const PLUGIN = '@prewire/transformer';

/** A fault of the user's set-up. Its message is all that needs to be shown. */
export class SetupError extends Error {}

/** The `tsconfig.json` that a path names, or the nearest one above the working directory. */
export function findConfig(given: string | undefined, cwd = process.cwd()): string {
  if (given !== undefined) {
    const path = resolve(cwd, given);
    const file = existsSync(path) && statSync(path).isDirectory() ? join(path, 'tsconfig.json') : path;
    if (!existsSync(file)) throw new SetupError(`There is no ${file}.`);
    return slashes(file);
  }
  for (let folder = resolve(cwd); ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'tsconfig.json'))) return slashes(join(folder, 'tsconfig.json'));
    if (dirname(folder) === folder) {
      throw new SetupError(`There is no tsconfig.json in ${cwd} or above it. Name one with -p.`);
    }
  }
}

export function readConfig(ts: TypeScript, path: string): ts.ParsedCommandLine {
  const fail = ({ messageText, file, start = 0 }: ts.Diagnostic): never => {
    const line = file ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : '';
    throw new SetupError(`${file?.fileName ?? path}${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  };
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: fail,
  })!;
  const isSyntax = ({ code }: ts.Diagnostic): boolean => code < 2000;
  const isBrokenExtends = ({ code }: ts.Diagnostic): boolean => code === 5083 || code === 6053;
  const fault = ts.getConfigFileParsingDiagnostics(config).find((error) => isSyntax(error) || isBrokenExtends(error));
  return fault ? fail(fault) : config;
}

/** The plugin's entry, which holds the options for every door. Without one, the defaults hold. */
export function pluginEntry({ plugins }: ts.CompilerOptions): object {
  const entries = (Array.isArray(plugins) ? plugins : []) as { transform?: string }[];
  return entries.find((entry) => entry?.transform === PLUGIN) ?? {};
}

/** A compiler, and the host that it needs. */
export interface Compiler {
  readonly ts: TypeScript;
  /** It is the one inside ts-morph. */
  readonly isBundled: boolean;
  createHost(options: ts.CompilerOptions): ts.CompilerHost;
}

/** The project's own TypeScript if it has an API. TypeScript 7 has none, and then the one inside ts-morph is used. */
export function loadCompiler(configPath: string): Compiler {
  let own: TypeScript | undefined;
  try {
    own = createRequire(configPath)('typescript') as TypeScript;
  } catch {
    // Not installed, or nothing that can be loaded.
  }
  if (typeof own?.createProgram === 'function') {
    return { ts: own, isBundled: false, createHost: (options) => own.createCompilerHost(options) };
  }
  const bundled = createRequire(__filename)('@ts-morph/common') as typeof import('@ts-morph/common');
  const ts = bundled.ts as unknown as TypeScript;
  const libraries = new Map(
    bundled.getLibFiles().map(({ fileName, text }) => [`${bundled.libFolderInMemoryPath}/${fileName}`, text]),
  );
  const createHost = (options: ts.CompilerOptions): ts.CompilerHost => {
    const host = ts.createCompilerHost(options);
    host.getDefaultLibLocation = (): string => bundled.libFolderInMemoryPath;
    host.getDefaultLibFileName = (): string => `${bundled.libFolderInMemoryPath}/${ts.getDefaultLibFileName(options)}`;
    host.fileExists = (path): boolean => libraries.has(path) || ts.sys.fileExists(path);
    host.readFile = (path): string | undefined => libraries.get(path) ?? ts.sys.readFile(path);
    return host;
  };
  return { ts, isBundled: true, createHost };
}

/** A config that only lists references, as Vite's templates have, stands for the one of them that uses Prewire. */
export function withSources(ts: TypeScript, path: string): string {
  const { fileNames, projectReferences = [] } = readConfig(ts, path);
  const referenced = fileNames.length
    ? []
    : projectReferences.map((reference) => ts.resolveProjectReferencePath(reference));
  const entries = referenced.map((one) => pluginEntry(readConfig(ts, one).options));
  const app = entries.findIndex((entry) => 'transform' in entry && !('library' in entry && entry.library));
  return referenced[Math.max(0, app)] ?? path;
}
