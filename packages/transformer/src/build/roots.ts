import type { Extension } from '../extension/extension.js';
import type { Component } from '../model/component.js';
import { reachable } from '../model/graph.js';
import { classesOf } from '../model/methods.js';
import { comparePlaces } from '../model/model.js';
import { invalidOption } from '../model/options.js';
import type { Problem, Report } from '../model/problem.js';
import { suggest } from '../model/spelling.js';
import { targetsOf, type Plan } from '../resolve/plan.js';

/** The components that some roots need. Those that an error is about count too, so that it shows again. */
export function neededBy(
  roots: readonly string[],
  plan: Plan,
  extensions: readonly Extension[],
  report: Report,
): Set<Component> {
  const named = roots.flatMap((name) => {
    const found = plan.nodes.filter(({ id, names }) => id === name || names.includes(name));
    const fix = (): string =>
      suggest(
        name,
        plan.nodes.flatMap(({ names }) => names),
      );
    if (found.length === 0) report(invalidOption(name, `the root '${name}' is no component's name.`, fix()));
    return found;
  });
  const direct = reachable(named, targetsOf);
  const nodes = reachable(
    [...direct, ...extensions.flatMap((extension) => extension.accompany?.(direct, plan) ?? [])],
    targetsOf,
  );
  const blamed = plan.faults
    .filter(({ node }) => nodes.has(node))
    .flatMap((fault) => {
      if (fault.kind === 'missing') return fault.unfit.map(({ component }) => component);
      return fault.kind === 'ambiguous' ? fault.candidates : [];
    });
  const all = reachable([...nodes, ...plan.nodes.filter(({ component }) => blamed.includes(component))], targetsOf);
  return new Set([...blamed, ...[...all].map(({ component }) => component)]);
}

/** Whether a problem lies in a class that only components which are left out are made from. */
export function isLeftOut({ place }: Problem, { model, components }: Plan, kept: ReadonlySet<Component>): boolean {
  const home =
    place &&
    model.classes.findLast(
      (found) => found.place.file === place.file && comparePlaces(found.markers[0]?.place ?? found.place, place) <= 0,
    );
  const users = home
    ? components.filter(
        (one) => ('class' in one.recipe && one.recipe.class === home) || classesOf(one, model).includes(home),
      )
    : [];
  return users.length > 0 && !users.some((one) => kept.has(one));
}
