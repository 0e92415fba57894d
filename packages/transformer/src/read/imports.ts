import type ts from 'typescript';
import { RUNTIME } from '../model/type-ref.js';
import type { Syntax } from './compiler.js';
import type { Project } from './project.js';
import { findAll } from './syntax.js';

/** A name that an import declares. The clause stands for the default import. */
export type Binding = ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier | ts.ImportEqualsDeclaration;

/** The module that a statement imports or re-exports from. */
export function specifierOf(ts: Syntax, statement: ts.Statement): ts.StringLiteral | undefined {
  let specifier: ts.Expression | undefined;
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
    specifier = statement.moduleSpecifier;
  } else if (ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference)) {
    specifier = statement.moduleReference.expression;
  }
  return specifier && ts.isStringLiteral(specifier) ? specifier : undefined;
}

export function bindingsOf(ts: Syntax, statement: ts.Statement): readonly Binding[] {
  if (ts.isImportEqualsDeclaration(statement)) return specifierOf(ts, statement) ? [statement] : [];
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const own = clause?.name ? [clause] : [];
  const named = clause?.namedBindings;
  if (!named) return own;
  return ts.isNamespaceImport(named) ? [...own, named] : [...own, ...named.elements];
}

/** Whether a statement imports from the runtime or one of its subpaths. */
export function isFromRuntime(ts: Syntax, statement: ts.Statement): boolean {
  return `${specifierOf(ts, statement)?.text}/`.startsWith(`${RUNTIME}/`);
}

/** Whether a specifier is one of the aliases in the compiler option `paths`. */
export function matchesPaths({ program }: Project, specifier: string): boolean {
  return Object.keys(program.options.paths ?? {}).some((pattern) => {
    const [prefix, suffix] = pattern.split('*');
    return suffix === undefined
      ? specifier === prefix
      : prefix !== '' && specifier.startsWith(prefix!) && specifier.endsWith(suffix);
  });
}

/** The names that a file uses as values. It does not look into the nodes that `skips` passes. */
export function valuesIn(ts: Syntax, file: ts.SourceFile, skips?: (node: ts.Node) => boolean): ts.Identifier[] {
  const isTypeOnly = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword) ||
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node));
  return findAll(ts, file, ts.isIdentifier, (node) => isTypeOnly(node) || Boolean(skips?.(node)));
}

/** Those of them that it imports. */
export function valuesImportedBy(ts: Syntax, file: ts.SourceFile): string[] {
  const used = new Set(valuesIn(ts, file).map(({ text }) => text));
  return file.statements
    .flatMap((statement) => bindingsOf(ts, statement))
    .map(({ name }) => name!.text)
    .filter((name) => used.has(name));
}
