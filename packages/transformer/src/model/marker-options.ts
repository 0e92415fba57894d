import { entriesOf, isList, isUndefined, referenceId, tagged, unknownPart } from './constant.js';
import type { Constant, Place } from './model.js';
import { problemAt, type Report } from './problem.js';
import { suggest } from './spelling.js';

/** What one option must be. */
export interface OptionRule {
  readonly expected: string;
  accepts(value: Constant): boolean;
}

export type OptionRules = Readonly<Record<string, OptionRule>>;

const isText = (value: Constant): boolean => typeof value === 'string' && value !== '';
const isClass = (value: Constant): boolean => referenceId(value) !== undefined;

export const TEXT: OptionRule = { expected: 'a string that is not empty', accepts: isText };
export const FLAG: OptionRule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const NUMBER: OptionRule = { expected: 'a number', accepts: (value) => typeof value === 'number' };
export const CLASSES: OptionRule = {
  expected: 'a list of classes',
  accepts: (value) => isList(value) && value.every(isClass),
};

export const COMMON_OPTIONS: OptionRules = {
  name: TEXT,
  aliases: { expected: 'a list of names', accepts: (value) => isList(value) && value.every(isText) },
  key: {
    expected: 'a string, a number or an enum member',
    accepts: (value) => typeof value === 'string' || typeof value === 'number',
  },
  scope: TEXT,
  lazy: FLAG,
  primary: FLAG,
  fallback: FLAG,
  order: NUMBER,
  dependsOn: {
    expected: 'a name, a class, or a list of them',
    accepts: (value) => (isList(value) ? value : [value]).every((one) => isText(one) || isClass(one)),
  },
  imports: CLASSES,
};

/** Returns the options that are in order, and reports the others. */
export function readOptions(
  value: Constant | undefined,
  rules: OptionRules,
  place: Place,
  report: Report,
): Map<string, Constant> {
  const invalid = (message: string, fix: string): void => report(problemAt('invalid-marker', place, message, fix));
  const notConstant = (what: string, text: string): void =>
    invalid(
      `${what} must be known at build time, but \`${text}\` is not.`,
      'Write it as a literal, an enum member or a `const`.',
    );
  const whole = tagged(value);
  if (whole?.kind === 'unknown') notConstant("a marker's options", whole.text);
  else if (!isUndefined(value) && whole?.kind !== 'object') {
    invalid("a marker's options must be an object.", "Write them like { name: 'main' }.");
  }
  const options = entriesOf(value);
  for (const [key, option] of options) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    const unknown = unknownPart(option);
    if (!rule) invalid(`'${key}' is not an option here.`, suggest(key, Object.keys(rules)));
    else if (unknown !== undefined) notConstant(`the option '${key}'`, unknown);
    else if (!rule.accepts(option)) invalid(`the option '${key}' has the wrong type.`, `Give it ${rule.expected}.`);
    else continue;
    options.delete(key);
  }
  return options;
}
