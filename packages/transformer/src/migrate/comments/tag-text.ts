import type ts from 'typescript';
import type { Project } from '../../read/project.js';

/** An expression has no form in a tag. */
export class NoConstant extends Error {}

/** Writes an argument of a decorator as a tag takes it, on one line. The names that it links to are added to `linked`. */
export function tagText(project: Project, expression: ts.Expression, linked: Set<string>): string {
  const { ts } = project;
  const write = (inner: ts.Expression): string => tagText(project, inner, linked);
  const node = project.unwrap(expression);
  if (ts.isStringLiteralLike(node)) return quote(node.text);
  if (ts.isArrayLiteralExpression(node)) return `[${node.elements.map(write).join(', ')}]`;
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.length
      ? `{ ${node.properties.map((one) => memberText(project, one, write)).join(', ')} }`
      : '{}';
  }
  if (ts.isSpreadElement(node)) return `...${write(node.expression)}`;
  if (ts.isTemplateExpression(node)) {
    return [
      quote(node.head.text),
      ...node.templateSpans.flatMap((span) => [`(${write(span.expression)})`, quote(span.literal.text)]),
    ].join(' + ');
  }
  if (ts.isBinaryExpression(node)) {
    const text = `${write(node.left)} ${node.operatorToken.getText()} ${write(node.right)}`;
    return node === expression ? text : `(${text})`;
  }
  if (ts.isPrefixUnaryExpression(node)) return node.getText()[0] + write(node.operand);
  const text = node.getText();
  if (
    /^(true|false|null|undefined|NaN|Infinity|\.?\d[\w.+-]*)$/.test(text) ||
    (ts.isRegularExpressionLiteral(node) && !text.includes('*/'))
  ) {
    return text;
  }
  if (!/^[\p{L}_$][\p{L}\p{N}_$.]*$/u.test(text)) throw new NoConstant(text);
  linked.add(text.split('.')[0]!);
  return `{@link ${text}}`;
}

function memberText(
  { ts }: Project,
  member: ts.ObjectLiteralElementLike,
  write: (inner: ts.Expression) => string,
): string {
  if (ts.isSpreadAssignment(member)) return `...${write(member.expression)}`;
  if (ts.isShorthandPropertyAssignment(member)) return `${member.name.getText()}: ${write(member.name)}`;
  if (!ts.isPropertyAssignment(member)) throw new NoConstant(member.getText());
  const { name } = member;
  const key = ts.isComputedPropertyName(name) ? name.expression : ts.isStringLiteral(name) && name;
  return `${key ? write(key) : name.getText()}: ${write(member.initializer)}`;
}

/** A star before a slash would end the comment. */
const quote = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)|'/g, (all, escaped) => (escaped === '"' ? '"' : all.replace(/^'/, "\\'")))
    .replaceAll('*/', '*\\/')}'`;
