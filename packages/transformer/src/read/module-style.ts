import { posix } from 'node:path';
import type { ModuleStyle } from '../model/module-style.js';
import { matchesPaths, specifierOf } from './imports.js';
import type { Project } from './project.js';

/** Works out how a generated file must write its imports, for them to compile and to load. */
export function readModuleStyle(project: Project, output: string): ModuleStyle {
  const { ts, program, host } = project;
  const options = program.getCompilerOptions();
  const module =
    options.module ??
    (ts.versionMajorMinor.startsWith('5.') && (options.target ?? 0) < ts.ScriptTarget.ES2015
      ? ts.ModuleKind.CommonJS
      : ts.ModuleKind.ESNext);
  const isNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  const implied = ts.getImpliedNodeFormatForFile(posix.join(project.directory, output), undefined, host, options);
  const commonJs = isNode
    ? implied !== ts.ModuleKind.ESNext
    : output.endsWith('.cts') || (module === ts.ModuleKind.CommonJS && !output.endsWith('.mts'));
  const specifiers = project.files
    .flatMap((file) => file.statements.flatMap((statement) => specifierOf(ts, statement)?.text ?? []))
    .filter(
      (specifier) =>
        (specifier.startsWith('.') || matchesPaths(project, specifier)) &&
        !/\.([mc][jt]s|json|s?css|svg|png|vue)$/.test(specifier),
    );
  const some = (pattern: RegExp): boolean => specifiers.some((specifier) => pattern.test(specifier));
  const allowsSource = options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions;
  // Where the choice is free, the project's habit is followed: its bundler or test runner may depend on it.
  const bare = commonJs || (!isNode && specifiers.length > 0 && !some(/\.jsx?$/));
  const ofEmitted = bare ? 'none' : 'emitted';
  return {
    extension: allowsSource && some(/\.tsx?$/) ? 'source' : ofEmitted,
    preservesJsx: options.jsx === ts.JsxEmit.Preserve,
    commonJs,
    rejectsImports: commonJs && Boolean(options.verbatimModuleSyntax),
    requiresModules: !isNode || module > ts.ModuleKind.Node18,
  };
}
