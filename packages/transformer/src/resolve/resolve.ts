import { component, type Component } from '../model/component.js';
import { reachable } from '../model/graph.js';
import { oncePer } from '../model/memo.js';
import { canWrite, comparePlaces, type Constraints, type Model } from '../model/model.js';
import { isDeclared, runtimeId, type TypeRef } from '../model/type-ref.js';
import type { BindContext, Binding } from './bind.js';
import { blocks, connect, edgesOf } from './connect.js';
import { shadow } from './names.js';
import { awaitsBuild, heldBy, isListed, type Fault, type Item, type Node, type Plan } from './plan.js';
import { defaultsOf, Registry } from './registry.js';
import { schedule } from './schedule.js';

/** How deep type arguments may nest, and how many instances one generic component may have. */
export const MAX_TYPE_DEPTH = 16;
export const MAX_INSTANCES = 10_000;

export interface ResolveOptions {
  readonly scopes: readonly string[];
  readonly bindings: readonly Binding[];
  readonly breaks: Constraints;
  readonly parent?: Plan | undefined;
}

/** Decides what every component receives, and in what order they are built. */
export function resolve(
  model: Model,
  own: readonly Component[],
  { scopes, bindings, parent, breaks }: ResolveOptions,
): Plan {
  const inherited = parent ? shadow(inheritedFrom(parent), own) : [];
  const components = [...inherited, ...own].sort((a, b) => a.order - b.order || comparePlaces(a.place, b.place));
  const registry = new Registry(components, breaks);
  const context = { model, components, registry, bindings };
  const plain = components.filter(({ typeParameters }) => typeParameters.length === 0);
  const { found, faults } = explore(
    plain.map((one) => registry.nodeOf({ component: one, typeArguments: [] })),
    new Set(),
    context,
  );
  for (const one of components) addDefault(one, found, context);
  const nodes = [...found].sort((a, b) => registry.compare(a.component, b.component) || (a.id < b.id ? -1 : 1));
  addProcessors(nodes, found);
  return { model, components, nodes, scopes, faults, ...schedule(nodes) };
}

/** Connects some nodes and all that they lead to, short of those that are `known`. */
function explore(
  roots: readonly Node[],
  known: ReadonlySet<Node>,
  context: BindContext,
): { found: Set<Node>; faults: Fault[] } {
  const faults: Fault[] = [];
  const waiting = [...roots];
  const found = new Set(roots);
  const instances = new Map<Component, number>();
  // Depth first, so that a generic that expands without end meets the limit at once.
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    faults.push(...connect(node, context));
    const from = node;
    node.edges = node.edges.filter(({ to, site }) => {
      if (found.has(to) || known.has(to)) return true;
      const count = (instances.get(to.component) ?? 0) + 1;
      const endless = count > MAX_INSTANCES || to.typeArguments.some((type) => depthOf(type) > MAX_TYPE_DEPTH);
      instances.set(to.component, endless ? Infinity : count);
      if (endless && count !== Infinity) {
        faults.push({ kind: 'endless', node: from, site, when: true, component: to.component });
      }
      if (!endless) waiting.push(to);
      return !endless && found.add(to);
    });
  }
  return { found, faults };
}

/** Lets lookups reach a generic component at its default type arguments, if it can be built with those. */
function addDefault(generic: Component, known: Set<Node>, context: BindContext): void {
  const typeArguments = generic.assisted ? undefined : defaultsOf(generic);
  const node = typeArguments && context.registry.nodeOf({ component: generic, typeArguments });
  if (!node || known.has(node)) return;
  const { found, faults } = explore([node], known, context);
  const isWritable = (one: Node): boolean =>
    one.typeArguments.every((type) => canWrite(context.model.declarations, type));
  if (faults.some(blocks) || ![...found].every(isWritable)) return;
  for (const one of found) known.add(Object.assign(one, { onlyLookedUp: true }));
}

const depthOf: (type: TypeRef) => number = oncePer((type) =>
  'args' in type ? 1 + Math.max(0, ...type.args.map(depthOf)) : 1,
);

function inheritedFrom(parent: Plan): Component[] {
  return parent.nodes.filter(isListed).map((node) => {
    const { id, label, types, names, component: original } = node;
    const { place, explicitName, nullable, scope, primary, fallback, order, condition, members } = original;

    return component({
      label,
      types,
      place,
      explicitName,
      nullable,
      scope,
      primary,
      fallback,
      order,
      condition,
      members,
      options: new Map([...original.options].filter(([name]) => name === 'key')),
      key: `parent:${id}`,
      recipe: { kind: 'inherited', id, async: awaitsBuild(parent, node) },
      name: names[0]!,
      aliases: names.slice(1),
    });
  });
}

const PROCESSOR = runtimeId('ComponentProcessor');

const isBuiltHere = ({ component: { recipe } }: Node): boolean =>
  ['class', 'method', 'extension'].includes(recipe.kind);

/** Makes every component depend on the processors, except for what the processors are made of. */
function addProcessors(nodes: readonly Node[], found: ReadonlySet<Node>): void {
  const processors = nodes.filter(
    (node) => node.types.some((type) => isDeclared(type, PROCESSOR)) && isBuiltHere(node),
  );
  if (processors.length === 0) return;
  const exempt = reachable(processors, heldBy);
  const items = processors.map((node): Item => ({
    node,
    when: node.component.condition,
    input: { kind: 'component', node },
  }));
  for (const node of nodes) {
    if (exempt.has(node) || !isBuiltHere(node)) continue;
    node.processors = {
      site: { label: 'its processors', place: node.component.place },
      input: { kind: 'collection', form: 'array', items },
    };
    node.edges = edgesOf(node).filter(({ to }) => found.has(to));
  }
}
