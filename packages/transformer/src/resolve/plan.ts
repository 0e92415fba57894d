import type { Component } from '../model/component.js';
import type { Condition } from '../model/condition.js';
import { append } from '../model/groups.js';
import { oncePer } from '../model/memo.js';
import type { Member, Model, Parameter, Place } from '../model/model.js';
import type { TypeRef } from '../model/type-ref.js';
import { reachable } from '../model/graph.js';

/** What a parameter or field receives. */
export type Input =
  | { readonly kind: 'component'; readonly node: Node; readonly why?: string }
  /** The first option whose condition holds. The last is taken if none does. */
  | { readonly kind: 'choice'; readonly options: readonly Option[] }
  | { readonly kind: 'absent'; readonly value: 'undefined' | 'null' }
  /** A provider's result that may be nullish, as the kind of nothing that the parameter takes. */
  | { readonly kind: 'nullable'; readonly of: Input; readonly value: 'undefined' | 'null' }
  /** `key` is the type of a map's keys. */
  | {
      readonly kind: 'collection';
      readonly form: 'array' | 'set' | 'map';
      readonly items: readonly Item[];
      readonly key?: TypeRef;
    }
  | { readonly kind: 'provider'; readonly of: Input; readonly async: boolean }
  | {
      readonly kind: 'factory';
      readonly of: Input;
      readonly args: readonly TypeRef[] | undefined;
      readonly async: boolean;
    }
  | { readonly kind: 'assisted'; readonly index: number }
  | { readonly kind: 'container' }
  /** An extension writes it. `uses` are the components that it may reach later, as a `Provider` would. */
  | {
      readonly kind: 'extension';
      readonly extension: string;
      readonly data: unknown;
      readonly uses: readonly Option[];
      readonly mayBeAbsent: boolean;
      readonly description: string;
    }
  /** Nothing fits, and a fault says so. */
  | { readonly kind: 'broken' };

export interface Option {
  readonly when: Condition;
  readonly input: Input;
}

export interface Item extends Option {
  readonly node: Node;
}

/** A place that asks for something, as errors name it. */
export interface Site {
  /** Such as `parameter 'clock'`. */
  readonly label: string;
  readonly place: Place;
}

export interface Argument {
  readonly site: Site;
  readonly input: Input;
  readonly parameter?: Parameter;
}

/** A field to fill, or a method to call. */
export interface Step {
  readonly member: Member;
  readonly args: readonly Argument[];
}

export interface Edge {
  readonly from: Node;
  readonly to: Node;
  readonly site: Site;
  /** When `from`, if it exists, depends on `to`. */
  readonly when: Condition;
  /** Needed to construct, needed after that, reached later through a function, or later through an async one. */
  readonly kind: 'construct' | 'member' | 'deferred' | 'awaited';
}

/** A component with its dependencies chosen. A generic component has one for each set of type arguments. */
export interface Node {
  readonly component: Component;
  /** Unique in the container. */
  readonly id: string;
  /** The names that it can be asked for by. */
  readonly names: readonly string[];
  readonly label: string;
  readonly types: readonly TypeRef[];
  readonly typeArguments: readonly TypeRef[];
  /** A generic component at its default type arguments, or one that it needs, where only lookups lead to it. */
  onlyLookedUp?: boolean;
  /** A generic component at its default type arguments. */
  readonly isDefault?: boolean;
  /** The component that a provider is called on. */
  owner?: Argument;
  args: readonly Argument[];
  /** The `Assisted` parameters, which a `Factory` passes. */
  assisted: readonly Parameter[];
  dependsOn: readonly Argument[];
  /** One for each of `component.needs`. */
  needs: readonly Argument[];
  injected: readonly Step[];
  startHooks: readonly Step[];
  closeHooks: readonly Step[];
  processors?: Argument;
  edges: readonly Edge[];
}

/** A dependency that cannot be met, under `when`. */
export type Fault = { readonly node: Node; readonly site: Site; readonly when: Condition } & FaultDetail;

export type FaultDetail =
  | {
      readonly kind: 'missing';
      readonly type: TypeRef;
      /** Components that are meant for it, and why each does not fit. */
      readonly unfit: readonly {
        readonly component: Component;
        readonly why: 'off' | 'nullable' | 'assisted' | 'type';
      }[];
    }
  | {
      readonly kind: 'ambiguous';
      readonly wanted: string;
      readonly type: TypeRef;
      readonly candidates: readonly Component[];
      readonly byName: boolean;
    }
  | { readonly kind: 'unknown-name'; readonly name: string; readonly type?: TypeRef | undefined }
  /** The reader could not tell the type. One that is `harmless` belongs to an optional dependency. */
  | { readonly kind: 'unreadable'; readonly type: TypeRef; readonly harmless: boolean }
  | { readonly kind: 'endless'; readonly component: Component };

