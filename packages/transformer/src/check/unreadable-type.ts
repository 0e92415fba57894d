import type { Problem } from '../model/problem.js';
import { isLost, showType, someType } from '../model/type-ref.js';
import type { Plan } from '../resolve/plan.js';
import { faultsOf, neededBy } from './trace.js';

export function unreadableType(plan: Plan): Problem[] {
  return faultsOf(plan, 'unreadable').map(({ node, site, when, type, harmless }) => {
    const [message, fix] = someType(type, isLost)
      ? [
          `${showType(type)} is computed from a Named, Value or Assisted, which TypeScript drops on the way.`,
          'Write that around the whole type, at the parameter.',
        ]
      : [
          `${showType(type)} is computed from a type parameter of ${node.component.label}, so no component can be found for it.`,
          'Make it a type parameter of its own, or declare the parameter again in a subclass that is not generic.',
        ];
    return {
      id: 'unreadable-type',
      place: site.place,
      when,
      warning: harmless,
      message,
      details: [neededBy(plan, node, site), fix],
    };
  });
}
