import {
  assume,
  entriesOf,
  oncePer,
  OTHER_VALUE,
  solve,
  testsIn,
  type Assignment,
  type Condition,
  type Model,
  type Options,
  type Problem,
} from '../../extension/index.js';
import { parseProfiles, PROFILE } from './profile-expression.js';

function profilesIn(condition: Condition): string[] {
  return testsIn(condition)
    .filter(({ variable }) => variable.startsWith(PROFILE))
    .map(({ variable }) => variable.slice(PROFILE.length));
}

/** Every profile that a marker of the project or its libraries names. */
export const mentionedProfiles: (model: Model) => string[] = oncePer(({ classes, annotations }) => {
  const markers = classes.flatMap((found) => [found, ...found.members]).flatMap((holder) => holder.markers);
  const options = [
    ...markers.filter(({ origin }) => origin === 'runtime').flatMap(({ args }) => args),
    ...annotations.map((one) => entriesOf(one.options).get('component')),
  ];
  const names = options.flatMap((option) => {
    const expression = entriesOf(option).get('profile');
    const parsed = typeof expression === 'string' ? parseProfiles(expression) : undefined;
    return parsed && 'condition' in parsed ? profilesIn(parsed.condition) : [];
  });
  return [...new Set(names)].sort();
});

/** The settings under which a condition holds while just these profiles are active, if there are any. */
export function holdsUnder(condition: Condition, profiles: readonly string[]): Assignment | undefined {
  const valueOf = (variable: string): string | null | undefined => {
    if (!variable.startsWith(PROFILE)) return undefined;
    return profiles.includes(variable.slice(PROFILE.length)) ? 'true' : null;
  };
  return solve(assume(condition, valueOf));
}

function showProfiles(profiles: readonly string[]): string {
  if (profiles.length === 0) return 'with no profile';
  return `under the profile${profiles.length > 1 ? 's' : ''} ${profiles.map((profile) => `'${profile}'`).join(' and ')}`;
}

function showSettings(settings: Assignment, when: Condition): string {
  const spellings = new Map(testsIn(when).map(({ variable, spelling }) => [variable, spelling]));
  const states = new Map([
    [null, 'not set'],
    [OTHER_VALUE, 'set'],
  ]);
  const values = [...settings].map(
    ([variable, value]) => `'${spellings.get(variable)}' is ${states.get(value) ?? `'${value}'`}`,
  );
  return `when ${values.join(' and ')}`;
}

/**
 * A fault is a build error if it shows under one of the profile sets that are checked. Where it only shows with no
 * profile at all, the application simply needs one.
 */
export function triage(problem: Problem, model: Model, options: Options): Problem | 'at-start' {
  const when = problem.when!;
  const own = [...new Set(profilesIn(when))];
  // To this fault, all the profiles that it does not mention are alike.
  const other = mentionedProfiles(model).find((profile) => !own.includes(profile));
  const alone = [...own, ...(other === undefined ? [] : [other])].map((profile) => [profile]);
  for (const profiles of own.length === 0 ? [[]] : (options.profiles?.map((set) => [set].flat()) ?? alone)) {
    const settings = holdsUnder(when, profiles);
    if (!settings) continue;
    const situation = [own.length && showProfiles(profiles), settings.size && showSettings(settings, when)]
      .filter(Boolean)
      .join(', ');
    const hint =
      own.length && !options.profiles
        ? ["If that profile is never active alone, list the real sets in the plugin's 'profiles' option."]
        : [];
    return { ...problem, message: `${situation}, ${problem.message}`, details: [...(problem.details ?? []), ...hint] };
  }
  return 'at-start';
}
