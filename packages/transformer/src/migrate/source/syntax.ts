import { ts } from 'ts-morph';

/** The nodes below one that pass a test, in order. Nothing inside a node that `skips` names is looked at. */
export function findAll<T extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is T,
  skips?: (node: ts.Node) => boolean,
): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (node !== root && skips?.(node)) return;
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

const isWrapper = (node: ts.Node): node is ts.Node & { expression: ts.Expression } =>
  ts.isParenthesizedExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  ts.isNonNullExpression(node);

/** An expression without its parentheses and assertions. */
export const unwrap = (node: ts.Node): ts.Node => (isWrapper(node) ? unwrap(node.expression) : node);

/** An expression with its parentheses and assertions. */
export const wrapped = (node: ts.Node): ts.Node =>
  node.parent && isWrapper(node.parent) ? wrapped(node.parent) : node;

export const contains = (outer: ts.Node, inner: ts.Node): boolean =>
  ts.findAncestor(inner, (node) => node === outer) !== undefined;

export const isAssignment = (node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

export const hasModifier = (node: ts.Node, flag: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node as ts.Declaration) & flag) !== 0;

export const decoratorsOf = (node: ts.Node): readonly ts.Decorator[] =>
  (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];

export const nameOf = (node: ts.Node): string =>
  (node as ts.NamedDeclaration).name?.getText().replace(/^['"]|['"]$/g, '') ?? '';

/** A member of an object literal: its value, or the method itself. */
export function memberOf(object: ts.Node | undefined, name: string): ts.Node | undefined {
  const literal = object && unwrap(object);
  const member =
    literal && ts.isObjectLiteralExpression(literal)
      ? literal.properties.find((one) => nameOf(one) === name)
      : undefined;
  if (member && ts.isPropertyAssignment(member)) return member.initializer;
  return member && ts.isShorthandPropertyAssignment(member) ? member.name : member;
}

/** Whether something is an object literal with no members but these. */
export function hasOnly(object: ts.Node, ...names: string[]): boolean {
  const literal = unwrap(object);
  return ts.isObjectLiteralExpression(literal) && literal.properties.every((one) => names.includes(nameOf(one)));
}

export const isTrue = (node: ts.Node | undefined): boolean => node?.kind === ts.SyntaxKind.TrueKeyword;

/** Whether what is inside a node runs later than the code around it. */
export const isDeferred = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) || (ts.isPropertyDeclaration(node) && !hasModifier(node, ts.ModifierFlags.Static));

/** The function, field or file that a node runs as part of. */
export const scopeOf = (node: ts.Node): ts.Node => ts.findAncestor(node.parent, isDeferred) ?? node.getSourceFile();

export type Closure = ts.ArrowFunction | ts.FunctionExpression | ts.MethodDeclaration;

export const isClosure = (node: ts.Node): node is Closure =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isMethodDeclaration(node);

/** The statement of a file or of a function's body that a node is in. */
export function topStatementOf(node: ts.Node): ts.Node | undefined {
  const scope = scopeOf(node);
  return ts.findAncestor(
    node,
    ({ parent }) =>
      parent && (ts.isSourceFile(scope) ? parent === scope : ts.isBlock(parent) && parent.parent === scope),
  );
}

export const statementsOf = (scope: ts.Node): readonly ts.Statement[] =>
  (ts.isSourceFile(scope) ? scope : ((scope as ts.FunctionDeclaration).body as Partial<ts.Block> | undefined))
    ?.statements ?? [];

/** Whether an identifier names a variable, a class or a type, and not a member or its own declaration. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const parent = node.parent as ts.Node &
    Partial<Record<'name' | 'propertyName' | 'label' | 'qualifier' | 'right', ts.Node>>;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) {
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  }
  return ![
    parent.name,
    parent.propertyName,
    parent.label,
    parent.qualifier,
    ts.isQualifiedName(parent) && parent.right,
  ].includes(node);
}

/** Whether a node is part of a type, and so gone at run time. */
export function isInType(node: ts.Node): boolean {
  const type = ts.findAncestor(node, ts.isTypeNode);
  if (!type || !ts.isExpressionWithTypeArguments(type)) return type !== undefined;
  const { parent } = type;
  return (
    ts.isHeritageClause(parent) &&
    (parent.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(parent.parent))
  );
}

/** The expressions that a function gives. */
export function resultsOf(closure: ts.Node): ts.Expression[] {
  const { body } = closure as ts.FunctionLikeDeclaration;
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  return findAll(body, ts.isReturnStatement, ts.isFunctionLike).flatMap(({ expression }) => expression ?? []);
}

/** The text of a node, with what `replace` gives in place of some of its parts. */
export function textWith(root: ts.Node, replace: (node: ts.Node) => string | undefined): string {
  const { text } = root.getSourceFile();
  let [result, done] = ['', root.getStart()];
  const visit = (node: ts.Node): void => {
    const other = replace(node);
    if (other === undefined) return node.forEachChild(visit);
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node !== root && other !== node.getText();
    result += text.slice(done, node.getStart()) + (isShorthand ? `${node.getText()}: ` : '') + other;
    done = node.end;
  };
  visit(root);
  return result + text.slice(done, root.end);
}

/** A type without `null` and `undefined`. */
export function presentIn(type: ts.TypeNode): ts.TypeNode {
  const present = ts.isUnionTypeNode(type) ? type.types.filter((one) => !/^(undefined|null)$/.test(one.getText())) : [];
  return present.length === 1 ? present[0]! : type;
}
