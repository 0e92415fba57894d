import { groupBy, uniqueBy } from '../model/groups.js';
import { kindOfType } from '../model/model.js';
import { declared, isOpen, shortNameOfId, typeKey, type TypeRef } from '../model/type-ref.js';
import { reachable } from '../model/graph.js';
import { rankOf } from '../resolve/names.js';
import { isListed, targetsOf, type Node, type Plan } from '../resolve/plan.js';
import { block, filled, key, listed, member, object, quote, tall } from './text.js';
import type { Unit } from './unit.js';

/** A member of the generated `Types`. */
export interface TypeKey {
  readonly id: string;
  readonly name: string;
  /** The `typeKey` of the type that it stands for. */
  readonly stands: string;
}

/** The exported interfaces and aliases that are provided. Those that share a name go by their ids. */
export function typeKeysOf({ plan: { nodes, model } }: Unit): TypeKey[] {
  const provided = uniqueBy(
    nodes.filter(isListed).flatMap(({ types, onlyLookedUp }) => (onlyLookedUp ? [] : types)),
    typeKey,
  );
  const providedKeys = new Set(provided.map(typeKey));
  const own = provided.flatMap((type) => {
    const isPlain = type.kind === 'declared' && type.args.length === 0 && !type.id.startsWith('global#');
    return isPlain && model.declarations[type.id]?.kind !== 'class' ? [{ id: type.id, type }] : [];
  });
  const named = [
    ...own,
    ...model.aliases.filter(({ type }) => !isOpen(type) && providedKeys.has(typeKey(type))),
  ].filter(({ id }) => model.declarations[id]?.asType);
  const byName = groupBy(named, ({ id }) => shortNameOfId(id));
  const keys = [...byName].flatMap(([name, all]) =>
    all.map(({ id, type }) => ({ id, name: all.length > 1 ? id : name, stands: typeKey(type) })),
  );
  return keys.sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function writeTypes({ file }: Unit, keys: readonly TypeKey[]): string {
  const members = keys.map(({ id, name }) => {
    const type = `${file.runtime('kernel', 'TypeKey', false)}<${file.type(declared(id))}>`;
    return `${key(name)}: ${file.runtime('kernel', 'typeKey')}(${quote(id)}) as ${type}`;
  });
  return `/** A key for each interface and alias that is provided. */\nexport const Types = ${tall('{', members, '}')} as const;`;
}

/** The expression for a type's class, if lookups can go by that. */
function classKeyOf({ file, plan }: Unit, type: TypeRef): string | undefined {
  if (type.kind !== 'declared' || /^global#(Array|Set|Map|Object)$/.test(type.id)) return undefined;
  return kindOfType(plan.model, type) === 'class' && file.canImport(type.id) ? file.key(type.id) : undefined;
}

/**
 * A node's own type, and then the others that lookups find it by. Among the `instances` of a generic component, its class
 * stands for the only one that is injected, and otherwise for the one with the default type arguments.
 */
function typesToList(node: Node, instances: readonly Node[]): readonly (TypeRef | undefined)[] {
  const injected = instances.filter(({ onlyLookedUp }) => !onlyLookedUp);
  if (node.onlyLookedUp) return node.isDefault && injected.length !== 1 ? [node.types[0]] : [];
  return !node.isDefault && injected.length > 1 && instances.some(({ isDefault }) => isDefault)
    ? [undefined, ...node.types]
    : node.types;
}

/** Whether a lookup may have to prefer a candidate: for its rank, or for being the class that others extend. */
export function hasRanks({ nodes }: Plan): boolean {
  const idOf = (type: TypeRef): string => (type.kind === 'declared' ? type.id : typeKey(type));
  const own = new Set(nodes.flatMap(({ types }) => types.slice(0, 1).map(idOf)));
  return nodes.some(
    ({ component, types, typeArguments }) =>
      rankOf(component) !== 0 || typeArguments.length > 0 || types.slice(1).some((type) => own.has(idOf(type))),
  );
}

/** The table that lookups read: one entry for each slot. */
export function writeCatalog(unit: Unit, keys: readonly TypeKey[]): string {
  const { file, plan } = unit;
  const keysByType = groupBy(keys, ({ stands }) => stands);
  const instances = groupBy(
    plan.nodes.filter(({ typeArguments }) => typeArguments.length),
    ({ component }) => component,
  );
  const entries = plan.nodes.filter(isListed).map((node) => {
    const [own, ...bases] = typesToList(node, instances.get(node.component) ?? []).map(
      (type) => type && classKeyOf(unit, type),
    );
    const named = (node.onlyLookedUp ? [] : node.types).flatMap((type) => keysByType.get(typeKey(type)) ?? []);
    const supertypes = new Set([
      ...bases.filter((base) => base !== undefined),
      ...named.map(({ name }) => member('Types', name)),
    ]);
    const rank = rankOf(node.component);
    const more = [
      ...listed('names', node.names.length > 1 || node.names[0] !== node.id ? node.names.map(quote) : []),
      ...listed('supertypes', [...supertypes]),
      ...(rank ? [`rank: ${rank}`] : []),
      ...(unit.isValue(node) ? [] : ['onDemand: true']),
    ];
    if (unit.isLarge && own && more.length === 0) return `${quote(node.id)}, ${own}`;
    return object([`id: ${quote(node.id)}`, ...(own ? [`type: ${own}`] : []), ...more]);
  });
  const type = file.runtime('kernel', 'Entry', false);
  const list = unit.isLarge
    ? tall(`${file.runtime('kernel', 'entriesOf')}(`, entries, ')')
    : file.array(entries, tall, type);
  return `const components = ${file.runtime('kernel', 'catalog')}((): ${type}[] => ${list});`;
}

/** What `@prewire/runtime/testing` reads. Bundlers drop it. */
export function writeGraph({ file, plan, extensions }: Unit, failure?: string): string {
  const needs = plan.nodes.filter(isListed).flatMap((node) => {
    const found = reachable(targetsOf(node), (next) => (isListed(next) ? [] : targetsOf(next)));
    const ids = [...found].filter(isListed).map(({ id }) => quote(id));
    return ids.length ? [`${key(node.id)}: ${filled('[', ids, ']')}`] : [];
  });
  const companions = plan.nodes.flatMap((node) => {
    const ids = extensions
      .flatMap((one) => (failure ? [] : (one.companions?.(node, plan) ?? [])))
      .map(({ id }) => quote(id));
    return ids.length ? [`${key(node.id)}: ${filled('[', ids, ']')}`] : [];
  });
  const members = [
    'catalog: components',
    `needs: ${tall('{', needs, '}')}`,
    ...(companions.length ? [`companions: ${tall('{', companions, '}')}`] : []),
  ];
  const body = failure ?? `return ${tall('{', members, '}')};`;
  const comment = '/** What each component needs, for `@prewire/runtime/testing`. A bundler drops it. */';
  return `${comment}\nexport function graph(): ${file.runtime('kernel', 'Graph', false)} ${block([body])}`;
}
