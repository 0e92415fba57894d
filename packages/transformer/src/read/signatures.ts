import type ts from 'typescript';
import type { ClassModel, Signature, Spelling } from '../model/model.js';
import { declared, PROMISE, type TypeRef } from '../model/type-ref.js';
import { memberName, overloadsOf } from './members.js';
import { waitingForResult } from './promises.js';
import type { Reader } from './reader.js';
import { hasQuestionMark } from './syntax.js';

/** The signatures of the instance members that are wanted. Any member of a subclass may hide a method of its base. */
export function readSignatures(
  reader: Reader,
  node: ts.ClassLikeDeclaration,
  isWanted: (name: string) => boolean,
): NonNullable<ClassModel['signatures']> {
  const { project } = reader;
  const { ts } = project;
  const found = new Map<string, Signature | null>();
  for (const member of node.members) {
    const name = memberName(reader, member);
    if (name === undefined || project.hasModifier(member, ts.ModifierFlags.Static)) continue;
    if (ts.isMethodDeclaration(member) && isWanted(name)) found.set(name, readSignature(reader, member));
    else if (node.heritageClauses || project.hasModifier(member, ts.ModifierFlags.Abstract)) found.set(name, null);
  }
  return [...found];
}

function readSignature(reader: Reader, node: ts.MethodDeclaration): Signature | null {
  const { project } = reader;
  const { ts, checker } = project;
  const canOverride =
    !project.hasModifier(node, ts.ModifierFlags.Private) &&
    !hasQuestionMark(ts, node) &&
    overloadsOf(project, node).length === 1 &&
    checker.declarationsOf(project.classOf(node.parent as ts.ClassLikeDeclaration)!).length === 1 &&
    !(node.type && ts.isTypePredicateNode(node.type)) &&
    node.parameters[0]?.name.getText() !== 'this';
  const spell = (...nodes: ts.Node[]): Spelling | undefined => spellingOf(reader, node, nodes);
  const spelling = node.typeParameters && spell(...node.typeParameters);
  if (!canOverride || (node.typeParameters && !spelling)) return null;
  const result = node.type && spell(node.type);
  return {
    parameters: node.parameters.map((parameter) => {
      const type = parameter.type && spell(parameter.type);
      return {
        name: ts.isIdentifier(parameter.name) ? parameter.name.text : '',
        ...(type && { type }),
        ...((hasQuestionMark(ts, parameter) || parameter.initializer) && { optional: true }),
        ...(parameter.dotDotDotToken && { rest: true }),
      };
    }),
    ...(result && { result }),
    ...(returnsPlainPromise(reader, node) && { promise: true }),
    ...(project.isHidden(node) && { protected: true }),
    ...(spelling && { typeParameters: { names: node.typeParameters!.map(({ name }) => name.text), spelling } }),
  };
}

function returnsPlainPromise(reader: Reader, node: ts.MethodDeclaration): boolean {
  const { project, identity } = reader;
  if (waitingForResult(reader, node) !== 'promise') return false;
  if (project.hasModifier(node, project.ts.ModifierFlags.Async)) return true;
  const symbol = project.checker.symbolOf(project.checker.resultOf(node));
  return symbol?.name === 'Promise' && identity.idOf(symbol) === PROMISE;
}

/** The text of some neighbouring nodes, cut at each name that another file would have to import. */
function spellingOf(reader: Reader, method: ts.MethodDeclaration, nodes: readonly ts.Node[]): Spelling | undefined {
  const { ts } = reader.project;
  const { text } = method.getSourceFile();
  const [parts, args] = [[] as string[], [] as TypeRef[]];
  let done = nodes[0]!.getStart();
  const isUnwritable = (node: ts.Node): boolean => {
    if (ts.isImportTypeNode(node) || ts.isComputedPropertyName(node)) return true;
    const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) && node.exprName;
    const meaning = name ? meaningOf(reader, method, name) : 'text';
    if (name && typeof meaning === 'object') {
      parts.push(text.slice(done, name.getStart()));
      args.push(meaning);
      done = name.end;
    }
    return meaning === undefined || Boolean(ts.forEachChild(node, isUnwritable));
  };
  if (nodes.some(isUnwritable)) return undefined;
  parts.push(text.slice(done, nodes.at(-1)!.end));
  // Line breaks and comments would not survive being laid out anew.
  return parts.some((part) => /[\r\n]|\/[*/]/.test(part)) ? undefined : { parts, args };
}

/** What a name in a signature stands for. One of the method's own type parameters stays text. */
function meaningOf(
  { project, identity }: Reader,
  method: ts.MethodDeclaration,
  name: ts.EntityName,
): TypeRef | 'text' | undefined {
  const { SymbolFlags } = project.ts;
  const symbol = project.symbolAt(name);
  if (!symbol) return undefined;
  if (symbol.flags & SymbolFlags.TypeParameter) {
    return project.checker.declarationsOf(symbol).some(({ parent }) => parent === method.parent)
      ? { kind: 'parameter', name: symbol.name }
      : 'text';
  }
  const isImportable =
    symbol.flags & (SymbolFlags.Type | SymbolFlags.Function | SymbolFlags.Variable) &&
    !project.ts.findAncestor(project.checker.declarationsOf(symbol)[0], (outer) => outer === method);
  return isImportable ? declared(identity.idOf(symbol)) : undefined;
}
