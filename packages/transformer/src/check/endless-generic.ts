import type { Problem } from '../model/problem.js';
import type { Plan } from '../resolve/plan.js';
import { MAX_INSTANCES, MAX_TYPE_DEPTH } from '../resolve/resolve.js';
import { faultsOf } from './trace.js';

export function endlessGeneric(plan: Plan): Problem[] {
  return faultsOf(plan, 'endless').map(({ site, component }) => ({
    id: 'endless-generic',
    place: site.place,
    message: `${component.label} is asked for with ever larger type arguments, through ${site.label}.`,
    details: [
      `The limits are ${MAX_TYPE_DEPTH} levels of nesting and ${MAX_INSTANCES} instances of one component.`,
      'Provide a component for one of the types, so that the chain ends there.',
    ],
  }));
}
