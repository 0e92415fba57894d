import {
  all,
  any,
  array,
  call,
  entriesOf,
  onlyIf,
  problemAt,
  quote,
  TEXT,
  type Component,
  type Condition,
  type Context,
  type Extension,
  type OptionRule,
} from '../../extension/index.js';
import { runtimeOf, settingsOf } from './settings.js';
import { parseProfiles, PROFILE } from './profile-expression.js';
import { holdsUnder, mentionedProfiles, triage } from './situations.js';

const SETTING = 'setting:';

const REQUIRED_PROFILES = `/** The application needs a profile. Pass \`undefined\` to take it from the setting \`prewire.profiles\`. */
readonly profiles: readonly string[] | undefined;`;

const WHEN: OptionRule = {
  expected: "an object such as { key: 'cache.enabled', equals: true }",
  accepts(value) {
    const entries = entriesOf(value);
    return (
      TEXT.accepts(entries.get('key') ?? null) &&
      typeof (entries.get('equals') ?? '') !== 'object' &&
      [...entries.keys()].every((key) => key === 'key' || key === 'equals')
    );
  },
};

function ownCondition({ options, place, label }: Component, context: Context): Condition {
  const expression = options.get('profile') as string | undefined;
  const parsed = expression === undefined ? { condition: true } : parseProfiles(expression);
  if ('fault' in parsed) {
    const fix = "Write it like 'dev', '!prod' or 'cloud & (eu | us)'.";
    context.report(
      problemAt('invalid-profile', place, `the profile of ${label} cannot be read: ${parsed.fault}.`, fix),
    );
    return true;
  }
  const when = entriesOf(options.get('when'));
  const [key, equals] = [when.get('key') as string | undefined, when.get('equals')];
  if (key === undefined) return parsed.condition;
  const variable = SETTING + key.replace(/[-_]/g, '').toLowerCase();
  const { comparable } = runtimeOf(context.files);
  return all([
    parsed.condition,
    { kind: 'test', variable, spelling: key, ...(equals !== undefined && { equals: comparable(String(equals)) }) },
  ]);
}

/** `profile` and `when`, and the settings object that values are read from too. */
export const conditions: Extension = {
  name: 'conditions',
  componentOptions: { profile: TEXT, when: WHEN },

  transform(components, context) {
    const byKey = new Map(components.map((component) => [component.key, component]));
    const known = new Map<Component, Condition>();
    const conditionOf = (component: Component | undefined): Condition => {
      if (!component) return true;
      if (known.has(component)) return known.get(component)!;
      // A ring of imports adds nothing to the conditions of whoever imports it.
      known.set(component, false);
      const { recipe, importedBy } = component;
      const holder = recipe.kind === 'method' || recipe.kind === 'injector' ? byKey.get(recipe.class.id) : undefined;
      const imported = importedBy.length ? any(importedBy.map((key) => conditionOf(byKey.get(key)))) : true;
      known.set(component, all([component.condition, conditionOf(holder), imported, ownCondition(component, context)]));
      return known.get(component)!;
    };
    return components.map((component) =>
      conditionOf(component) === true ? component : { ...component, condition: conditionOf(component) },
    );
  },

  triage: (problem, { model, options }) => triage(problem, model, options),

  writeTest({ variable, equals, spelling = '' }, writer) {
    const settings = writer.shared('settings');
    if (variable.startsWith(PROFILE)) {
      const profile = variable.slice(PROFILE.length);
      return { name: `in ${profile}`, code: `${settings}.hasProfile(${quote(profile)})` };
    }
    if (!variable.startsWith(SETTING)) return undefined;
    return {
      name: `${spelling} is ${equals ?? 'on'}`,
      code: call(`${settings}.matches`, [spelling, ...(equals === undefined ? [] : [equals])].map(quote)),
    };
  },

  wire(writer, atStart, options) {
    const { plan, file } = writer;
    if (plan.nodes.every(({ component }) => component.condition === true) && settingsOf(plan).length === 0) {
      return undefined;
    }
    const settings = writer.shared('settings');
    const known = [...new Set([...mentionedProfiles(plan.model), ...(options.profiles ?? []).flat()])].sort();
    const refusals = atStart.flatMap((problem) => {
      const { id, message, details = [] } = problem;
      const reason = [`prewire(${id}): ${message}`, ...details.slice(0, 1)].join('\n  ').replaceAll('\n', '\n  ');
      return onlyIf(writer.condition(problem.when!), [`${call(`${settings}.refuse`, [quote(reason)])};`]);
    });
    const needsProfile = !writer.isChild && atStart.some(({ when }) => holdsUnder(when!, []));
    return {
      options: needsProfile ? [REQUIRED_PROFILES] : [],
      setUp: [
        `const ${settings} = ${call(file.runtime('config/generated', 'readSettings'), ['container', array(known.map(quote))])};`,
      ],
      beforeBuild: [...refusals, `${settings}.verify();`],
    };
  },
};
