/** What doc tags demand of a value. */
export interface Constraints {
  readonly minimum?: number;
  readonly maximum?: number;
  readonly integer?: boolean;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly format?: 'email' | 'uuid' | 'uri' | 'date';
  readonly minItems?: number;
  readonly maxItems?: number;
}

const FORMATS = {
  email: [
    'an email address',
    (text) =>
      text.length <= 254 &&
      /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)+$/i.test(text) &&
      !/^\.|\.[.@]/.test(text),
  ],
  uuid: ['a UUID', (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)],
  uri: ['an absolute URI', (text) => URL.canParse(text) && !/\s/.test(text)],
  date: [
    'a date, such as 2030-01-31',
    (text) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text),
  ],
} satisfies Record<string, readonly [string, (text: string) => boolean]>;

const patterns = /* @__PURE__ */ new Map<string, RegExp>();

function outside(
  size: number | bigint,
  least: number | undefined,
  most: number | undefined,
  verb: string,
  unit = '',
): string | undefined {
  if (least !== undefined && size < least) return `must ${verb} at least ${least}${unit}`;
  return most !== undefined && size > most ? `must ${verb} at most ${most}${unit}` : undefined;
}

function ofText(text: string, { minLength, maxLength, pattern, format }: Constraints): string | undefined {
  // As in JSON Schema, a character outside the basic plane counts once.
  const length = /[\ud800-\udbff]/.test(text) ? [...text].length : text.length;
  const fault = outside(length, minLength, maxLength, 'have', ' characters');
  if (fault) return fault;
  if (format && !FORMATS[format][1](text)) return `must be ${FORMATS[format][0]}`;
  if (pattern === undefined) return undefined;
  const compiled = patterns.get(pattern) ?? patterns.set(pattern, new RegExp(pattern, 'u')).get(pattern)!;
  return compiled.test(text) ? undefined : `must match ${pattern}`;
}

/** What is wrong with a value, in words that never hold it. */
export function violationOf(value: unknown, constraints: Constraints): string | undefined {
  if (typeof value === 'string') return ofText(value, constraints);
  if (Array.isArray(value)) return outside(value.length, constraints.minItems, constraints.maxItems, 'have', ' items');
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  if (constraints.integer && typeof value === 'number' && !Number.isInteger(value)) return 'must be a whole number';
  return outside(value, constraints.minimum, constraints.maximum, 'be');
}
