import type ts from 'typescript';
import type { ClassModel } from '../model/model.js';
import type { Entity } from './compiler.js';
import { memberName } from './members.js';
import { isAwaited, waitingForCall, waitingForResult, type Waiting } from './promises.js';
import type { Reader } from './reader.js';

/** The public methods of a class, and which of its methods may return a promise. */
export function readMethods(
  reader: Reader,
  symbol: Entity,
  node: ts.ClassLikeDeclaration,
  bases: readonly ClassModel[],
): Pick<ClassModel, 'methods' | 'asyncMethods' | 'untypedMethods'> {
  const { project, infersMethods } = reader;
  const { ts, checker } = project;
  const holdsFunction = (member: ts.ClassElement): boolean =>
    ts.isPropertyDeclaration(member) &&
    member.initializer !== undefined &&
    ts.isFunctionLike(project.unwrap(member.initializer));
  const own = node.members
    .filter((member) => ts.isMethodDeclaration(member) || holdsFunction(member))
    .filter((member) => !project.hasModifier(member, ts.ModifierFlags.Static) && !project.isHidden(member))
    .flatMap((member) => [memberName(reader, member) ?? []].flat().map((name) => ({ name, member })));
  const methods = [...new Set(own.map(({ name }) => name))];

  const onInstance = (name: string): Waiting => {
    const member = checker.propertyOf(checker.declaredTypeOf(symbol), name);
    return member && waitingForCall(reader, member, symbol);
  };
  const waits = new Map<string, Waiting>();
  for (const { name, member } of infersMethods ? own : []) {
    if (!isAwaited(waits.get(name))) {
      waits.set(name, ts.isMethodDeclaration(member) ? waitingForResult(reader, member) : onInstance(name));
    }
  }
  // A type argument, or a field that overrides it, can make a base's method return a promise.
  const fields = node.members.filter(ts.isPropertyDeclaration).map((member) => memberName(reader, member));
  for (const base of bases) {
    const marked = base.members
      .filter(({ kind, async, isStatic }) => kind === 'method' && !async && !isStatic)
      .map(({ name }) => name);
    const advisable =
      infersMethods && base.signatures ? base.methods.filter((name) => !base.asyncMethods?.includes(name)) : [];
    for (const name of [...marked, ...advisable]) {
      if (!waits.has(name) && (base.typeParameters.length || fields.includes(name))) waits.set(name, onInstance(name));
    }
  }
  const those = (test: (waiting: Waiting) => boolean): string[] =>
    [...waits.keys()].filter((name) => test(waits.get(name)));
  const [asyncMethods, untypedMethods] = [those(isAwaited), those((waiting) => waiting === 'untyped')];
  return {
    methods,
    ...((infersMethods || asyncMethods.length > 0) && { asyncMethods }),
    ...(untypedMethods.length > 0 && { untypedMethods }),
  };
}
