import { INJECT, markerOf, POST_CONSTRUCT, PRE_DESTROY } from './markers.js';
import { oncePer } from './memo.js';
import type { ClassModel, Member, Model, Result } from './model.js';
import { substitute, type Substitution, type TypeRef } from './type-ref.js';

export type Classes = ReadonlyMap<string, ClassModel>;

export const classesById: (model: Model) => Classes = oncePer(
  ({ classes }) => new Map(classes.map((found) => [found.id, found])),
);

export const isDisposer = ({ name }: Member): boolean => name === 'Symbol.dispose' || name === 'Symbol.asyncDispose';

/** A class's members in the terms of one use of it, such as `Store<User>`. */
export function substitutionFor(model: ClassModel, type: TypeRef): Substitution {
  const args = type.kind === 'declared' ? type.args : [];
  return new Map(model.typeParameters.map(({ name, otherwise }, index) => [name, args[index] ?? otherwise]));
}

function substituteMember(member: Member, substitution: Substitution): Member {
  if (substitution.size === 0) return member;
  const { parameters, result, awaited } = member;
  const filled = (one: Result): Result => ({ ...one, types: one.types.map((type) => substitute(type, substitution)) });
  return {
    ...member,
    parameters: parameters.map((parameter) => ({ ...parameter, type: substitute(parameter.type, substitution) })),
    ...(result && { result: filled(result) }),
    ...(awaited && { awaited: { ...awaited, result: filled(awaited.result) } }),
  };
}

/** The classes that the model knows among a type and its bases, base first. */
export function lineage(type: TypeRef, classes: Classes): { model: ClassModel; substitution: Substitution }[] {
  const own = type.kind === 'declared' ? classes.get(type.id) : undefined;
  if (!own) return [];
  const outer = substitutionFor(own, type);
  const bases = own.bases.flatMap((base) => {
    const model = base.kind === 'declared' ? classes.get(base.id) : undefined;
    return model ? [{ model, substitution: substitutionFor(model, substitute(base, outer)) }] : [];
  });
  return [...bases.reverse(), { model: own, substitution: outer }];
}

/**
 * The instance members of a type, one list for each class from the base down. An override stands once, with its own
 * signature. It keeps the markers of what it overrides, except for `@Inject` on a method or setter.
 */
export function memberLevels(type: TypeRef, classes: Classes): Member[][] {
  const levels: Member[][] = [];
  for (const { model, substitution } of lineage(type, classes)) {
    const level: Member[] = [];
    for (const declared of model.members) {
      if (declared.isStatic) continue;
      const member = substituteMember(declared, substitution);
      const home = levels.find((earlier) => earlier.some(({ name }) => name === member.name));
      if (!home) {
        level.push(member);
        continue;
      }
      const index = home.findIndex(({ name }) => name === member.name);
      // A function in a field is called as the method that it overrides was.
      if (member.kind === 'field' && home[index]!.kind === 'method') continue;
      const kept = home[index]!.markers.filter(
        ({ id }) => !markerOf(member, id) && (id !== INJECT || member.kind === 'field'),
      );
      const merged = { ...member, markers: [...kept, ...member.markers] };
      if (member.markers.length === 0) {
        home[index] = merged;
      } else {
        home.splice(index, 1);
        level.push(merged);
      }
    }
    levels.push(level);
    for (const name of model.asyncMethods ?? []) markAsync(levels, name);
  }
  return levels;
}

/** A type argument or a field can make an inherited method return a promise. A provider's result is read apart. */
function markAsync(levels: readonly Member[][], name: string): void {
  for (const level of levels) {
    const index = level.findIndex((one) => one.name === name && one.kind === 'method' && !one.async && !one.result);
    if (index >= 0) level[index] = { ...level[index]!, async: true, thenable: true };
  }
}

/** What the container does with the members of an instance. */
export function lifeOf(
  levels: readonly Member[][],
  autowire: boolean,
): Record<'members' | 'injected' | 'startHooks' | 'closeHooks', Member[]> {
  const isInjected = (member: Member): boolean => Boolean(markerOf(member, INJECT) || (autowire && member.definite));
  const fieldsFirst = (level: Member[]): Member[] => [
    ...level.filter(({ kind }) => kind === 'field'),
    ...level.filter(({ kind }) => kind !== 'field'),
  ];
  const members = levels.flat();
  return {
    members,
    injected: levels.flatMap((level) => fieldsFirst(level.filter(isInjected))),
    startHooks: members.filter((member) => markerOf(member, POST_CONSTRUCT)),
    closeHooks: [...levels].reverse().flatMap((level) => level.filter((member) => markerOf(member, PRE_DESTROY))),
  };
}
