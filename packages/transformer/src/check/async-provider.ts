import { all } from '../model/condition.js';
import type { Problem } from '../model/problem.js';
import { showType } from '../model/type-ref.js';
import { argumentsOfNode, awaitsBuild, inputsIn, isHard, type Edge, type Input, type Plan } from '../resolve/plan.js';
import { factoryFor, isQuiet, neededBy } from './trace.js';

/** A function that returns at once cannot give a component that has to be awaited. */
export function asyncProvider(plan: Plan): Problem[] {
  const edges = plan.nodes.filter((node) => !isQuiet(node)).flatMap((node) => node.edges);
  return edges.filter((edge) => cannotWait(plan, edge)).map((edge) => problem(plan, edge));
}

function leadsThrough({ from, site }: Edge, kind: Input['kind']): boolean {
  return argumentsOfNode(from).some(
    (one) => one.site === site && inputsIn(one.input).some((input) => input.kind === kind),
  );
}

function cannotWait(plan: Plan, edge: Edge): boolean {
  const { from, to, kind } = edge;
  if (!awaitsBuild(plan, to) || plan.groupOf.get(to) === plan.groupOf.get(from)) return false;
  // An extension awaits what it needs itself.
  if (kind === 'deferred') return !leadsThrough(edge, 'extension');
  return from.component.recipe.kind === 'injector' && isHard(edge);
}

function problem(plan: Plan, edge: Edge): Problem {
  const { from, to, site, when } = edge;
  const promised = `Promise<${showType(to.types[0]!)}>`;
  const better = leadsThrough(edge, 'factory') ? factoryFor(to.component, promised) : `Provider<${promised}>`;
  return {
    id: 'async-provider',
    place: site.place,
    when: all([from.component.condition, when]),
    message: `${to.label} is async and is not built at start, so it cannot be given at once.`,
    details: [neededBy(plan, from, site), `Ask for ${better}.`],
  };
}
