import { createRequire } from 'node:module';
import type ts from 'typescript';
import type { TypeScript } from '../../read/compiler.js';
import type { Compiler } from './compiler.js';
import type { Modules } from './native-api.js';

// Each compiler is loaded only if it is the one to use.
const own = createRequire(__filename);
const classic = (): typeof import('./classic.js') => own('./classic.js') as typeof import('./classic.js');

/** The version of a project's own TypeScript, if it has one. */
export function versionIn(configPath: string): string | undefined {
  try {
    return (createRequire(configPath)('typescript/package.json') as { version: string }).version;
  } catch {
    return undefined;
  }
}

/** The project's own TypeScript, if Prewire can read through that, and otherwise the one inside ts-morph. */
export function findCompiler(configPath: string): Compiler {
  const load = createRequire(configPath);
  const version = versionIn(configPath) ?? '0.0';
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major > 7 || (major === 7 && minor >= 1)) {
    const modules = {
      sync: load('typescript/sync'),
      ast: load('typescript/ast'),
      fs: load('typescript/fs'),
    } as Modules;
    return new (own('./native.js') as typeof import('./native.js')).NativeCompiler(modules, version);
  }
  return major === 6 || (major === 5 && minor >= 9)
    ? new (classic().ClassicCompiler)(load('typescript') as TypeScript)
    : bundled();
}

export function bundled(): Compiler {
  const common = own('@ts-morph/common') as typeof import('@ts-morph/common');
  const ts = common.ts as unknown as TypeScript;
  const folder = common.libFolderInMemoryPath;
  const libraries = new Map(common.getLibFiles().map(({ fileName, text }) => [`${folder}/${fileName}`, text]));
  return new (classic().ClassicCompiler)(ts, 'bundled', (options: ts.CompilerOptions) => {
    const host = ts.createCompilerHost(options);
    host.getDefaultLibLocation = (): string => folder;
    host.getDefaultLibFileName = (): string => `${folder}/${ts.getDefaultLibFileName(options)}`;
    host.fileExists = (path): boolean => libraries.has(path) || ts.sys.fileExists(path);
    host.readFile = (path): string | undefined => libraries.get(path) ?? ts.sys.readFile(path);
    return host;
  });
}
