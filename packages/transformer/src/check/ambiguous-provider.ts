import type { Problem } from '../model/problem.js';
import type { Plan } from '../resolve/plan.js';
import { faultsOf, neededBy, showComponent } from './trace.js';

export function ambiguousProvider(plan: Plan): Problem[] {
  // Two components that are given one name outright are reported once, as duplicate-name.
  const faults = faultsOf(plan, 'ambiguous').filter(
    ({ byName, candidates }) =>
      !byName || candidates.some(({ explicitName, aliases }) => !explicitName && !aliases.length),
  );
  return faults.map(({ node, site, when, wanted, candidates, byName }) => {
    const fix = byName
      ? "Give each its own name, with { name: '…' }."
      : candidates.every(({ primary }) => primary)
        ? 'Only one of them may be primary.'
        : `Mark one { primary: true }, choose one with Named<'${candidates[0]!.name}', ${wanted}>, or take them all as ${wanted}[].`;
    return {
      ...{ id: 'ambiguous-provider', place: site.place, when },
      message: `several components provide ${wanted}.`,
      details: [neededBy(plan, node, site), ...candidates.slice(0, 20).map(showComponent), fix],
    };
  });
}
