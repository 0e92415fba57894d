/** A kind of single value. `parse` gives `undefined` for text that is not one. */
interface Scalar {
  readonly expected: string;
  parse(text: string): unknown;
}

/** How deep settings and requests may nest. */
export const MAX_NESTING = 32;

/** The spellings of a boolean, in lower case. */
export const BOOLEANS: ReadonlyMap<string, boolean> = /* @__PURE__ */ new Map([
  ['true', true],
  ['false', false],
  ['yes', true],
  ['no', false],
  ['on', true],
  ['off', false],
  ['1', true],
  ['0', false],
]);

export const parseBoolean = (text: string): boolean | undefined => BOOLEANS.get(text.toLowerCase());

/** A value as `when` compares it: letter case does not count, and all the spellings of a boolean are one. */
export const comparable = (text: string): string => String(parseBoolean(text) ?? text.toLowerCase());

export function parseNumber(text: string): number | undefined {
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  const losesDigits = /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(value);
  return Number.isFinite(value) && !losesDigits ? value : undefined;
}

export function parseDate(text: string): Date | undefined {
  const day = /^(\d{4}-\d\d-\d\d)([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/.exec(text)?.[1];
  const date = new Date(text.replace(' ', 'T'));
  // JavaScript would turn 30 February into a day in March.
  return day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day) ? date : undefined;
}

const DURATIONS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

function parseDuration(text: string): number | undefined {
  if (!/^(\d{1,15}(\.\d{1,9})? ?(ms|[smhd]) ?){1,5}$/.test(text)) {
    return /^\d/.test(text) ? parseNumber(text) : undefined;
  }
  const sum = [...text.matchAll(/([\d.]+) ?([a-z]+)/g)].reduce(
    (total, [, count, unit]) => total + Number(count) * DURATIONS[unit!]!,
    0,
  );
  return Number(sum.toPrecision(15));
}

function parseSize(text: string): number | undefined {
  const [, count, prefix = ''] = /^(\d{1,15}(?:\.\d{1,9})?) ?(?:([kmgt])i?b|b)?$/i.exec(text) ?? [];
  const bytes = Math.floor(Number(count) * 1024 ** (prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0));
  return Number.isSafeInteger(bytes) ? bytes : undefined;
}

export const SCALARS = {
  duration: { expected: 'a duration, such as 500ms, 30s or 1h30m', parse: parseDuration },
  size: { expected: 'a size, such as 512B, 64kB or 10MB', parse: parseSize },
  number: { expected: 'a number, such as 8080 or 0.5', parse: parseNumber },
  bigint: { expected: 'a whole number', parse: (text) => (/^[+-]?\d{1,1000}$/.test(text) ? BigInt(text) : undefined) },
  boolean: { expected: 'true or false (or yes, no, on, off, 1, 0)', parse: parseBoolean },
  date: { expected: 'an ISO date, such as 2030-01-31 or 2030-01-31T12:00:00Z', parse: parseDate },
  url: {
    expected: 'an absolute URL',
    parse: (text): object | undefined => (URL.canParse(text) ? new URL(text) : undefined),
  },
} as const satisfies Record<string, Scalar>;

/** What a user's converter makes of some text. Its error is dropped, since that may quote the text. */
export function convertedBy(convert: (text: string) => unknown, text: string): unknown {
  try {
    return convert(text) ?? undefined;
  } catch {
    return undefined;
  }
}
