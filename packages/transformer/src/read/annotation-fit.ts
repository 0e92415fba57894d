import { entriesOf, isList, isUndefined, tagged } from '../model/constant.js';
import type { Constant } from '../model/model.js';
import type { Entity, Type } from './compiler.js';
import type { Project } from './project.js';

/** What is wrong with the arguments of an annotation in a tag, where TypeScript does not look. */
export function misfitOf(project: Project, annotation: Entity, args: readonly Constant[]): string | undefined {
  const { checker } = project;
  const declared = checker.propertyOf(checker.typeOf(annotation), 'annotationArgs');
  const type = declared && checker.typeOf(declared);
  return !type || fits(project, args, type) ? undefined : `they do not fit ${checker.print(type)}`;
}

function fits(project: Project, value: Constant | undefined, type: Type): boolean {
  const { ts, checker } = project;
  const { TypeFlags } = ts;
  const is = (flags: number): boolean => (type.flags & flags) !== 0;
  if (is(TypeFlags.Any | TypeFlags.Unknown)) return true;
  if (is(TypeFlags.UnionOrIntersection)) return checker.partsOf(type).some((part) => fits(project, value, part));
  if (isUndefined(value) || value === null) {
    return is(value === null ? TypeFlags.Null : TypeFlags.Undefined | TypeFlags.Void);
  }
  if (typeof value !== 'object') {
    const wide = { string: TypeFlags.StringLike, number: TypeFlags.NumberLike, boolean: TypeFlags.BooleanLike }[
      typeof value as 'string'
    ];
    return is(TypeFlags.Literal) ? checker.literalOf(type) === value : is(wide);
  }
  if (isList(value)) return listFits(project, value, type);
  // A class, a regular expression or a constant that only running the program would tell.
  if (tagged(value)!.kind !== 'object' || is(TypeFlags.NonPrimitive)) return true;
  const [entries, members, [index]] = [entriesOf(value), checker.propertiesOf(type), checker.indexesOf(type)];
  const typeOf = (name: string): Type | undefined =>
    members.filter((one) => one.name === name).map(checker.typeOf)[0] ?? index?.value;
  return (
    is(TypeFlags.Object) &&
    members.every(({ name, flags }) => entries.has(name) || flags & ts.SymbolFlags.Optional) &&
    [...entries].every(([name, member]) => typeOf(name) !== undefined && fits(project, member, typeOf(name)!))
  );
}

function listFits(project: Project, values: readonly Constant[], type: Type): boolean {
  const { ts, checker } = project;
  const elements = checker.tupleOf(type)?.elements;
  if (!elements) {
    const [item] = checker.instanceOf(type)?.args ?? [];
    return item ? values.every((value) => fits(project, value, item)) : (type.flags & ts.TypeFlags.NonPrimitive) !== 0;
  }
  const at = (index: number): Type | undefined => (elements[index] ?? elements.find(({ rest }) => rest))?.type;
  return (
    values.length >= elements.filter(({ optional, rest }) => !optional && !rest).length &&
    values.every((value, index) => at(index) && fits(project, value, at(index)!))
  );
}
