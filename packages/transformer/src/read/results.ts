import { partsOf } from '../model/constant.js';
import type { MarkerUse, Member, Result } from '../model/model.js';
import { argumentsOf, isDeclared, PROMISES, union, withoutNullish, type TypeRef } from '../model/type-ref.js';
import type { Entity, Type } from './compiler.js';
import { isAwaited, waitingForCall, type Waiting } from './promises.js';
import type { Reader } from './reader.js';

/** Takes the promises off a type that spells them out. It gives the very same object if there are none. */
export function settledAsWritten(type: TypeRef): TypeRef {
  const members = type.kind === 'union' ? type.args : [type];
  const settled = members.map((member) => argumentsOf(member, ...PROMISES)?.[0] ?? member);
  return settled.some((member, index) => member !== members[index]) ? settledAsWritten(union(settled)) : type;
}

/** What a provider gives. A result that is thenable but no plain promise may be meant either way, so it has both. */
export function readProvided(
  reader: Reader,
  returned: TypeRef,
  checked: Type,
  waiting: Waiting,
  markers: readonly MarkerUse[],
): Pick<Member, 'async' | 'result' | 'awaited'> {
  const { project, types, supertypes } = reader;
  const written = settledAsWritten(returned);
  const settled = (isAwaited(waiting) && project.checker.awaited(checked)) || checked;
  if (written !== returned) return { async: true, result: readResult(reader, written, settled, markers) };
  const result = readResult(reader, returned, checked, markers);
  if (settled === checked) return { result };
  const parts = returned.kind === 'union' ? returned.args : [returned];
  const isPromise =
    waiting === 'promise' || parts.flatMap((part) => supertypes.of(part)).some((type) => isDeclared(type, ...PROMISES));
  return { result, awaited: { result: readResult(reader, types.fromType(settled), settled, markers), isPromise } };
}

function readResult(reader: Reader, returned: TypeRef, checked: Type, markers: readonly MarkerUse[]): Result {
  const { ts, checker, program } = reader.project;
  const { type, hasNull, hasUndefined } = withoutNullish(returned);
  const named = new Set(markers.flatMap(({ args }) => partsOf(args)));
  const isCallable = (member: Entity): boolean => checker.callsOf(checker.typeOf(member)).length > 0;
  const isWanted = (member: Entity): boolean => {
    const [node] = checker.declarationsOf(member);
    if (/^(__@|#|__#)/.test(member.name) || (node && reader.project.isHidden(node))) return false;
    if (named.has(member.name)) return isCallable(member);
    if (node && program.isStandard(node.getSourceFile())) return false;
    return Boolean(
      member.flags & ts.SymbolFlags.Method ||
      (reader.infersMethods && member.flags & ts.SymbolFlags.Property && isCallable(member)),
    );
  };
  const present = checker.nonNullable(checked);
  const methods = checker.propertiesOf(present).filter(isWanted);
  const waits = (member: Entity): boolean =>
    (reader.infersMethods || named.has(member.name)) &&
    isAwaited(waitingForCall(reader, member, checker.symbolOf(present)));
  return {
    types: reader.supertypes.of(type),
    ...((hasNull || hasUndefined) && { nullable: true }),
    methods: methods.map(({ name }) => name).sort(),
    asyncMethods: methods
      .filter(waits)
      .map(({ name }) => name)
      .sort(),
  };
}
