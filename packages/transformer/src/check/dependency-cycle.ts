import { all } from '../model/condition.js';
import { groupBy } from '../model/groups.js';
import { showPlace } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import { isHard, type Edge, type Node, type Plan } from '../resolve/plan.js';
import { constructs, hasCycle, partsAmong } from '../resolve/schedule.js';
import { showChain, typeToAsk } from './trace.js';

/** How many conditional cycles are looked at in one tangle. */
const MAX_CYCLES = 200;

const isTransient = ({ component }: Node): boolean => component.scope === 'transient';

export function dependencyCycle(plan: Plan): Problem[] {
  const knots = groupBy(
    plan.nodes.filter((node) => plan.groupOf.get(node)!.tangled),
    (node) => plan.groupOf.get(node)!.knot,
  );
  const inOrder = (part: readonly Node[]): Node[] => {
    const members = new Set(part);
    return knots.get(plan.groupOf.get(part[0]!)!.knot)!.filter((node) => members.has(node));
  };
  return [...knots.values()].flatMap((knot) =>
    partsAmong(knot, isHard).flatMap((part) => {
      const rings = partsAmong(part, constructs).filter((ring) => hasCycle(ring, constructs));
      if (rings.length) {
        return rings.flatMap((ring) =>
          cyclesIn(inOrder(ring), constructs, () => true).map((cycle) => problem(cycle, false)),
        );
      }
      return hasCycle(part, isHard)
        ? cyclesIn(inOrder(part), isHard, isTransient).map((cycle) => problem(cycle, true))
        : [];
    }),
  );
}

const conditionsOf = (edge: Edge): Problem['when'] => all([edge.from.component.condition, edge.when]);

/** One cycle if it always exists. Otherwise also those that remain where one of its conditional edges is gone. */
function cyclesIn(
  nodes: readonly Node[],
  follows: (edge: Edge) => boolean,
  through: (node: Node) => boolean,
): Edge[][] {
  const cycles: Edge[][] = [];
  const searches: ReadonlySet<Edge>[] = [new Set()];
  for (const gone of searches) {
    const left = (edge: Edge): boolean => follows(edge) && !gone.has(edge);
    const rings = new Map(
      partsAmong(nodes, left)
        .filter((ring) => hasCycle(ring, left))
        .flatMap((ring) => ring.map((node) => [node, ring] as const)),
    );
    const start = nodes.find((node) => through(node) && rings.has(node));
    if (!start) continue;
    const cycle = shortestCycle(start, (edge) => left(edge) && rings.get(edge.to) === rings.get(start));
    const conditional = cycle.filter((edge) => conditionsOf(edge) !== true);
    if (conditional.length === 0) return [cycle];
    cycles.push(cycle);
    if (searches.length < MAX_CYCLES) searches.push(...conditional.map((edge) => new Set([...gone, edge])));
  }
  return cycles;
}

function shortestCycle(start: Node, follows: (edge: Edge) => boolean): Edge[] {
  const arrivals = new Map<Node, Edge>();
  const queue = [start];
  for (const node of queue) {
    for (const edge of node.edges.filter(follows)) {
      if (arrivals.has(edge.to)) continue;
      arrivals.set(edge.to, edge);
      queue.push(edge.to);
    }
  }
  const cycle = [arrivals.get(start)!];
  while (cycle.at(-1)!.from !== start) cycle.push(arrivals.get(cycle.at(-1)!.from)!);
  return cycle.reverse();
}

function problem(cycle: readonly Edge[], throughTransient: boolean): Problem {
  const { from, to, site } = cycle[0]!;
  return {
    id: 'dependency-cycle',
    place: site.place,
    when: all(cycle.map((edge) => conditionsOf(edge)!)),
    message: `${showChain([from, ...cycle.map((edge) => edge.to)])} is a cycle.`,
    details: [
      ...cycle
        .slice(0, 12)
        .map((edge) => `${edge.from.label} needs ${edge.to.label}: ${edge.site.label} (${showPlace(edge.site.place)})`),
      throughTransient
        ? `${from.label} is transient, so a field cannot close the cycle. Ask for Provider<${typeToAsk(to, { from, site })}>, or make it a singleton.`
        : `Break it by asking for Provider<${typeToAsk(to, { from, site })}>, or by moving one dependency to an @Inject field.`,
    ],
  };
}
