import { isAssisted, overloadsOf, substitutionOf } from '../model/component.js';
import { all, isPossible, not, type Condition } from '../model/condition.js';
import { referenceId } from '../model/constant.js';
import type { Member, Parameter } from '../model/model.js';
import { declared, runtimeId, substitute } from '../model/type-ref.js';
import { Binder, type BindContext } from './bind.js';
import { orAbsent } from './choose.js';
import {
  argumentsOfNode,
  constructionArguments,
  inputsIn,
  memberArguments,
  optionsIn,
  type Argument,
  type Edge,
  type Fault,
  type Input,
  type Node,
  type Site,
  type Step,
} from './plan.js';

interface Bound {
  readonly args: Argument[];
  readonly faults: Fault[];
}

/** Fills in what a node receives, and its edges. Returns what could not be met. */
export function connect(node: Node, context: BindContext): Fault[] {
  const { recipe, place, needs, dependsOn, injected, startHooks, closeHooks, scope } = node.component;
  const faults: Fault[] = [];
  const keep = (bound: Bound): Argument[] => {
    for (const fault of bound.faults) faults.push(fault);
    return bound.args;
  };
  const step = (member: Member): Step => ({
    member,
    args: keep(bindParameters(node, context, member.parameters, member)),
  });
  const ask = (site: Site, bind: (binder: Binder) => Input): Argument[] => {
    const binder = new Binder(context, node, site);
    const input = bind(binder);
    return keep({ args: [{ site, input }], faults: binder.faults });
  };

  const overloads = overloadsOf(recipe).map((parameters) => bindParameters(node, context, parameters));
  node.args = keep(widestSatisfied(node, overloads));
  node.assisted = node.args.filter(({ input }) => input.kind === 'assisted').map(({ parameter }) => parameter!);
  if (recipe.kind === 'method' && recipe.owner) {
    node.owner = {
      site: { label: 'the component that it is a method of', place },
      input: byKey(context, recipe.owner),
    };
  }
  node.needs = needs.flatMap((need) => {
    if ('key' in need) {
      return { site: { label: need.label, place }, input: ifSwitchedOn(context, need.key, need.later) };
    }
    const type = need.later ? declared(runtimeId('Provider'), need.type) : need.type;
    return ask({ label: need.label, place: need.place }, (binder) => binder.bind(type));
  });
  node.dependsOn = dependsOn.flatMap((target) =>
    ask({ label: 'dependsOn', place }, (binder) =>
      typeof target === 'string' ? binder.byName(target, undefined) : binder.bind(declared(referenceId(target)!)),
    ),
  );
  node.injected = injected.map(step);
  node.startHooks = startHooks.map(step);
  node.closeHooks = scope === 'transient' ? [] : closeHooks.map(step);
  node.edges = edgesOf(node);
  return faults;
}

function byKey({ registry }: BindContext, key: string): Input {
  return { kind: 'component', node: registry.nodeOf({ component: registry.byKey.get(key)!, typeArguments: [] }) };
}

function ifSwitchedOn(context: BindContext, key: string, later = false): Input {
  const of = byKey(context, key);
  const input: Input = later ? { kind: 'provider', of, async: false } : of;
  return orAbsent(context.registry.byKey.get(key)!.condition, input, 'undefined');
}

/** Binds the parameters of a member, or else those that a node is made with. Only the latter may be `Assisted`. */
function bindParameters(node: Node, context: BindContext, parameters: readonly Parameter[], member?: Member): Bound {
  const substitution = substitutionOf(node.component, node.typeArguments);
  const noun = !member || member.kind === 'method' ? 'parameter' : member.kind;
  const bound: Bound = { args: [], faults: [] };
  let assisted = 0;
  for (const written of parameters) {
    const parameter = substitution.size ? { ...written, type: substitute(written.type, substitution) } : written;
    const site = { label: `${noun} '${parameter.name}'`, place: parameter.place };
    const binder = new Binder(context, node, site, parameter);
    const input: Input =
      !member && isAssisted(parameter)
        ? { kind: 'assisted', index: assisted++ }
        : binder.bind(parameter.type, { absent: parameter.optional ? 'undefined' : undefined });
    bound.args.push({ site, input, parameter });
    bound.faults.push(...binder.faults);
  }
  return bound;
}

/** Whether a fault can keep its node from being built. */
export const blocks = (fault: Fault): boolean =>
  !(fault.kind === 'unreadable' && fault.harmless) && isPossible(all([fault.node.component.condition, fault.when]));

function widestSatisfied(node: Node, overloads: readonly Bound[]): Bound {
  if (overloads.length < 2) return overloads[0] ?? { args: [], faults: [] };
  const unmet = ({ args, faults }: Bound): number =>
    faults.filter((fault) => fault.kind !== 'ambiguous' && blocks(fault)).length +
    args.filter(({ input }) => input.kind === 'component' && input.node === node).length;
  return [...overloads].sort((a, b) => unmet(a) - unmet(b) || b.args.length - a.args.length)[0]!;
}

/** The kind of the edges that lead through an input. */
function kindInside(input: Input, outer: Edge['kind']): Edge['kind'] {
  if (outer === 'awaited' || ('async' in input && input.async)) return 'awaited';
  return ['provider', 'factory', 'extension'].includes(input.kind) ? 'deferred' : outer;
}

export function edgesOf(from: Node): Edge[] {
  const edges: Edge[] = [];
  const visit = (input: Input, site: Site, when: Condition, kind: Edge['kind']): void => {
    if (input.kind === 'component') return void edges.push({ from, to: input.node, site, when, kind });
    const inner = kindInside(input, kind);
    let remaining = when;
    for (const option of optionsIn(input)) {
      visit(option.input, site, all([remaining, option.when]), inner);
      if (input.kind === 'choice') remaining = all([remaining, not(option.when)]);
    }
  };
  for (const { input, site } of constructionArguments(from)) visit(input, site, true, 'construct');
  for (const { input, site } of memberArguments(from)) visit(input, site, true, 'member');
  return edges;
}

export function takesContainer(node: Node): boolean {
  return argumentsOfNode(node).some(
    ({ input }) => input.kind !== 'component' && inputsIn(input).some(({ kind }) => kind === 'container'),
  );
}
