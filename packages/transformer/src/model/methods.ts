import type { Component } from './component.js';
import { classesById, lineage } from './members.js';
import type { ClassModel, MarkerUse, Member, Model } from './model.js';
import { problemAt, type Report } from './problem.js';
import { nameOfId, showType } from './type-ref.js';

/** A method that can be advised. */
export interface Method {
  readonly name: string;
  readonly async: boolean;
  /** Its result is not spelt as a plain promise. */
  readonly thenable?: boolean;
  /** Its result is `any` or `unknown`. */
  readonly untyped?: boolean;
  /** A pattern only reaches public ones. */
  readonly isPublic: boolean;
  readonly markers: readonly MarkerUse[];
}

/** A component's class and its bases, as far as the model knows them, nearest first. */
export function classesOf({ types }: Component, model: Model): ClassModel[] {
  return lineage(types[0]!, classesById(model))
    .map((link) => link.model)
    .reverse();
}

/** What advice calls a component's class. */
export function classNameOf({ recipe, types: [type] }: Component): string {
  if (recipe.kind === 'class') return recipe.class.name;
  return type!.kind === 'declared' ? nameOfId(type!.id) : showType(type!);
}

export function methodsOf(component: Component, model: Model): Method[] {
  const { recipe, members } = component;
  if (recipe.kind !== 'class' && recipe.kind !== 'method') return [];
  const holders = [...classesOf(component, model), ...(recipe.kind === 'method' ? [recipe.method.result!] : [])];
  const names = new Set([
    ...holders.flatMap(({ methods }) => methods),
    ...members.filter(({ kind }) => kind === 'method').map(({ name }) => name),
  ]);
  return [...names]
    .filter((name) => !name.startsWith('Symbol.'))
    .map((name) => {
      const member = members.find((one) => one.name === name);
      const holder = holders.find(({ methods }) => methods.includes(name));
      const above = holders.slice(0, holders.indexOf(holder!) + 1);
      return {
        name,
        async: Boolean(member?.async || above.some(({ asyncMethods }) => asyncMethods?.includes(name))),
        ...(member?.thenable && { thenable: true }),
        ...(holder && 'untypedMethods' in holder && holder.untypedMethods?.includes(name) && { untyped: true }),
        isPublic: holder !== undefined,
        markers: member?.markers ?? [],
      };
    });
}

/** Reports the uses of a marker that no advice can reach, so that none is skipped in silence. */
export function reportUnreachable(id: string, components: readonly Component[], model: Model, report: Report): void {
  const built = new Set(
    components
      .filter(({ recipe }) => recipe.kind === 'class' || recipe.kind === 'method')
      .flatMap((component) => classesOf(component, model)),
  );
  const fix = 'Only the instance methods of components, and of what providers return, can be advised.';
  for (const found of model.classes) {
    for (const member of found.members) {
      const reason = whyUnreachable(found, member, built);
      for (const { place } of reason ? member.markers.filter((marker) => marker.id === id) : []) {
        report(
          problemAt('invalid-marker', place, `@${nameOfId(id)} cannot work on ${member.name}, because ${reason}.`, fix),
        );
      }
    }
  }
}

function whyUnreachable(found: ClassModel, member: Member, built: ReadonlySet<ClassModel>): string | undefined {
  if (member.isStatic) return 'it is static';
  if (member.kind !== 'method' && !found.methods.includes(member.name)) return 'it is not a method';
  const isIdle = !built.has(found) && !found.abstract && !found.unscanned && !found.constructors;
  return isIdle ? `${found.name} is not a component` : undefined;
}
