import { ts } from 'ts-morph';
import type { Sources } from './sources.js';
import { nameOf, resultsOf, scopeOf, unwrap } from './syntax.js';

/** What a token is: the JSON of a string or a number, a registered symbol, or else the node that makes it unique. */
export type Token = string | ts.Node;

/** The token that an expression is, unless only running the program would tell. */
export function tokenOf(sources: Sources, expression: ts.Node | undefined): Token | undefined {
  if (!expression) return undefined;
  const node = sources.valueOf(expression);
  const constant =
    constantOf(sources, node) ?? constantOf(sources, unwrap(expression)) ?? classNameIn(sources, expression);
  if (constant !== undefined) return JSON.stringify(constant);
  if (ts.isCallExpression(node) && node.expression.getText() === 'Symbol.for') {
    const key = tokenOf(sources, node.arguments[0]);
    return typeof key === 'string' ? `Symbol(${key})` : undefined;
  }
  const isUnique = ts.isNewExpression(node) || (ts.isCallExpression(node) && node.expression.getText() === 'Symbol');
  if (isUnique) return ts.isSourceFile(scopeOf(node)) && node !== unwrap(expression) ? node : undefined;
  const isDeclared = node.getSourceFile().isDeclarationFile && !ts.isPropertySignature(node);
  return ts.isClassDeclaration(node) || isDeclared || isMemberOfPackage(sources, expression) ? node : undefined;
}

function constantOf(sources: Sources, node: ts.Node): string | number | boolean | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) {
    return node.kind === ts.SyntaxKind.TrueKeyword;
  }
  if (ts.isEnumMember(node)) return sources.checker.getConstantValue(node);
  const type = ts.isSourceFile(node) ? undefined : sources.checker.getTypeAtLocation(node);
  return type?.isStringLiteral() ? type.value : undefined;
}

function classNameIn(sources: Sources, expression: ts.Node): string | undefined {
  const node = unwrap(expression);
  const owner = ts.isPropertyAccessExpression(node) && node.name.text === 'name' && sources.valueOf(node.expression);
  return owner && ts.isClassDeclaration(owner) ? nameOf(owner) : undefined;
}

function isMemberOfPackage(sources: Sources, expression: ts.Node): boolean {
  const node = unwrap(expression);
  const owner = ts.isPropertyAccessExpression(node) && sources.valueOf(node.expression);
  return owner && ts.isVariableDeclaration(owner) && owner.getSourceFile().isDeclarationFile;
}

/** What `() => X` gives, or else the expression itself. */
export function withoutDelay(node: ts.Node): ts.Node {
  const inner = unwrap(node);
  return (ts.isArrowFunction(inner) && resultsOf(inner)[0]) || inner;
}

/** The class of the project that a token is, if it is one. */
export function classOf(token: Token | undefined): ts.ClassDeclaration | undefined {
  return typeof token === 'object' && ts.isClassDeclaration(token) && !token.getSourceFile().isDeclarationFile
    ? token
    : undefined;
}

/** The name of the class that `emitDecoratorMetadata` records for a parameter or field, if it records one. */
export function designTypeOf(sources: Sources, { type }: { readonly type?: ts.TypeNode }): ts.EntityName | undefined {
  if (!type || !ts.isTypeReferenceNode(type) || !sources.program.getCompilerOptions().emitDecoratorMetadata) {
    return undefined;
  }
  const declaration = sources.declarationOf(type.typeName);
  return declaration && ts.isClassDeclaration(declaration) ? type.typeName : undefined;
}

/** A class, and then those that it extends. It ends in `undefined` where a base is made at run time. */
export function lineageOf(sources: Sources, declaration: ts.ClassDeclaration): (ts.ClassDeclaration | undefined)[] {
  const written = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const base = written && sources.valueOf(written.expression);
  if (!base || sources.program.isSourceFileDefaultLibrary(base.getSourceFile())) return [declaration];
  return [
    declaration,
    ...(ts.isClassDeclaration(base) && base !== declaration ? lineageOf(sources, base) : [undefined]),
  ];
}

export const constructorOf = (declaration: ts.ClassDeclaration | undefined): ts.ConstructorDeclaration | undefined =>
  declaration?.members.findLast(ts.isConstructorDeclaration);
