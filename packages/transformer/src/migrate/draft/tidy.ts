import { ts } from 'ts-morph';
import { importedBy } from '../loading/steps.js';
import { findAll, hasModifier, isReference, nameOf } from '../source/syntax.js';
import { closeGaps, removal, spliced, startWithComments, type Splice } from './splices.js';

export const parse = (path: string, text: string): ts.SourceFile =>
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);

export const namesUsedIn = (file: ts.SourceFile): Set<string> =>
  new Set(findAll(file, isReference, ts.isImportDeclaration).map(({ text }) => text));

/** Whether taking a declaration out changes nothing. */
function isQuiet(statement: ts.Statement): boolean {
  if (!ts.isVariableStatement(statement)) {
    return (
      ts.isFunctionDeclaration(statement) ||
      ts.isEnumDeclaration(statement) ||
      ts.isTypeAliasDeclaration(statement) ||
      ts.isInterfaceDeclaration(statement)
    );
  }
  const calls = findAll(statement, ts.isCallOrNewExpression, ts.isFunctionLike);
  return (
    statement.declarationList.declarations.length === 1 &&
    calls.every(({ expression }) => /^(Symbol(\.for)?|Token)$/.test(expression.getText()))
  );
}

function trimImport(
  node: ts.ImportDeclaration,
  isUnused: (name: string) => boolean,
  acts: (specifier: string) => boolean,
): Splice[] {
  const all = importedBy(node).map(([local]) => local);
  const unused = all.filter(({ text }) => isUnused(text));
  if (unused.length === 0) return [];
  const clause = node.importClause!;
  if (unused.length === all.length) {
    const isKept = !clause.isTypeOnly && acts((node.moduleSpecifier as ts.StringLiteral).text);
    return [isKept ? [clause.getStart(), node.moduleSpecifier.getStart(), ''] : removal(node)];
  }
  const named = all.map(({ parent }) => parent).filter(ts.isImportSpecifier);
  const kept = named.filter(({ name }) => !unused.includes(name));
  const first: Splice[] =
    clause.name && unused.includes(clause.name) ? [[clause.name.getStart(), clause.namedBindings!.getStart(), '']] : [];
  if (kept.length === 0) return first.length ? first : [[clause.name!.end, clause.end, '']];
  if (node.getText().includes('\n')) {
    return [...first, ...named.filter((one) => !kept.includes(one)).map((one) => removal(one))];
  }
  return [...first, [named[0]!.getStart(), named.at(-1)!.end, kept.map((one) => one.getText()).join(', ')]];
}

/**
 * Takes out the imports and the private declarations that were `used` and no longer are. The import of a module that
 * `acts` when it loads stays, with no names. `isSpare` allows an exported declaration to go too.
 */
export function tidy(
  path: string,
  text: string,
  used: ReadonlySet<string>,
  acts: (specifier: string) => boolean,
  isSpare: (statement: ts.Statement, name: string) => boolean,
): string {
  const file = parse(path, text);
  const now = namesUsedIn(file);
  const isUnused = (name: string): boolean => used.has(name) && !now.has(name);
  const splices = file.statements.flatMap((statement): Splice[] => {
    if (ts.isImportDeclaration(statement)) return trimImport(statement, isUnused, acts);
    const declaration = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0]! : statement;
    const name = nameOf(declaration);
    const isDead = hasModifier(declaration, ts.ModifierFlags.Export)
      ? !now.has(name) && isSpare(statement, name)
      : isUnused(name);
    return isDead && isQuiet(statement) ? [removal(statement, startWithComments(statement))] : [];
  });
  return splices.length ? tidy(path, spliced(text, closeGaps(text, splices)), used, acts, isSpare) : text;
}
