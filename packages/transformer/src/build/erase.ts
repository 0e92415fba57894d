import type ts from 'typescript';
import type { Program, TypeScript } from '../read/compiler.js';
import { findErasures, type Erasures } from '../read/erasures.js';
import { ImportGraph } from '../read/import-graph.js';
import { isFromRuntime, type Binding } from '../read/imports.js';
import { MarkerFinder } from '../read/markers.js';
import { Project } from '../read/project.js';
import { isGenerated } from './output.js';

/** Finds the markers of any file of a program. */
export function erasuresIn(program: Program): { project: Project; find(file: ts.SourceFile): Erasures | undefined } {
  const project = new Project(program, [], ({ text }) => isGenerated(text));
  const graph = new ImportGraph(project);
  const finder = new MarkerFinder(project);
  return { project, find: (file) => findErasures(project, finder, graph, file) };
}

/**
 * Takes the markers out at emit. Once an import has been edited, TypeScript no longer drops the types from it, so
 * they are dropped here too.
 */
export function eraser(ts: TypeScript, { find }: ReturnType<typeof erasuresIn>): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const erasures = find(ts.getOriginalNode(file) as ts.SourceFile);
    if (!erasures) return file;
    const holders = new Set<ts.Node>();
    for (const decorator of erasures.decorators) {
      for (let node = decorator.parent; node && !holders.has(node); node = node.parent) holders.add(node);
    }
    const visit = (node: ts.Node): ts.Node | undefined => {
      const original = ts.getOriginalNode(node);
      const kept = erasures.imports.get(original as ts.Statement);
      if (kept && original === node) return trimImport(ts, context.factory, node as ts.Statement, kept);
      if (erasures.decorators.has(original)) return undefined;
      return holders.has(original) ? ts.visitEachChild(node, visit, context) : node;
    };
    return ts.visitEachChild(file, visit, context);
  };
}

/** The runtime has no side effects. Any other module is still loaded when nothing is taken from it. */
function trimImport(
  ts: TypeScript,
  factory: ts.NodeFactory,
  node: ts.Statement,
  kept: ReadonlySet<Binding>,
): ts.Statement | undefined {
  if (kept.size === 0 && isFromRuntime(ts, node)) return undefined;
  if (!ts.isImportDeclaration(node)) return node;
  const name = [...kept].find(ts.isImportClause)?.name;
  const elements = [...kept].filter(ts.isImportSpecifier);
  const named = elements.length ? factory.createNamedImports(elements) : [...kept].find(ts.isNamespaceImport);
  const clause = kept.size ? factory.createImportClause(undefined, name, named) : undefined;
  return factory.updateImportDeclaration(node, node.modifiers, clause, node.moduleSpecifier, node.attributes);
}
