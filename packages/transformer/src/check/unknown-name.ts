import type { Problem } from '../model/problem.js';
import { suggest } from '../model/spelling.js';
import { isListed, type Plan } from '../resolve/plan.js';
import { faultsOf, neededBy } from './trace.js';

export function unknownName(plan: Plan): Problem[] {
  return faultsOf(plan, 'unknown-name').map(({ node, site, when, name }) => ({
    id: 'unknown-name',
    place: site.place,
    when,
    message: `no component is named '${name}'.`,
    details: [
      neededBy(plan, node, site),
      suggest(
        name,
        plan.nodes.filter(isListed).flatMap(({ names }) => names),
      ),
    ],
  }));
}
