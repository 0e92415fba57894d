import { isNominal } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import { closest, suggest } from '../model/spelling.js';
import { showType, typeKey, type TypeRef } from '../model/type-ref.js';
import { isListed, type Plan } from '../resolve/plan.js';
import { faultsOf, neededBy, quoted } from './trace.js';

export function unknownName(plan: Plan): Problem[] {
  return faultsOf(plan, 'unknown-name').map(({ node, site, when, name, type }) => ({
    id: 'unknown-name',
    place: site.place,
    when,
    message: `no component is named '${name}'.`,
    details: [neededBy(plan, node, site), fixFor(plan, name, type)],
  }));
}

function fixFor({ nodes, model }: Plan, name: string, type: TypeRef | undefined): string {
  const listed = nodes.filter(isListed);
  if (!type || ['unknown', 'any'].includes(typeKey(type))) {
    return suggest(
      name,
      listed.flatMap(({ names }) => names),
    );
  }
  const fitting = listed
    .filter(({ types }) => types.some((one) => typeKey(one) === typeKey(type)))
    .flatMap(({ names }) => names);
  if (closest(name, fitting) !== undefined) return suggest(name, fitting);
  const make = `${isNominal(model, type) ? 'name a component so, ' : ''}return a ${showType(type)} from @Provides({ name: ${quoted(name)} }), or hand one in with supplied().`;
  return fitting.length ? `${suggest(name, fitting)} Or ${make}` : `Nothing provides that type yet: ${make}`;
}
