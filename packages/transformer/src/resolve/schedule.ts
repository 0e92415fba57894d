import { reachable, stronglyConnected } from '../model/graph.js';
import { awaitsBuild, isHard, targetsOf, type Edge, type Group, type Node, type Plan } from './plan.js';

type Schedule = Pick<Plan, 'groups' | 'groupOf'>;

function isEager({ component: { scope, lazy, recipe }, onlyLookedUp }: Node): boolean {
  return scope === 'singleton' && !lazy && !onlyLookedUp && recipe.kind !== 'inherited';
}

function isAsyncItself({ component: { recipe }, injected, startHooks }: Node): boolean {
  const constructs = recipe.kind === 'method' ? recipe.method.async : 'async' in recipe && recipe.async;
  return Boolean(constructs) || [...injected, ...startHooks].some(({ member }) => member.async);
}

/** The strongly connected parts of some nodes, over some of the edges among them. */
export function partsAmong(nodes: readonly Node[], follows: (edge: Edge) => boolean): Node[][] {
  if (nodes.length === 1) return [[nodes[0]!]];
  const inside = new Set(nodes);
  return stronglyConnected(nodes, ({ edges }) =>
    edges.filter((edge) => inside.has(edge.to) && follows(edge)).map(({ to }) => to),
  );
}

export function hasCycle(part: readonly Node[], follows: (edge: Edge) => boolean): boolean {
  return part.length > 1 || part[0]!.edges.some((edge) => edge.to === edge.from && follows(edge));
}

export const constructs = ({ kind }: Edge): boolean => kind === 'construct';

/**
 * Puts the nodes in the order in which they are built, and works out which have to wait. What a `Provider` leads to
 * comes first too, where it can, so that it may be called from a constructor.
 */
export function schedule(nodes: readonly Node[]): Schedule {
  const first = scheduleWith(nodes, new Set());
  if (!first.groups.some(({ async }) => async)) return first;
  const waitsOnly = (node: Node): boolean => {
    const { eager, async, tangled } = first.groupOf.get(node)!;
    const awaitsOnDemand = node.edges.some((edge) => isHard(edge) && awaitsBuild(first, edge.to));
    return eager && async && !tangled && !isAsyncItself(node) && !awaitsOnDemand;
  };
  const early = reachable(
    nodes.filter((node) => first.groupOf.get(node)!.eager && !waitsOnly(node)),
    targetsOf,
  );
  const late = nodes.filter((node) => waitsOnly(node) && !early.has(node));
  return late.length ? scheduleWith(nodes, new Set(late)) : first;
}

function scheduleWith(nodes: readonly Node[], lateNodes: ReadonlySet<Node>): Schedule {
  const groupOf = new Map<Node, Group>();
  const groups: Group[] = [];
  const position = new Map(nodes.map((node, index) => [node, index]));
  const inOrder = (some: readonly Node[]): Node[] => [...some].sort((a, b) => position.get(a)! - position.get(b)!);
  const roots = [
    ...nodes.filter(({ component }) => component.recipe.kind === 'supplied'),
    ...nodes.filter(isEager),
    ...nodes,
  ];
  stronglyConnected(roots, targetsOf).forEach((members, knot) => {
    const tangled = hasCycle(members, () => true);
    const inKnot = new Set(members);
    for (const part of partsAmong(inOrder(members), isHard)) {
      const byConstructor = partsAmong(inOrder(part), constructs);
      // A ring of constructors that no one set of conditions closes is left for the accessors to walk at run time.
      const buildable =
        byConstructor.every((ring) => !hasCycle(ring, constructs)) &&
        part.every(({ component }) => component.scope !== 'transient');
      const hasSteps = part.some(({ injected, startHooks }) => injected.length + startHooks.length > 0);
      const joint = buildable && tangled && (part.length > 1 || hasSteps);
      const late = lateNodes.has(part[0]!);
      const timing = late ? { async: false, awaits: new Set<Node>(), height: 1 } : timingOf(part, inKnot, groupOf);
      for (const together of joint ? [byConstructor.flat()] : part.map((node) => [node])) {
        const group = { nodes: together, joint, knot, tangled, late, ...timing, eager: together.some(isEager) };
        groups.push(group);
        for (const node of together) groupOf.set(node, group);
      }
    }
  });
  return { groups, groupOf };
}

function timingOf(
  part: readonly Node[],
  knot: ReadonlySet<Node>,
  known: ReadonlyMap<Node, Group>,
): Pick<Group, 'async' | 'awaits' | 'height'> {
  const awaits = new Set<Node>();
  let async = part.some(isAsyncItself);
  let height = 1;
  for (const edge of part.flatMap(({ edges }) => edges)) {
    const target = known.get(edge.to);
    if (!target || edge.kind === 'awaited' || (!isHard(edge) && knot.has(edge.to))) continue;
    if (!target.async) target.awaits.forEach((node) => awaits.add(node));
    else if (target.eager) awaits.add(edge.to);
    else if (isHard(edge)) async = true;
    if (isHard(edge) && !target.eager && !target.async) height = Math.max(height, target.height + 1);
  }
  return { async: async || (awaits.size > 0 && part.some(isEager)), awaits, height };
}

/** The nodes that a provider with hooks of its own might return, and which therefore must not run theirs twice. */
export function mayBeHandedOn(nodes: readonly Node[]): Set<Node> {
  const hasHooks = ({ injected, startHooks, closeHooks }: Node): boolean =>
    injected.length + startHooks.length + closeHooks.length > 0;
  return reachable(
    nodes.filter((node) => node.component.recipe.kind === 'method' && hasHooks(node)),
    targetsOf,
  );
}
