import { isAssisted } from '../model/component.js';
import { all, isPossible, not, type Condition } from '../model/condition.js';
import { referenceId } from '../model/constant.js';
import type { Member, Parameter } from '../model/model.js';
import { declared, runtimeId, substitute } from '../model/type-ref.js';
import { Binder, type BindContext } from './bind.js';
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
  const { component } = node;
  const { recipe, place } = component;
  const faults: Fault[] = [];
  const substitution = new Map(component.typeParameters.map(({ name }, index) => [name, node.typeArguments[index]!]));
  const byKey = (key: string, label: string): Argument => {
    const target = context.registry.nodeOf({ component: context.registry.byKey.get(key)!, typeArguments: [] });
    return { site: { label, place }, input: { kind: 'component', node: target } };
  };
  const bindAll = (parameters: readonly Parameter[], noun: string, allowsAssisted: boolean): Bound => {
    const bound: Bound = { args: [], faults: [] };
    let assisted = 0;
    for (const written of parameters) {
      const parameter = { ...written, type: substitute(written.type, substitution) };
      const site = { label: `${noun} '${parameter.name}'`, place: parameter.place };
      const binder = new Binder(context, node, site, parameter);
      const input: Input =
        allowsAssisted && isAssisted(parameter)
          ? { kind: 'assisted', index: assisted++ }
          : binder.bind(parameter.type, { absent: parameter.optional ? 'undefined' : undefined });
      bound.args.push({ site, input, parameter });
      bound.faults.push(...binder.faults);
    }
    return bound;
  };
  const step = (member: Member): Step => {
    const bound = bindAll(member.parameters, member.kind === 'method' ? 'parameter' : member.kind, false);
    faults.push(...bound.faults);
    return { member, args: bound.args };
  };

  const overloads =
    recipe.kind === 'class'
      ? (recipe.class.constructors ?? [])
      : recipe.kind === 'method'
        ? [recipe.method.parameters]
        : recipe.kind === 'extension'
          ? [recipe.parameters]
          : [];
  const chosen = widestSatisfied(
    node,
    overloads.map((parameters) => bindAll(parameters, 'parameter', true)),
  );
  faults.push(...chosen.faults);
  node.args = chosen.args;
  node.assisted = chosen.args.filter(({ input }) => input.kind === 'assisted').map(({ parameter }) => parameter!);
  if (recipe.kind === 'method' && recipe.owner)
    node.owner = byKey(recipe.owner, 'the component that it is a method of');
  node.needs = component.needs.map((need) => {
    if ('type' in need) {
      const site = { label: need.label, place: need.place };
      const binder = new Binder(context, node, site);
      const input = binder.bind(need.later ? declared(runtimeId('Provider'), need.type) : need.type);
      faults.push(...binder.faults);
      return { site, input };
    }
    const { site, input: of } = byKey(need.key, need.label);
    const input: Input = need.later ? { kind: 'provider', of, async: false } : of;
    const when = context.registry.byKey.get(need.key)!.condition;
    return {
      site,
      input:
        when === true
          ? input
          : {
              kind: 'choice',
              options: [
                { when, input },
                { when: true, input: { kind: 'absent', value: 'undefined' } },
              ],
            },
    };
  });
  node.dependsOn = component.dependsOn.map((target) => {
    const site = { label: 'dependsOn', place };
    const binder = new Binder(context, node, site);
    const input =
      typeof target === 'string' ? binder.byName(target, undefined) : binder.bind(declared(referenceId(target)!));
    faults.push(...binder.faults);
    return { site, input };
  });
  node.injected = component.injected.map(step);
  node.startHooks = component.startHooks.map(step);
  node.closeHooks = component.scope === 'transient' ? [] : component.closeHooks.map(step);
  node.edges = edgesOf(node);
  return faults;
}

function widestSatisfied(node: Node, overloads: readonly Bound[]): Bound {
  if (overloads.length < 2) return overloads[0] ?? { args: [], faults: [] };
  const unmet = ({ args, faults }: Bound): number =>
    faults.filter(({ kind, when }) => kind !== 'ambiguous' && isPossible(all([node.component.condition, when])))
      .length + args.filter(({ input }) => input.kind === 'component' && input.node === node).length;
  return [...overloads].sort((a, b) => unmet(a) - unmet(b) || b.args.length - a.args.length)[0]!;
}

export function edgesOf(from: Node): Edge[] {
  const edges: Edge[] = [];
  const visit = (input: Input, site: Site, when: Condition, kind: Edge['kind']): void => {
    if (input.kind === 'component') edges.push({ from, to: input.node, site, when, kind });
    const isLater = input.kind === 'provider' || input.kind === 'factory' || input.kind === 'extension';
    const inner = kind === 'awaited' || ('async' in input && input.async) ? 'awaited' : isLater ? 'deferred' : kind;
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
  return argumentsOfNode(node).some(({ input }) => inputsIn(input).some(({ kind }) => kind === 'container'));
}
