import { posix } from 'node:path';
import type { Model, Reference } from '../model/model.js';
import type { ModuleStyle } from '../model/module-style.js';
import { moduleOfId } from '../model/type-ref.js';
import { ImportGraph } from './import-graph.js';
import { matchesPaths, specifierOf } from './imports.js';
import type { Project } from './project.js';

/** Works out how a generated file must write its imports, for them to compile and to load. */
export function readModuleStyle(project: Project, output: string, model: Model): ModuleStyle {
  const { ts, program } = project;
  const { options, module } = program;
  const isNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  const commonJs = isNode
    ? !project.isModule(posix.join(project.directory, output))
    : output.endsWith('.cts') || (module === ts.ModuleKind.CommonJS && !output.endsWith('.mts'));
  const graph = new ImportGraph(project);
  return {
    extension: extensionOf(project, commonJs, isNode),
    preservesJsx: options.jsx === ts.JsxEmit.Preserve,
    commonJs,
    rejectsImports: commonJs && Boolean(options.verbatimModuleSyntax),
    requiresModules: !isNode || module > ts.ModuleKind.Node18,
    wrappedDefaults: isNode && !commonJs ? wrappedDefaults(project, model) : [],
    cycles: graph.safeEntries().map(({ entry, files }) => ({
      entry: project.relative(entry),
      reachedFrom: [...graph.leadingTo(files)].map((file) => project.relative(file)),
    })),
  };
}

/** Where the choice is free, the project's habit is followed: its bundler or test runner may depend on it. */
function extensionOf(project: Project, commonJs: boolean, isNode: boolean): ModuleStyle['extension'] {
  const { options } = project.program;
  // A hidden folder holds what some tool has written.
  const specifiers = project.files
    .filter((file) => !/(^|\/)\.[^./]/.test(project.relative(file)))
    .flatMap((file) => file.statements.flatMap((statement) => specifierOf(project.ts, statement)?.text ?? []))
    .filter(
      (specifier) =>
        (specifier.startsWith('.') || matchesPaths(project, specifier)) &&
        !/\.([mc][jt]s|json|s?css|svg|png|vue)$/.test(specifier),
    );
  const some = (pattern: RegExp): boolean => specifiers.some((specifier) => pattern.test(specifier));
  const allowsSource = options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions;
  if (allowsSource && some(/\.tsx?$/)) return 'source';
  return commonJs || (!isNode && specifiers.length > 0 && !some(/\.jsx?$/)) ? 'none' : 'emitted';
}

/** An ES module that imports the default of a CommonJS one is given all its exports, with `default` among them. */
function wrappedDefaults(project: Project, { declarations }: Model): string[] {
  const { program, directory, libraries } = project;
  const isWrapped = (id: string, { name, file, package: specifier }: Reference): boolean => {
    if (name !== 'default') return false;
    // Any other is imported just as the project's own files do it.
    const isLibrarys = libraries.some(({ index }) => `${moduleOfId(id)}/`.startsWith(`${index.name}/`));
    const path = file
      ? posix.join(directory, file)
      : isLibrarys && program.resolveModule(specifier!, directory, 'import');
    if (!path || (!isLibrarys && /\.d\.c?ts$/.test(path)) || project.isModule(path)) return false;
    return !/^\s*export\s*=/m.test(program.readFile(path) ?? '');
  };
  const references = Object.entries(declarations).flatMap(([id, { asType }]) =>
    asType && isWrapped(id, asType) ? [asType] : [],
  );
  return [...new Set(references.map((reference) => reference.file ?? reference.package!))];
}
