import { groupBy, uniqueBy } from '../model/groups.js';
import { comparePlaces } from '../model/model.js';
import type { Problem } from '../model/problem.js';

/** One cause, such as a missing component, can show in hundreds of places. So many of them are shown. */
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
    if (alike.length <= MAX_REPEATS) return [problem];
    const position = alike.slice(0, MAX_REPEATS).indexOf(problem);
    if (position < MAX_REPEATS - 1) return position < 0 ? [] : [problem];
    const more = `The same holds in ${alike.length - MAX_REPEATS} more places.`;
    return [{ ...problem, details: [...(problem.details ?? []), more] }];
  });
}
