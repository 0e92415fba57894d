import type { Form as SettingForm } from '../settings/convert.js';
import { MAX_NESTING } from '../settings/layer.js';
import { SCALARS } from '../settings/scalars.js';

/** A request's values are described as settings are, with a few more kinds. */
export type Form = SettingForm<'file' | 'null' | 'unknown'>;

/** The state of checking one request. A path is built from the inside out, and only when there is a fault. */
export interface Findings {
  readonly faults: { path: (string | number)[]; message: string }[];
  /** How many more values may be looked at. Unions that recur could otherwise take exponential time. */
  budget: number;
}

export type Check = (value: unknown, findings: Findings, depth: number) => unknown;

export const MAX_FAULTS = 50;

function fault({ faults }: Findings, message: string): undefined {
  faults.push({ path: [], message });
  return undefined;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function inner(check: Check, key: string | number, value: unknown, findings: Findings, depth: number): unknown {
  const before = findings.faults.length;
  if (before >= MAX_FAULTS) return undefined;
  let result: unknown;
  if (--findings.budget < 0) fault(findings, 'is too complex to check');
  else if (depth >= MAX_NESTING) fault(findings, `is nested more than ${MAX_NESTING} levels deep`);
  else result = check(value, findings, depth + 1);
  for (let index = before; index < findings.faults.length; index++) findings.faults[index]!.path.unshift(key);
  return result;
}

const expecting =
  (what: string, convert: (value: unknown) => unknown): Check =>
  (value, findings) => {
    const result = value === undefined ? undefined : convert(value);
    return result === undefined ? fault(findings, value === undefined ? 'is required' : `must be ${what}`) : result;
  };

const anything: Check = (value, findings, depth) => {
  if (typeof value === 'object' && value !== null) {
    for (const [key, member] of Object.entries(value)) inner(anything, key, member, findings, depth);
  }
  return value;
};

function scalar(form: Extract<Form, string>, isText: boolean): Check {
  if (form === 'unknown') return anything;
  if (form === 'string') return expecting('text', (value) => (typeof value === 'string' ? value : undefined));
  if (form === 'null') return expecting('null', (value) => (value === null ? null : undefined));
  if (form === 'file') return expecting('a file', (value) => (value instanceof Blob ? value : undefined));
  const { expected, parse } = SCALARS[form];
  if (!isText && form === 'number') {
    return expecting('a number', (value) => (Number.isFinite(value) ? value : undefined));
  }
  if (!isText && form === 'boolean') {
    return expecting('true or false', (value) => (typeof value === 'boolean' ? value : undefined));
  }
  return expecting(expected, (value) =>
    typeof value === 'string' || (form === 'bigint' && Number.isSafeInteger(value)) ? parse(String(value)) : undefined,
  );
}

function objectOf(form: Extract<Form, { object: unknown }>, isText: boolean, outer: readonly Check[]): Check {
  const check: Check = (value, findings, depth) => {
    if (!isRecord(value)) return fault(findings, value === undefined ? 'is required' : 'must be an object');
    const result: Record<string, unknown> = {};
    for (const [name, member] of members) {
      const checked = inner(member, name, Object.hasOwn(value, name) ? value[name] : undefined, findings, depth);
      if (checked !== undefined && name !== '__proto__') result[name] = checked;
    }
    return result;
  };
  const members = Object.entries(form.object).map(
    ([name, member]) => [name, compile(member, isText, [...outer, check])] as const,
  );
  return check;
}

/** Of the members that fit, the one that keeps the most properties is taken. Literal members rule most out at once. */
function unionOf(forms: readonly Form[], isText: boolean, outer: readonly Check[]): Check {
  const options = forms.map((form) => {
    const tags = Object.entries(typeof form === 'object' && 'object' in form ? form.object : {}).flatMap(
      ([name, member]) =>
        typeof member === 'object' && 'choice' in member ? [{ name, values: member.choice.map(String) }] : [],
    );
    return { tags, check: compile(form, isText, outer) };
  });
  return (value, findings, depth) => {
    const tagged = options.filter(
      ({ tags }) =>
        !isRecord(value) ||
        tags.every(({ name, values }) => typeof value[name] !== 'object' && values.includes(String(value[name]))),
    );
    const trials = (tagged.length ? tagged : options).map(({ check }) => {
      const trial: Findings = { faults: [], budget: findings.budget };
      const result = check(value, trial, depth);
      findings.budget = trial.budget;
      return { result, faults: trial.faults, kept: isRecord(result) ? Object.keys(result).length : 0 };
    });
    const [best] = trials.sort((a, b) => a.faults.length - b.faults.length || b.kept - a.kept);
    findings.faults.push(...best!.faults);
    return best!.result;
  };
}

/** In a query or a form, a list may be absent, a single value, or numbered keys. */
function itemsOf(value: unknown, isText: boolean): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (!isText) return undefined;
  if (value === undefined) return [];
  return isRecord(value) && '0' in value ? Object.values(value) : [value];
}

/** Makes the function that checks and converts a value. With `isText` every value arrives as text, as in a query. */
export function compile(form: Form, isText: boolean, outer: readonly Check[] = []): Check {
  const of = (part: Form): Check => compile(part, isText, outer);
  if (typeof form === 'string') return scalar(form, isText);
  if ('choice' in form) {
    return expecting(`one of ${form.choice.join(', ')}`, (value) =>
      form.choice.find((one) => (isText ? String(one) : one) === value),
    );
  }
  if ('object' in form) return objectOf(form, isText, outer);
  if ('union' in form) return unionOf(form.union, isText, outer);
  if ('outer' in form) return outer.at(-1 - form.outer)!;
  if ('optional' in form || 'nullable' in form) {
    const [check, nothing] = 'optional' in form ? [of(form.optional), undefined] : [of(form.nullable), null];
    // An empty field of a form means nothing, unless it is text.
    const isBlank = (value: unknown): boolean =>
      isText && (value === undefined || (value === '' && Object.values(form)[0] !== 'string'));
    return (value, findings, depth) => (value === nothing || isBlank(value) ? nothing : check(value, findings, depth));
  }
  if ('record' in form) {
    const check = of(form.record);
    return (value, findings, depth) =>
      isRecord(value)
        ? Object.fromEntries(
            Object.entries(value).map(([key, member]) => [key, inner(check, key, member, findings, depth)]),
          )
        : fault(findings, 'must be an object');
  }
  const checks = 'list' in form ? [of(form.list)] : form.tuple.map(of);
  return (value, findings, depth) => {
    const items = itemsOf(value, isText);
    if (!items || ('tuple' in form && items.length !== checks.length)) {
      return fault(
        findings,
        value === undefined ? 'is required' : `must be a list${'tuple' in form ? ` of ${checks.length}` : ''}`,
      );
    }
    return items.map((item, index) => inner(checks['list' in form ? 0 : index]!, index, item, findings, depth));
  };
}
