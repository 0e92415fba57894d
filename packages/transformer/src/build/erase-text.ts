import type ts from 'typescript';
import type { Erasures } from '../read/erasures.js';
import { isFromRuntime, type Binding } from '../read/imports.js';
import type { Project } from '../read/project.js';

/** Takes the markers out of a source's text. Everything else stays on its line and column, so source maps hold. */
export function eraseText(project: Project, file: ts.SourceFile, { decorators, imports }: Erasures): string {
  const edits = [
    ...[...decorators].map((node) => [node, ''] as const),
    ...[...imports].map(([node, kept]) => [node, importOf(project, node, kept)] as const),
  ];
  let result = '';
  for (const [node, replacement] of edits.sort(([a], [b]) => a.pos - b.pos)) {
    const blank = node.getText(file).replace(/[^\r\n]/g, ' ');
    // A semicolon keeps the member before, which may lack one, from running into a computed name or a generator.
    const filler =
      project.ts.isDecorator(node) &&
      !project.ts.isClassLike(node.parent) &&
      node.getStart(file) === node.parent.getStart(file)
        ? ';'
        : replacement;
    result += file.text.slice(result.length, node.getStart(file)) + overlay(blank, filler);
  }
  return result + file.text.slice(result.length);
}

/** Lays a text, which has the same line breaks or none, over blanks. */
const overlay = (blank: string, text: string): string => text + blank.slice(text.length);

function importOf(project: Project, node: ts.Statement, kept: ReadonlySet<Binding>): string {
  const { ts } = project;
  if (kept.size === 0 && isFromRuntime(ts, node)) return ';';
  if (!ts.isImportDeclaration(node)) return node.getText();
  const clause = node.importClause!;
  const start = node.getStart();
  const characters = node.getText().split('');
  const blank = (from: number, to: number): void => {
    for (let index = from - start; index < to - start; index++) {
      if (!/[\r\n]/.test(characters[index]!)) characters[index] = ' ';
    }
  };
  const { name, namedBindings: named } = clause;
  if (kept.size === 0) blank(clause.getStart(), node.moduleSpecifier.getStart());
  if (name && named && !kept.has(clause)) blank(name.getStart(), named.getStart());
  if (name && named && ts.isNamespaceImport(named) && !kept.has(named)) blank(name.end, named.end);
  if (named && ts.isNamedImports(named) && kept.size) {
    named.elements.forEach(
      (element, index) =>
        kept.has(element) || blank(element.getStart(), named.elements[index + 1]?.getStart() ?? named.end - 1),
    );
  }
  return characters.join('');
}
