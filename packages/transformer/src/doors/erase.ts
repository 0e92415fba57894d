import type ts from 'typescript';
import { findErasures, isPure, type Binding, type Erasures } from '../read/erasures.js';
import { MarkerFinder } from '../read/markers.js';
import { Project, type TypeScript } from '../read/project.js';
import { directoryOf } from './generate.js';

/** Finds the markers of any file of a program. */
export function erasuresIn(
  ts: TypeScript,
  program: ts.Program,
  host: ts.ModuleResolutionHost,
): { project: Project; find(file: ts.SourceFile): Erasures | undefined } {
  const project = new Project(ts, program, host, directoryOf(program), [], () => false);
  const finder = new MarkerFinder(project);
  return { project, find: (file) => findErasures(project, finder, file) };
}

/**
 * Takes the markers out at emit. Once an import has been edited, TypeScript no longer drops the types from it, so
 * they are dropped here too.
 */
export function eraser({ project, find }: ReturnType<typeof erasuresIn>): ts.TransformerFactory<ts.SourceFile> {
  const { ts } = project;
  return (context) => (file) => {
    const erasures = find(ts.getOriginalNode(file) as ts.SourceFile);
    if (!erasures) return file;
    const { factory } = context;
    const trim = (node: ts.Statement, kept: ReadonlySet<Binding>): ts.Statement | undefined => {
      if (kept.size === 0 && isPure(project, node)) return undefined;
      if (!ts.isImportDeclaration(node)) return node;
      const clause = node.importClause!;
      const { namedBindings: named } = clause;
      const elements = named && ts.isNamedImports(named) ? named.elements.filter((element) => kept.has(element)) : [];
      const bindings =
        named && ts.isNamespaceImport(named)
          ? kept.has(named)
            ? named
            : undefined
          : elements.length
            ? factory.createNamedImports(elements)
            : undefined;
      const trimmed = kept.size
        ? factory.createImportClause(undefined, kept.has(clause) ? clause.name : undefined, bindings)
        : undefined;
      return factory.updateImportDeclaration(node, node.modifiers, trimmed, node.moduleSpecifier, node.attributes);
    };
    const holders = new Set<ts.Node>();
    for (const decorator of erasures.decorators)
      for (let node = decorator.parent; node && !holders.has(node); node = node.parent) holders.add(node);
    const visit = (node: ts.Node): ts.Node | undefined => {
      const original = ts.getOriginalNode(node);
      const kept = erasures.imports.get(original as ts.Statement);
      if (kept && original === node) return trim(node as ts.Statement, kept);
      return erasures.decorators.has(original)
        ? undefined
        : holders.has(original)
          ? ts.visitEachChild(node, visit, context)
          : node;
    };
    return ts.visitEachChild(file, visit, context);
  };
}
