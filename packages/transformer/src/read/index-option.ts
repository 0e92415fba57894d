import { posix } from 'node:path';
import { invalidOption, type OptionProblem } from '../model/options.js';
import { suggest } from '../model/spelling.js';
import type { Entity } from './compiler.js';
import type { Project } from './project.js';
import type { References } from './references.js';

/** Finds what the entries of the `index` option name. */
export function readIndexOption(
  project: Project,
  references: References,
  entries: readonly string[],
): { symbols: Entity[]; problems: OptionProblem[] } {
  const problems: OptionProblem[] = [];
  const symbols = entries.flatMap((entry) => {
    const split = entry.lastIndexOf('#');
    const [specifier, name] = [entry.slice(0, split), entry.slice(split + 1)];
    const modules = modulesOf(project, specifier);
    if (modules.length === 0) {
      const fix = 'Give a source file from the folder of tsconfig.json, or a package that some source imports.';
      problems.push(
        invalidOption(entry, `the 'index' option names '${specifier}', which is not part of this build.`, fix),
      );
      return [];
    }
    const exported = modules.flatMap((module) => project.checker.exportsOf(module));
    const found = exported.filter((symbol) => symbol.name === name);
    if (found.length === 0) {
      const names = exported.map((symbol) => symbol.name);
      problems.push(invalidOption(entry, `'${specifier}' does not export '${name}'.`, suggest(name, names)));
    }
    if (!specifier.startsWith('.')) {
      for (const symbol of found) references.given.add(symbol, { package: specifier, name }, false);
    }
    return found.flatMap((symbol) => project.resolve(symbol) ?? []);
  });
  return { symbols, problems };
}

function modulesOf({ program, checker, directory }: Project, specifier: string): Entity[] {
  const modes = ['import', 'require'] as const;
  const resolved = modes.map((mode) => program.resolveModule(specifier, directory, mode));
  const files = [posix.join(directory, specifier), ...resolved].flatMap((path) => (path && program.fileAt(path)) || []);
  const ambient = checker.ambientModules().filter(({ name }) => name === `"${specifier}"`);
  return [...new Set([...files.flatMap((file) => checker.symbolAt(file) ?? []), ...ambient])];
}
