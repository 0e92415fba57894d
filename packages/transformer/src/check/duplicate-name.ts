import { twoOf } from '../model/condition.js';
import { groupBy } from '../model/groups.js';
import type { Problem } from '../model/problem.js';
import { claimOf, holdersByName, isExplicit } from '../resolve/names.js';
import type { Plan } from '../resolve/plan.js';
import { showComponent } from './trace.js';

export function duplicateName({ components }: Plan): Problem[] {
  return [...holdersByName(components)].flatMap(([name, holders]) => {
    const explicit = holders.filter((holder) => isExplicit(holder, name) && holder.recipe.kind !== 'inherited');
    return [...groupBy(explicit, claimOf).values()]
      .filter((rivals) => rivals.length > 1)
      .map((rivals) => ({
        id: 'duplicate-name',
        place: rivals[1]!.place,
        when: twoOf(rivals.map(({ condition }) => condition)),
        message: `several components are named '${name}'.`,
        details: [...rivals.map(showComponent), 'Rename all but one of them.'],
      }));
  });
}
