// What the syntax of a type says, short of reading it.
import type ts from 'typescript';
import type { Entity, Syntax, Type } from './compiler.js';
import type { Project } from './project.js';
import { findAll, hasQuestionMark, referenceName, withoutParentheses } from './syntax.js';

/** Whether an alias of this is a type of its own. */
export const isOwnType = (ts: Syntax, node: ts.TypeNode): boolean =>
  [
    ts.isFunctionTypeNode,
    ts.isConstructorTypeNode,
    ts.isTypeLiteralNode,
    ts.isMappedTypeNode,
    ts.isIntersectionTypeNode,
    ts.isTemplateLiteralTypeNode,
  ].some((test) => test(node));

/** Whether a type is a structure that no declaration stands for. */
export function isNameless({ ts, checker }: Project, type: Type, schema: string): boolean {
  if (type.flags & ts.TypeFlags.Intersection) return schema !== '';
  const isOfValue = (checker.symbolOf(type)?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Enum);
  return (checker.objectFlagsOf(type) & (ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped)) !== 0 && !isOfValue;
}

export function typeParameterNodes({ ts, checker }: Project, symbol: Entity): readonly ts.TypeParameterDeclaration[] {
  const generic = checker
    .declarationsOf(symbol)
    .find(
      (node) =>
        (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) &&
        node.typeParameters,
    );
  return (generic as ts.InterfaceDeclaration | undefined)?.typeParameters ?? [];
}

/** The key and the value of a mapped type that is just a `Record`. */
export function recordOf(ts: Syntax, node: ts.TypeNode): ts.TypeNode[] | undefined {
  if (!ts.isMappedTypeNode(node) || node.nameType || hasQuestionMark(ts, node) || !node.type) return undefined;
  const { name, constraint } = node.typeParameter;
  const usesKey = findAll(ts, node.type, ts.isIdentifier).some(({ text }) => text === name.text);
  return constraint && !usesKey && !ts.isTypeOperatorNode(constraint) ? [constraint, node.type] : undefined;
}

/** The annotation that `typeof x` or `T['x']` takes its type from. `alias` is what the node applies, such as `Get<T, 'x'>`. */
export function declaredTypeNode(
  project: Project,
  node: ts.TypeNode,
  alias: Entity | undefined,
): ts.TypeNode | undefined {
  const { ts, checker } = project;
  const annotationOf = (symbol: Entity | undefined): ts.TypeNode | undefined => {
    const found =
      symbol &&
      checker.declarationsOf(symbol).find((one) => !ts.isInterfaceDeclaration(one) && !ts.isTypeAliasDeclaration(one));
    return found && (!ts.isFunctionLike(found) || ts.isGetAccessorDeclaration(found))
      ? (found as ts.VariableDeclaration).type
      : undefined;
  };
  if (ts.isTypeQueryNode(node)) return annotationOf(project.symbolAt(node.exprName));
  const body = alias && checker.declarationsOf(alias).find(ts.isTypeAliasDeclaration)?.type;
  const access = body ? withoutParentheses(ts, body) : node;
  if (!ts.isIndexedAccessTypeNode(access)) return undefined;
  const names = alias ? typeParameterNodes(project, alias).map(({ name }) => name.text) : [];
  const typeOf = (part: ts.TypeNode): Type =>
    checker.typeFrom((node as ts.TypeReferenceNode).typeArguments?.[names.indexOf(part.getText())] ?? part);
  const [holder, key] = [typeOf(access.objectType), checker.literalOf(typeOf(access.indexType))];
  if (key === undefined) return undefined;
  const tuple = checker.tupleOf(holder);
  return tuple ? tuple.elements[Number(key)]?.declaration?.type : annotationOf(checker.propertyOf(holder, String(key)));
}

/** How many nodes are searched for the source of a type. */
const MAX_SOURCES = 200;

/** The types that have just the members of a union or an intersection: inside a node, or in what that names. */
export function sourcesOf(project: Project, node: ts.TypeNode, whole: Type): ts.TypeNode[] {
  const { ts, checker } = project;
  const membersOf = (type: Type): readonly Type[] =>
    type.flags & ts.TypeFlags.UnionOrIntersection
      ? checker.partsOf(type).filter(({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)))
      : [];
  const wanted = membersOf(checker.nonNullable(whole));
  const isSame = (a: Type, b: Type): boolean => a === b || (checker.isAssignable(a, b) && checker.isAssignable(b, a));
  const nodes = new Set(findAll(ts, node, ts.isTypeNode));
  const found: ts.TypeNode[] = [];
  for (const inner of nodes) {
    const members = inner === node ? [] : membersOf(checker.typeFrom(inner));
    if (members.length === wanted.length && members.every((member) => wanted.some((one) => isSame(one, member)))) {
      found.push(inner);
    } else if (nodes.size < MAX_SOURCES) for (const further of namedBy(project, inner)) nodes.add(further);
  }
  return found;
}

/** The types in the project's own declaration that a node names. */
function namedBy(project: Project, node: ts.TypeNode): ts.TypeNode[] {
  const { ts, checker } = project;
  const name = ts.isTypeQueryNode(node) ? node.exprName : referenceName(ts, node);
  const symbol = name && project.symbolAt(name);
  const own = symbol ? checker.declarationsOf(symbol).filter((one) => project.owns(one.getSourceFile())) : [];
  return own.flatMap((declaration) => findAll(ts, declaration, ts.isTypeNode, ts.isBlock));
}
