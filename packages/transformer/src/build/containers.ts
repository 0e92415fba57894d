import { check } from '../check/check.js';
import type { Context, Extension, Files } from '../extension/extension.js';
import { collectComponents } from '../model/collect.js';
import type { OptionRules } from '../model/marker-options.js';
import { CORE_MARKERS, type MarkerRule } from '../model/markers.js';
import type { Constraints, Model } from '../model/model.js';
import type { Options } from '../model/options.js';
import type { Problem } from '../model/problem.js';
import type { Plan } from '../resolve/plan.js';
import { resolve } from '../resolve/resolve.js';
import { beside, type ContainerLayout } from './layout.js';
import { isLeftOut, neededBy } from './roots.js';

/** One container, planned and checked. */
export interface Planned {
  readonly layout: ContainerLayout;
  readonly plan: Plan;
  /** Those that `roots` leaves out too. */
  readonly components: Plan['components'];
  readonly parent: Planned | undefined;
  readonly context: Context;
  readonly problems: Problem[];
  /** The problems that only some combinations of conditions bring about, left to be found at start. */
  readonly atStart: Problem[];
}

export interface Planning {
  readonly model: Model;
  readonly options: Options;
  readonly extensions: readonly Extension[];
  readonly libraries: readonly string[];
  readonly files: Files;
  readonly breaks: Constraints;
}

export function markerRules(extensions: readonly Extension[]): Record<string, MarkerRule> {
  return Object.assign({}, CORE_MARKERS, ...extensions.map(({ markers }) => markers)) as Record<string, MarkerRule>;
}

/** Takes the model through the pure stages, once for each container. */
export function planContainers(layouts: readonly ContainerLayout[], planning: Planning): Planned[] {
  const planned: Planned[] = [];
  for (const layout of layouts) {
    const parent = planned.find((other) => other.layout.name === layout.parent);
    planned.push(planContainer(layout, parent, planned.length ? `${layout.name}.` : '', planning));
  }
  return planned;
}

function planContainer(
  layout: ContainerLayout,
  parent: Planned | undefined,
  prefix: string,
  planning: Planning,
): Planned {
  const { model, options, extensions, libraries, files, breaks } = planning;
  const { scopes = ['request'] } = options;
  // A child sees the libraries through its parent, so it builds no second copy of them.
  const { excludeLibraries = parent !== undefined } = layout;
  const includes = (file: string): boolean => {
    const library = libraries.find((name) => file.startsWith(`${name}/`));
    return library === undefined
      ? layout.includes(file)
      : !(Array.isArray(excludeLibraries) ? excludeLibraries.includes(library) : excludeLibraries);
  };
  const extraOptions = Object.assign({}, ...extensions.map(({ componentOptions }) => componentOptions)) as OptionRules;
  const collected = collectComponents(model, {
    markers: markerRules(extensions),
    options: extraOptions,
    scopes,
    includes,
  });
  let found = [...collected.problems];
  const context = {
    model,
    options,
    output: layout.output,
    prefix,
    files,
    moduleNamed: (name: string): string => beside(layout.output, prefix + name),
    report: (problem: Problem): void => void found.push(problem),
  };
  const components = extensions.reduce<Plan['components']>(
    (list, extension) => extension.transform?.(list, context) ?? list,
    collected.components,
  );
  const planOf = (some: Plan['components']): Plan =>
    resolve(model, some, { scopes, breaks, bindings: extensions, parent: parent?.plan });
  const whole = planOf(components);
  const kept = layout.roots && neededBy(layout.roots, whole, extensions, context.report);
  if (kept) found = found.filter((problem) => !isLeftOut(problem, whole, kept));
  const plan = kept ? planOf(components.filter((one) => kept.has(one))) : whole;
  check(plan).forEach(context.report);
  for (const extension of extensions) extension.check?.(plan, context);
  const planned: Planned = { layout, plan, parent, context, components: whole.components, problems: [], atStart: [] };
  for (const problem of found) {
    const verdict =
      typeof problem.when === 'object'
        ? extensions.map((extension) => extension.triage?.(problem, context)).find(Boolean)
        : undefined;
    if (verdict === 'at-start') planned.atStart.push(problem);
    else planned.problems.push(verdict ?? problem);
  }
  return planned;
}
