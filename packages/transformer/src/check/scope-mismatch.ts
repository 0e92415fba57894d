import { all, any, type Condition } from '../model/condition.js';
import type { Problem } from '../model/problem.js';
import { isHard, isScoped, type Edge, type Node, type Plan } from '../resolve/plan.js';
import { neededBy, showChain, typeToAsk } from './trace.js';

/** A scoped component that is held, and the way to it through transients. */
interface Hold {
  readonly node: Node;
  readonly next?: Hold;
  readonly depth: number;
  readonly when: Condition;
}

export function scopeMismatch(plan: Plan): Problem[] {
  const depthOf = ({ component }: Node): number => plan.scopes.indexOf(component.scope);
  const throughTransient = new Map<Node, Hold[]>();
  const holdsOf = ({ to, when }: Edge): Hold[] =>
    isScoped(to)
      ? [{ node: to, depth: depthOf(to), when }]
      : (throughTransient.get(to) ?? []).map((next) => ({
          node: to,
          next,
          depth: next.depth,
          when: all([when, next.when]),
        }));
  const problems: Problem[] = [];
  for (const node of plan.groups.flatMap(({ nodes }) => nodes)) {
    const edges = node.edges.filter(isHard);
    if (node.component.scope === 'transient') {
      throughTransient.set(node, onePerScope(edges.flatMap(holdsOf)));
      continue;
    }
    for (const edge of edges) {
      for (const hold of holdsOf(edge)) if (hold.depth > depthOf(node)) problems.push(problem(plan, edge, hold));
    }
  }
  return problems;
}

function onePerScope(holds: readonly Hold[]): Hold[] {
  const merged = new Map<number, Hold>();
  for (const hold of holds) {
    const first = merged.get(hold.depth);
    merged.set(hold.depth, first ? { ...first, when: any([first.when, hold.when]) } : hold);
  }
  return [...merged.values()];
}

function problem(plan: Plan, { from, to, site }: Edge, hold: Hold): Problem {
  const chain = [from];
  for (let step: Hold | undefined = hold; step; step = step.next) chain.push(step.node);
  const held = chain.at(-1)!;
  const life = from.component.scope === 'singleton' ? 'a singleton' : `scoped to '${from.component.scope}'`;
  return {
    id: 'scope-mismatch',
    place: site.place,
    when: all([from.component.condition, hold.when]),
    message: `${from.label} is ${life}, and would keep ${held.label} after its '${held.component.scope}' scope has closed.`,
    details: [
      `held by way of ${showChain(chain)}`,
      neededBy(plan, from, site),
      `Ask for Provider<${typeToAsk(to, { from, site })}>, or give ${from.label} the scope '${held.component.scope}'.`,
    ],
  };
}
