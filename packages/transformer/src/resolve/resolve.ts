import { component, type Component } from '../model/component.js';
import { oncePer } from '../model/memo.js';
import { comparePlaces, type Model } from '../model/model.js';
import { isDeclared, runtimeId, type TypeRef } from '../model/type-ref.js';
import type { Binding } from './bind.js';
import { connect, edgesOf } from './connect.js';
import { reachable } from './graph.js';
import { shadow } from './names.js';
import { awaitsBuild, heldBy, isListed, type Fault, type Item, type Node, type Plan } from './plan.js';
import { Registry } from './registry.js';
import { schedule } from './schedule.js';

/** How deep type arguments may nest, and how many instances one generic component may have. */
export const MAX_TYPE_DEPTH = 16;
export const MAX_INSTANCES = 10_000;

export interface ResolveOptions {
  readonly scopes: readonly string[];
  readonly bindings: readonly Binding[];
  readonly parent?: Plan | undefined;
}

/** Decides what every component receives, and in what order they are built. */
export function resolve(model: Model, own: readonly Component[], { scopes, bindings, parent }: ResolveOptions): Plan {
  const inherited = parent ? shadow(inheritedFrom(parent), own) : [];
  const components = [...inherited, ...own].sort((a, b) => a.order - b.order || comparePlaces(a.place, b.place));
  const registry = new Registry(components);
  const context = { model, components, registry, bindings };
  const faults: Fault[] = [];
  const waiting = components
    .filter(({ typeParameters }) => typeParameters.length === 0)
    .map((one) => registry.nodeOf({ component: one, typeArguments: [] }));
  const found = new Set(waiting);
  const instances = new Map<Component, number>();
  // Depth first, so that a generic that expands without end meets the limit at once.
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    faults.push(...connect(node, context));
    const from = node;
    node.edges = node.edges.filter(({ to, site }) => {
      if (found.has(to)) return true;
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
  const nodes = [...found].sort((a, b) => registry.compare(a.component, b.component) || (a.id < b.id ? -1 : 1));
  addProcessors(nodes, found);
  return { model, components, nodes, scopes, faults, ...schedule(nodes) };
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
