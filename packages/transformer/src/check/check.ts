import { isPossible } from '../model/condition.js';
import { groupBy, uniqueBy } from '../model/groups.js';
import { comparePlaces } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import type { Plan } from '../resolve/plan.js';
import { ambiguousProvider } from './ambiguous-provider.js';
import { asyncProvider } from './async-provider.js';
import { dependencyCycle } from './dependency-cycle.js';
import { duplicateName } from './duplicate-name.js';
import { endlessGeneric } from './endless-generic.js';
import { invalidFactory } from './invalid-factory.js';
import { missingProvider } from './missing-provider.js';
import { notExported } from './not-exported.js';
import { scopeMismatch } from './scope-mismatch.js';
import { unknownName } from './unknown-name.js';

const RULES = [
  missingProvider,
  ambiguousProvider,
  unknownName,
  duplicateName,
  dependencyCycle,
  scopeMismatch,
  asyncProvider,
  invalidFactory,
  endlessGeneric,
  notExported,
];

/** What is wrong with a plan. A problem that no set of conditions can bring about is left out. */
export function check(plan: Plan): Problem[] {
  return RULES.flatMap((rule) => rule(plan)).filter(({ when = true }) => isPossible(when));
}

/** One missing or ambiguous component can fail hundreds of parameters. So many of them are shown. */
const MAX_REPEATS = 10;

/** Sorts by place. A fault that is met along several paths, such as in a shared base class, stands once. */
export function tidy(problems: readonly Problem[]): Problem[] {
  const unique = uniqueBy(problems, ({ id, place, message }) =>
    [id, place?.file, place?.line, place?.column, message].join('\n'),
  );
  unique.sort((a, b) =>
    a.place && b.place ? comparePlaces(a.place, b.place) : Number(Boolean(a.place)) - Number(Boolean(b.place)),
  );
  const repeats = groupBy(unique, ({ id, message }) => id + message);
  return unique.flatMap((problem) => {
    const alike = repeats.get(problem.id + problem.message)!;
    if (alike.length <= MAX_REPEATS || !problem.id.endsWith('-provider')) return [problem];
    const more = `The same holds in ${alike.length - MAX_REPEATS} more places.`;
    return problem === alike[MAX_REPEATS - 1]
      ? [{ ...problem, details: [...(problem.details ?? []), more] }]
      : alike.slice(0, MAX_REPEATS).includes(problem)
        ? [problem]
        : [];
  });
}
