import {
  declared,
  entriesOf,
  isOpen,
  markerOf,
  ofOneOrigin,
  oncePer,
  runtimeId,
  typeKey,
  type Component,
  type Member,
  type Model,
  type Node,
  type Parameter,
  type Plan,
  type TypeRef,
  type Variant,
} from '../../extension/index.js';

import { plain, withSupertypes } from './variants.js';

export const EVENTS = 'events';
export const PUBLISHER = runtimeId('Publisher');
export const ON = runtimeId('On');

/** A method that is marked `@On`. */
export interface Listener {
  readonly component: Component;
  readonly member: Member;
  readonly takes: readonly Variant[];
}

/** A listener, and the node that it is called on. */
export interface Hearer {
  readonly listener: Listener;
  readonly node: Node;
}

/** What one `Publisher<E>` reaches. */
export interface Publication {
  readonly type: TypeRef;
  readonly routes: readonly (Route & Hearer)[];
}

/** How to know an event at run time: by its class, or by members whose values are literals. */
export type Kind = { readonly class: string } | { readonly tags: Variant['tags'] };

/** Which of a publisher's events a listener gets: all, or those of some kinds. */
export interface Route {
  readonly kinds: 'all' | readonly Kind[];
  /** Events that it should get, but that nothing tells apart at run time. */
  readonly unknowable: readonly { readonly variant: Variant; readonly isCertain: boolean }[];
}

const orderOf = ({ component, member }: Listener): number =>
  (entriesOf(markerOf(member, ON)!.args[0]).get('order') as number | undefined) ?? component.order;

/** In order: the marker's `order` or else the component's, then the order of components, then of members. */
export const listenersOf: (components: readonly Component[]) => Listener[] = oncePer((components) => {
  const listeners = components.flatMap((component) =>
    component.members
      .filter((member) => markerOf(member, ON))
      .map((member) => ({
        component,
        member,
        takes: ((member.parameters[0]?.facts?.[EVENTS] ?? []) as Variant[]).map((one) => plain(one)),
      })),
  );
  return listeners.sort((a, b) => orderOf(a) - orderOf(b));
});

/** A listener needs one instance to be called on, and takes just its event. */
export const canListen = ({ component, member }: Listener): boolean =>
  member.parameters.length === 1 && !component.assisted && !component.nullable && component.typeParameters.length === 0;

/** The container's own listeners of a built-in event. A parent's have had it from the parent. */
export function listenersOfBuiltIn(plan: Plan, name: 'ContainerStarted' | 'ContainerClosing'): Hearer[] {
  const event = { types: [declared(runtimeId(name))] };
  return listenersOf(plan.components)
    .filter((one) => canListen(one) && one.component.recipe.kind !== 'inherited')
    .filter(({ takes }) => takes.some((taken) => isSubtype(event, taken)))
    .map((listener) => ({ listener, node: plan.nodes.find(({ component }) => component === listener.component)! }));
}

/** The events that a parameter which is a `Publisher<E>` sends. In a generic class their type is only known now. */
export function publishedBy({ facts }: Parameter, event: TypeRef, model: Model): Variant[] {
  const read = facts?.[EVENTS] as Variant[] | undefined;
  const isKnown = read && !read.some(({ types }) => isOpen(types[0]!));
  return (isKnown ? read : [{ types: withSupertypes(event, model), tags: {} }]).map((one) => plain(one, model));
}

const isAnything = ({ types: [type] }: Pick<Variant, 'types'>): boolean =>
  ['unknown', 'any', 'object'].includes(typeKey(type!));

function isSubtype(variant: Pick<Variant, 'types'>, of: Variant): boolean {
  return (
    isAnything(of) ||
    variant.types.some((type) => typeKey(type) === typeKey(of.types[0]!) && ofOneOrigin(type, of.types[0]!))
  );
}

export function route(published: readonly Variant[], takes: readonly Variant[], model: Model): Route {
  const isTaken = (variant: Pick<Variant, 'types'>): boolean => takes.some((taken) => isSubtype(variant, taken));
  if (published.every(isTaken)) return { kinds: 'all', unknowable: [] };
  const others = published.filter((variant) => !isTaken(variant));
  const isPublished = (variant: Pick<Variant, 'types'>): boolean => others.some((other) => isSubtype(variant, other));
  const kindOf = ({ types: [type], tags }: Variant): Kind | undefined => {
    if (
      type?.kind === 'declared' &&
      model.declarations[type.id]?.kind === 'class' &&
      model.declarations[type.id]!.asValue
    ) {
      return { class: type.id };
    }
    const differs = (other: Variant): boolean =>
      Object.entries(tags).some(([name, value]) => other.tags[name] !== value);
    return others.every(differs) ? { tags } : undefined;
  };
  const classes = model.classes.filter(
    (found) => isPublished(found) && isTaken(found) && model.declarations[found.id]?.asValue,
  );
  const topmost = classes.filter(
    ({ bases }) => !bases.some((base) => classes.some(({ id }) => base.kind === 'declared' && id === base.id)),
  );
  const wanted = [...published.filter(isTaken), ...takes.filter(isPublished)];
  const kinds = [...wanted.flatMap((variant) => kindOf(variant) ?? []), ...topmost.map(({ id }) => ({ class: id }))];
  const unknowable = wanted.filter(
    (variant) =>
      !kindOf(variant) && (published.includes(variant) || !classes.some((found) => isSubtype(found, variant))),
  );
  return {
    kinds: [...new Map(kinds.map((kind) => [JSON.stringify(kind), kind])).values()],
    unknowable: unknowable.map((variant) => ({ variant, isCertain: published.includes(variant) })),
  };
}
