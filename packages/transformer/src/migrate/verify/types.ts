import { createRequire } from 'node:module';
import type ts from 'typescript';
import { ClassicCompiler } from '../../build/compilers/classic.js';
import type { Config, Overlay } from '../../build/compilers/compiler.js';
import { bundled, versionIn } from '../../build/compilers/find.js';
import { groupBy } from '../../model/groups.js';
import type { TypeScript } from '../../read/compiler.js';

export interface TypeError {
  readonly path: string;
  readonly position: number;
  readonly code: number;
  readonly message: string;
}

/** The project's own TypeScript, however old, since that is what builds it. Version 7 takes no overlay of new files. */
export function checkerFor(configPath: string): ClassicCompiler {
  const major = parseInt(versionIn(configPath) ?? '7');
  return major < 7
    ? new ClassicCompiler(createRequire(configPath)('typescript') as TypeScript)
    : (bundled() as ClassicCompiler);
}

export function typeErrors(compiler: ClassicCompiler, config: Config, overlay?: Overlay): TypeError[] {
  const textOf = (message: string | ts.DiagnosticMessageChain): string =>
    typeof message === 'string' ? message : message.messageText;
  return compiler.check(config, overlay).map(({ file, start = 0, code, messageText }) => ({
    path: file?.fileName ?? config.path,
    position: start,
    code,
    message: textOf(messageText),
  }));
}

/** The errors that were not there before. Positions and the names of types shift, so they are counted by file and code. */
export function added(before: readonly TypeError[], after: readonly TypeError[]): TypeError[] {
  const keyOf = ({ path, code }: TypeError): string => `${code} ${path}`;
  const known = groupBy(before, keyOf);
  return [...groupBy(after, keyOf)].flatMap(([key, errors]) => {
    const old = known.get(key) ?? [];
    const unlike = errors.filter(({ message }) => !old.some((one) => one.message === message));
    if (errors.length <= old.length) return [];
    return unlike.length ? unlike : errors;
  });
}
