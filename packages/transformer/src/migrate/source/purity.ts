import { ts } from 'ts-morph';
import type { Sources } from './sources.js';
import { hasModifier, isAssignment, isClosure, unwrap } from './syntax.js';
import { constructorOf, lineageOf, tokenOf } from './tokens.js';

/** Whether an expression does nothing, and gives the same whenever it is worked out. */
export function isTimeless(sources: Sources, expression: ts.Node, depth = 0): boolean {
  const node = unwrap(expression);
  const all = (parts: readonly ts.Node[] = []): boolean =>
    depth < 10 && parts.every((part) => isTimeless(sources, part, depth + 1));
  if (ts.isLiteralExpression(node) || isClosure(node) || /^(true|false|null|undefined)$/.test(node.getText())) {
    return true;
  }
  if (ts.isIdentifier(node)) return sources.assignmentsTo(sources.declarationOf(node) ?? node).length === 0;
  if (ts.isPropertyAccessExpression(node)) {
    return isClosure(sources.valueOf(node)) || tokenOf(sources, node) !== undefined;
  }
  if (ts.isNewExpression(node)) return all(node.arguments) && isPlainClass(sources, node.expression, all);
  const parts = partsOf(node);
  return parts !== undefined && all(parts);
}

/** The operands of an expression that does nothing of its own. */
function partsOf(node: ts.Node): readonly ts.Node[] | undefined {
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isPropertyAssignment(node)) return [node.initializer];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isTemplateExpression(node)) return node.templateSpans.map(({ expression }) => expression);
  if (ts.isPrefixUnaryExpression(node)) return /^(\+\+|--)/.test(node.getText()) ? undefined : [node.operand];
  return ts.isBinaryExpression(node) && !isAssignment(node) ? [node.left, node.right] : undefined;
}

/** Whether constructing a class only fills its fields. */
function isPlainClass(sources: Sources, callee: ts.Node, all: (parts: readonly ts.Node[]) => boolean): boolean {
  const declaration = sources.valueOf(callee);
  if (!ts.isClassDeclaration(declaration)) return /^(Weak)?(Map|Set)$/.test(callee.getText());
  return lineageOf(sources, declaration).every((one) => {
    if (!one || one.getSourceFile().isDeclarationFile) return false;
    const fields = one.members
      .filter(ts.isPropertyDeclaration)
      .filter((field) => !hasModifier(field, ts.ModifierFlags.Static));
    const steps =
      constructorOf(one)?.body?.statements.flatMap((statement) => fillersIn(statement) ?? [statement]) ?? [];
    return all([...fields.flatMap(({ initializer }) => initializer ?? []), ...steps]);
  });
}

/** The values of a statement that sets a field or calls `super`. */
export function fillersIn(statement: ts.Statement): readonly ts.Node[] | undefined {
  const step = ts.isExpressionStatement(statement) ? statement.expression : statement;
  if (isAssignment(step) && step.left.getText().startsWith('this.')) return [step.right];
  return ts.isCallExpression(step) && step.expression.kind === ts.SyntaxKind.SuperKeyword ? step.arguments : undefined;
}

/** Whether a statement only declares something. */
export function isInert(sources: Sources, statement: ts.Node): boolean {
  if (!ts.isVariableStatement(statement)) return /(Declaration|EmptyStatement)$/.test(ts.SyntaxKind[statement.kind]);
  return statement.declarationList.declarations.every(
    ({ name, initializer }) => ts.isIdentifier(name) && (!initializer || isTimeless(sources, initializer)),
  );
}