/** Components that are built together: one, or the members of a cycle, in the order of their constructors. */
export interface Group {
  readonly nodes: readonly Node[];
  /** Members hold each other, or may reach themselves before they are started. */
  readonly joint: boolean;
  /** Shared by the groups that reach each other, through providers too. */
  readonly knot: number;
  /** Its knot has a cycle in it. */
  readonly tangled: boolean;
  readonly eager: boolean;
  readonly async: boolean;
  /** It needs async components but none needs it, so it is built in the plain way once they are all ready. */
  readonly late: boolean;
  /** The eager async components that must be ready before it is built. */
  readonly awaits: ReadonlySet<Node>;
  /** The length of the longest chain of synchronous components, built on demand, that it tops. */
  readonly height: number;
}

/** The wiring of one container, decided but not yet written. */
export interface Plan {
  readonly model: Model;
  /** Every component, also the generic ones that nothing asks for. */
  readonly components: readonly Component[];
  /** In order: `order`, then file, then position. */
  readonly nodes: readonly Node[];
  /** Dependencies first. */
  readonly groups: readonly Group[];
  readonly groupOf: ReadonlyMap<Node, Group>;
  /** The named scopes, outer to inner. */
  readonly scopes: readonly string[];
  readonly faults: readonly Fault[];
}

export const isHard = ({ kind }: Edge): boolean => kind === 'construct' || kind === 'member';
export const isScoped = ({ component: { scope } }: Node): boolean => scope !== 'singleton' && scope !== 'transient';

/** What a node has to be given before it is started. */
export const heldBy = ({ edges }: Node): Node[] => edges.filter(isHard).map(({ to }) => to);

/** What a node depends on, now or later. */
export const targetsOf = ({ edges }: Node): Node[] => edges.map(({ to }) => to);

/** The nodes that a container can come to build. One that only a `Factory` builds needs someone to ask. */
export const builtNodes: (plan: Plan) => ReadonlySet<Node> = oncePer(({ nodes }) =>
  reachable(
    nodes.filter(({ component }) => !component.assisted),
    targetsOf,
  ),
);

/** Whether lookups know the node. */
export const isListed = (node: Node): boolean => node.component.recipe.kind !== 'injector' && !node.component.assisted;

/** The inputs directly inside another, each with the condition under which it is used. */
export function optionsIn(input: Input): readonly Option[] {
  switch (input.kind) {
    case 'choice':
      return input.options;
    case 'collection':
      return input.items;
    case 'extension':
      return input.uses;
    default:
      return 'of' in input ? [{ when: true, input: input.of }] : [];
  }
}

export function inputsIn(input: Input): Input[] {
  return [input, ...optionsIn(input).flatMap((option) => inputsIn(option.input))];
}

export function constructionArguments(node: Node): Argument[] {
  return node.dependsOn.concat(node.owner ?? [], node.needs, node.args);
}

export function memberArguments(node: Node): Argument[] {
  const steps = node.injected.concat(node.startHooks, node.closeHooks);
  return steps.flatMap((step) => step.args).concat(node.processors ?? []);
}

export const argumentsOfNode = (node: Node): Argument[] => constructionArguments(node).concat(memberArguments(node));

/** An input that an extension writes, and the node that is given it. */
export interface Claimed<Data = unknown> {
  readonly node: Node;
  readonly data: Data;
}

const claimsByExtension = oncePer(({ nodes }: Plan) => {
  const claims = new Map<string, Claimed[]>();
  for (const node of nodes) {
    const inputs = argumentsOfNode(node).flatMap(({ input }) => (input.kind === 'component' ? [] : inputsIn(input)));
    for (const input of inputs) {
      if (input.kind === 'extension') append(claims, input.extension, { node, data: input.data });
    }
  }
  return claims;
});

/** The parameters that an extension's `bind` has claimed, in the order of the components. */
export function claimedBy<Data>(plan: Plan, extension: string): readonly Claimed<Data>[] {
  return (claimsByExtension(plan).get(extension) ?? []) as Claimed<Data>[];
}

/** Whether a node is async and not built at start, so that whoever asks for it has to wait. */
export function awaitsBuild({ groupOf }: Pick<Plan, 'groupOf'>, node: Node): boolean {
  const group = groupOf.get(node);
  return group !== undefined && group.async && !group.eager;
}
