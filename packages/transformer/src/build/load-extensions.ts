import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { BUILT_IN } from '../features/built-in.js';
import type { Extension } from '../extension/extension.js';
import { invalidOption, type OptionProblem } from '../model/options.js';
import type { Program } from '../read/compiler.js';

/** A hook of a user's extension threw. */
export class ExtensionFailure extends Error {}

/** Loads the modules of the `extensions` option. One that is written in TypeScript is compiled on its own. */
export function loadExtensions(
  program: Program,
  directory: string,
  specifiers: readonly string[],
): { extensions: Extension[]; paths: string[]; problems: OptionProblem[] } {
  const paths: string[] = [];
  const extensions: Extension[] = [];
  const problems: OptionProblem[] = [];
  for (const specifier of specifiers) {
    const refuse = (reason: string, fix: string): void =>
      void problems.push(invalidOption(specifier, `the extension '${specifier}' ${reason}`, fix));
    try {
      paths.push(createRequire(`${directory}/tsconfig.json`).resolve(specifier));
      const loaded = load(program, paths.at(-1)!) as { default?: unknown } | undefined;
      const extension = (loaded?.default ?? loaded) as Extension | undefined;
      if (typeof extension !== 'object' || typeof extension?.name !== 'string') {
        refuse('has no extension as its default export.', "Export an object with a 'name'.");
      } else if ([...BUILT_IN, ...extensions].some(({ name }) => name === extension.name)) {
        refuse(`is named '${extension.name}', like another.`, 'Give it a name of its own.');
      } else extensions.push(blaming(extension));
    } catch (error) {
      refuse(
        `could not be loaded: ${(error as Error).message.split('\n')[0]}`,
        'Give a package, or a path from the folder of tsconfig.json.',
      );
    }
  }
  return { extensions, paths, problems };
}

function load(program: Program, path: string): unknown {
  const requireHere = createRequire(path);
  if (!/\.[mc]?ts$/.test(path)) return requireHere(path);
  const outputText = program.transpile(readFileSync(path, 'utf8'));
  const module = { exports: {} };
  compileFunction(outputText, ['exports', 'require', 'module'], { filename: path })(
    module.exports,
    requireHere,
    module,
  );
  return module.exports;
}

/** Makes each hook name its extension when it throws. */
function blaming(extension: Extension): Extension {
  return new Proxy(extension, {
    get(target, hook: keyof Extension): unknown {
      const value = target[hook];
      if (typeof value !== 'function') return value;
      return (...args: unknown[]): unknown => {
        try {
          return Reflect.apply(value, target, args);
        } catch (error) {
          throw new ExtensionFailure(
            `the extension '${target.name}' threw in '${hook}': ${(error as Error)?.message ?? String(error)}`,
          );
        }
      };
    },
  });
}
