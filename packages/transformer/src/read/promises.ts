import type ts from 'typescript';
import { PROMISES } from '../model/type-ref.js';
import type { Entity, Type } from './compiler.js';
import type { Reader } from './reader.js';
import { findAll } from './syntax.js';

/** What a result may be: a promise by its declaration, something else with a `then`, or of a type that does not say. */
export type Waiting = 'promise' | 'thenable' | 'untyped' | undefined;

const strongest = (kinds: readonly Waiting[]): Waiting =>
  (['promise', 'thenable', 'untyped'] as const).find((kind) => kinds.includes(kind));

/** `self` is the class whose method gives the type. A component with a `then` method is not a promise of anything. */
export function waitingFor(reader: Reader, type: Type, self?: Entity): Waiting {
  const { ts, checker } = reader.project;
  const { TypeFlags } = ts;
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return 'untyped';
  if (type.flags & TypeFlags.Union) {
    return strongest(checker.partsOf(type).map((part) => waitingFor(reader, part, self)));
  }
  if (type.flags & TypeFlags.Instantiable) {
    const constraint = checker.constraintOf(type);
    return constraint && constraint !== type && !(constraint.flags & TypeFlags.Unknown)
      ? waitingFor(reader, constraint, self)
      : undefined;
  }
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return undefined;
  const symbol = checker.symbolOf(type);
  if (symbol && /^Promise(Like)?$/.test(symbol.name) && PROMISES.includes(reader.identity.idOf(symbol))) {
    return 'promise';
  }
  const then = symbol && symbol === self ? undefined : checker.propertyOf(type, 'then');
  return then && checker.callsOf(checker.typeOf(then)).length ? 'thenable' : undefined;
}

/** For a method, or a field that holds a function. */
export function waitingForCall(reader: Reader, member: Entity, self?: Entity): Waiting {
  const { checker } = reader.project;
  const calls = checker.callsOf(checker.nonNullable(checker.typeOf(member)));
  return strongest(calls.map((call) => waitingFor(reader, call.result(), self)));
}

/** Inferring a result means checking the function's body, which is spared where the syntax tells. */
export function waitingForResult(reader: Reader, node: ts.FunctionLikeDeclaration): Waiting {
  const { project } = reader;
  const { ts, checker } = project;
  const { SyntaxKind } = ts;
  if (node.asteriskToken) return undefined;
  if (project.hasModifier(node, ts.ModifierFlags.Async)) return 'promise';
  const plain = [SyntaxKind.VoidKeyword, SyntaxKind.StringKeyword, SyntaxKind.NumberKeyword, SyntaxKind.BooleanKeyword];
  if (node.type && plain.includes(node.type.kind)) return undefined;
  const returnsNothing =
    !node.type &&
    node.body &&
    ts.isBlock(node.body) &&
    !findAll(ts, node.body, ts.isReturnStatement, ts.isFunctionLike).some(({ expression }) => expression);
  if (returnsNothing) return undefined;
  return waitingFor(
    reader,
    checker.resultOf(node),
    ts.isClassLike(node.parent) ? project.classOf(node.parent) : undefined,
  );
}

export const isAwaited = (waiting: Waiting): boolean => waiting === 'promise' || waiting === 'thenable';
