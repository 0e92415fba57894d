import { any } from '../model/condition.js';
import { keyOption, keysOf } from '../model/keys.js';
import type { Model } from '../model/model.js';
import {
  ARRAY,
  argumentsOf,
  isDeclared,
  isScalar,
  originsIn,
  PROMISE,
  READONLY_ARRAY,
  runtimeId,
  typeKey,
  type TypeRef,
} from '../model/type-ref.js';
import { isBranded, orAbsent, type Want } from './choose.js';
import type { Input, Item, Node } from './plan.js';
import type { Registry } from './registry.js';

const COLLECTIONS = [
  { form: 'array', ids: [ARRAY, READONLY_ARRAY, 'global#Iterable'] },
  { form: 'set', ids: ['global#Set', 'global#ReadonlySet'] },
  { form: 'map', ids: ['global#Map', 'global#ReadonlyMap'] },
] as const;

/** All the components of a type, if `type` is a collection of that. `asker` is left out of its own. */
export function collectionOf(
  type: TypeRef,
  { absent }: Want,
  asker: Node,
  { model, registry }: { model: Model; registry: Registry },
): Input | undefined {
  const { form } = COLLECTIONS.find(({ ids }) => isDeclared(type, ...ids)) ?? {};
  if (!form || type.kind !== 'declared') return undefined;
  const [element, key] = form === 'map' ? [type.args[1], type.args[0]] : [type.args[0]];
  if (!element || (key && keysOf(key, model).length === 0)) return undefined;
  const items = itemsOf(element, absent !== undefined, registry).filter(({ node }) => node !== asker);
  // An optional map with keys of another type is the class's own, unless some component says that it belongs there.
  if (
    absent &&
    key &&
    typeKey(key) !== 'string' &&
    items.every(({ node }) => keyOption(node.component) === undefined)
  ) {
    return undefined;
  }
  const collection: Input = { kind: 'collection', form, items, ...(key && { key }) };
  return absent ? orAbsent(any(items.map(({ when }) => when)), collection, absent) : collection;
}

function itemsOf(element: TypeRef, isOptional: boolean, registry: Registry): Item[] {
  const provided = argumentsOf(element, runtimeId('Provider'))?.[0];
  const promised = argumentsOf(provided, PROMISE)?.[0];
  const type = promised ?? provided ?? element;
  // `(typeof first)[]` is a way to say "all that are like it".
  const candidates = originsIn(type)[0]?.startsWith('typeof ') ? registry.lookAlikes(type) : registry.candidates(type);
  return candidates
    .filter(({ component }) => !component.assisted && !(provided && component.nullable))
    .filter(({ component }) => !(isOptional && isScalar(type) && isBranded(component)))
    .map((candidate) => {
      const node = registry.nodeOf(candidate);
      const of: Input = { kind: 'component', node };
      const input: Input = provided ? { kind: 'provider', of, async: promised !== undefined } : of;
      return { node, when: candidate.component.condition, input };
    });
}

/** The key of each item of a map. Components that share a name go by their ids. */
export function keysIn(items: readonly Item[]): (string | number)[] {
  const counts = new Map<string | undefined, number>();
  for (const { node, when } of items) {
    if (when === true && keyOption(node.component) === undefined) {
      counts.set(node.names[0], (counts.get(node.names[0]) ?? 0) + 1);
    }
  }
  return items.map(
    ({ node: { component, id, names } }) => keyOption(component) ?? ((counts.get(names[0]) ?? 0) > 1 ? id : names[0]!),
  );
}
