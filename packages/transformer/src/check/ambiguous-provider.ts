import type { Problem } from '../model/problem.js';
import { ARRAY, declared, showType } from '../model/type-ref.js';
import type { Fault, Plan } from '../resolve/plan.js';
import { faultsOf, neededBy, quoted, showComponent } from './trace.js';

const MAX_LISTED = 20;

export function ambiguousProvider(plan: Plan): Problem[] {
  // Two components that are given one name outright are reported once, as duplicate-name.
  const faults = faultsOf(plan, 'ambiguous').filter(
    ({ byName, candidates }) =>
      !byName || candidates.some(({ explicitName, aliases }) => !explicitName && !aliases.length),
  );
  return faults.map((fault) => {
    const { node, site, when, wanted, candidates } = fault;
    return {
      id: 'ambiguous-provider',
      place: site.place,
      when,
      message: `several components provide ${wanted}.`,
      details: [neededBy(plan, node, site), ...candidates.slice(0, MAX_LISTED).map(showComponent), fixFor(fault)],
    };
  });
}

function fixFor({ wanted, type, candidates, byName }: Extract<Fault, { kind: 'ambiguous' }>): string {
  if (byName) return "Give each its own name, with the option 'name'.";
  if (candidates.every(({ primary }) => primary)) return 'Only one of them may be primary.';
  const named = `Named<${quoted(candidates[0]!.name)}, ${wanted}>`;
  return `Mark one { primary: true }, choose one with ${named}, or take them all as ${showType(declared(ARRAY, type))}.`;
}
