import { all } from '../model/condition.js';
import type { Problem } from '../model/problem.js';
import { showType } from '../model/type-ref.js';
import { argumentsOfNode, awaitsBuild, inputsIn, isHard, type Plan } from '../resolve/plan.js';
import { isQuiet, neededBy } from './trace.js';

/** A function that returns at once cannot give a component that has to be awaited. */
export function asyncProvider(plan: Plan): Problem[] {
  return plan.nodes
    .filter((node) => !isQuiet(node))
    .flatMap((node) => {
      const isInjector = node.component.recipe.kind === 'injector';
      const kinds = new Map(
        argumentsOfNode(node).map(({ site, input }) => [site, inputsIn(input).map(({ kind }) => kind)]),
      );
      const edges = node.edges.filter(
        (edge) =>
          awaitsBuild(plan, edge.to) &&
          plan.groupOf.get(edge.to) !== plan.groupOf.get(node) &&
          (edge.kind === 'deferred' ? !kinds.get(edge.site)?.includes('extension') : isInjector && isHard(edge)),
      );
      return edges.map(({ to, site, when }) => {
        const promised = `Promise<${showType(to.types[0]!)}>`;
        return {
          id: 'async-provider',
          place: site.place,
          when: all([node.component.condition, when]),
          message: `${to.label} is async and is not built at start, so it cannot be given at once.`,
          details: [
            neededBy(plan, node, site),
            `Ask for ${kinds.get(site)?.includes('factory') ? `Factory<[…], ${promised}>` : `Provider<${promised}>`}.`,
          ],
        };
      });
    });
}
