import { groupBy, uniqueBy } from '../model/groups.js';
import { declared, isOpen, nameOfId, typeKey } from '../model/type-ref.js';
import { reachable } from '../resolve/graph.js';
import { rankOf } from '../resolve/names.js';
import { isListed, type Node } from '../resolve/plan.js';
import { array, filled, key, member, object, quote, tall } from './text.js';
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
    nodes.filter(isListed).flatMap(({ types }) => types),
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
  const byName = groupBy(named, ({ id }) => nameOfId(id).split('.').at(-1)!);
  const keys = [...byName].flatMap(([name, all]) =>
    all.map(({ id, type }) => ({ id, name: all.length > 1 ? id : name, stands: typeKey(type) })),
  );
  return keys.sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function writeTypes({ file }: Unit, keys: readonly TypeKey[]): string {
  const members = keys.map(
    ({ id, name }) =>
      `${key(name)}: ${file.runtime('kernel', 'typeKey')}(${quote(id)}) as ${file.runtime('kernel', 'TypeKey', false)}<${file.type(declared(id))}>`,
  );
  return `/** A key for each interface and alias that is provided. */\nexport const Types = ${tall('{', members, '}')} as const;`;
}

/** The table that lookups read: one entry for each slot. */
export function writeCatalog(unit: Unit, keys: readonly TypeKey[]): string {
  const { file, plan } = unit;
  const keysByType = groupBy(keys, ({ stands }) => stands);
  const entries = plan.nodes.filter(isListed).map((node) => {
    const classes = node.types.map((type) => {
      const declaration = type.kind === 'declared' ? plan.model.declarations[type.id] : undefined;
      const isCollection = type.kind === 'declared' && /^global#(Array|Set|Map|Object)$/.test(type.id);
      return type.kind === 'declared' && declaration?.kind === 'class' && declaration.asValue && !isCollection
        ? file.key(type.id)
        : undefined;
    });
    const named = node.types
      .flatMap((type) => keysByType.get(typeKey(type)) ?? [])
      .map(({ name }) => member('Types', name));
    const supertypes = [...new Set([...classes.slice(1).flatMap((text) => text ?? []), ...named])];
    const rank = rankOf(node.component);
    return object([
      `id: ${quote(node.id)}`,
      ...(node.names.length > 1 || node.names[0] !== node.id ? [`names: ${array(node.names.map(quote))}`] : []),
      ...(classes[0] ? [`type: ${classes[0]}`] : []),
      ...(supertypes.length ? [`supertypes: ${array(supertypes)}`] : []),
      ...(rank ? [`rank: ${rank}`] : []),
      ...(unit.isValue(node) ? [] : ['onDemand: true']),
    ]);
  });

  return `const components = ${file.runtime('kernel', 'catalog')}((): ${file.runtime('kernel', 'Entry', false)}[] => ${file.array(entries, tall)});`;
}

/** What `@prewire/runtime/testing` reads. Bundlers drop it. */
export function writeGraph({ file, plan }: Unit, failure?: string): string {
  const listed = plan.nodes.filter(isListed);
  const slots = new Map(listed.map((node, slot) => [node, slot]));
  const targets = ({ edges }: Node): Node[] => edges.map(({ to }) => to);
  const needs = listed.map((node) => {
    const found = reachable(targets(node), (next) => (slots.has(next) ? [] : targets(next)));
    return `[${[...found].flatMap((next) => slots.get(next) ?? []).join(', ')}]`;
  });
  const body = failure ?? `return { catalog: components, needs: ${filled('[', needs, ']')} };`;
  return `/** Which entries of the catalog each one depends on, for \`@prewire/runtime/testing\`. */\nexport function graph(): ${file.runtime('kernel', 'Graph', false)} {\n${body.replace(/^/gm, '  ')}\n}`;
}
