// The few places where the syntax trees of TypeScript 6 and 7 differ, and small walks over either.
import type ts from 'typescript';
import type { Syntax } from './compiler.js';

type Marked = ts.Node & Partial<Record<'postfixToken' | 'questionToken' | 'exclamationToken', ts.Node | undefined>>;

/** Whether a member or a parameter has a `?`. */
export const hasQuestionMark = (ts: Syntax, { postfixToken, questionToken }: Marked): boolean =>
  (postfixToken ?? questionToken)?.kind === ts.SyntaxKind.QuestionToken;

export const hasExclamationMark = (ts: Syntax, { postfixToken, exclamationToken }: Marked): boolean =>
  (postfixToken ?? exclamationToken)?.kind === ts.SyntaxKind.ExclamationToken;

export const defaultOf = (node: ts.TypeParameterDeclaration & { defaultType?: ts.TypeNode }): ts.TypeNode | undefined =>
  node.defaultType ?? node.default;

/** Whether a declaration is `declare global { … }`. */
export const isGlobalBlock = (ts: Syntax, node: ts.ModuleDeclaration): boolean =>
  ts.isIdentifier(node.name) &&
  node.name.text === 'global' &&
  !/\b(namespace|module)\s*$/.test(node.getSourceFile().text.slice(node.getStart(), node.name.getStart()));

/** The name in a reference to a type, or in an item of `extends` or `implements`. */
export function referenceName(ts: Syntax, node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  return ts.isImportTypeNode(node) && !node.isTypeOf ? node.qualifier : undefined;
}

export function withoutParentheses(ts: Syntax, node: ts.TypeNode): ts.TypeNode {
  return ts.isParenthesizedTypeNode(node) ? withoutParentheses(ts, node.type) : node;
}

/** The nodes in a tree that pass a test, in order. It does not look into those that `skips` passes. */
export function findAll<Found extends ts.Node>(
  { forEachChild }: Syntax,
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
  skips?: (node: ts.Node) => boolean,
): Found[] {
  const found: Found[] = [];
  const waiting = [root];
  const push = (child: ts.Node): void => void waiting.push(child);
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (test(node)) found.push(node);
    if (node === root || !skips?.(node)) forEachChild(node, push);
  }
  return found.sort((a, b) => a.pos - b.pos || b.end - a.end);
}
