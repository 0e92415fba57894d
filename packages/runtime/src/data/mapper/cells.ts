// What each database gives for each declared type. A value that is not of the type gives `undefined`.
import { parseBoolean, parseDate, parseNumber, SCALARS } from '../../core/scalars.js';

/** The dates that were read from a day with no time. Written back, they are that day in any time zone. */
export const days: WeakSet<object> = /* @__PURE__ */ new WeakSet();

const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]' && !Number.isNaN(Number(value));

export function asString(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  return isDate(value) ? value.toISOString() : undefined;
}

export function asNumber(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  return typeof value === 'string' || typeof value === 'bigint'
    ? parseNumber(String(value).replace(/\.0*$/, ''))
    : undefined;
}

export function asBigint(value: unknown): bigint | undefined {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value as number);
  return typeof value === 'string' ? SCALARS.bigint.parse(value.replace(/\.0*$/, '')) : undefined;
}

export function asBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (value === 0 || value === 1) return value === 1;
  return typeof value === 'string' ? parseBoolean(value.replace(/^t$/, '1').replace(/^f$/, '0')) : undefined;
}

/** A smaller number is more likely seconds, or a Julian day. */
const LEAST_MILLISECONDS = 1e11;

/** What `toISOString` gives. Most dates in a table are written so, and the general way is slow. */
const USUAL = /^[12]\d{3}-(0[1-9]|1[012])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;

function usualDate(text: string): Date | undefined {
  const two = (at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;
  const [year, month, day] = [two(0) * 100 + two(2), two(5), two(8)];
  const last = month === 2 ? 28 : 30 + ((month + (month >> 3)) & 1);
  return day > last
    ? undefined
    : new Date(Date.UTC(year, month - 1, day, two(11), two(14), two(17), two(20) * 10 + text.charCodeAt(22) - 48));
}

export function asDate(value: unknown): Date | undefined {
  const usual = typeof value === 'string' && USUAL.test(value) && usualDate(value);
  if (usual) return usual;
  if (typeof value === 'number' && Math.abs(value) >= LEAST_MILLISECONDS) return asDate(new Date(value));
  if (typeof value !== 'string') return isDate(value) ? value : undefined;
  // SQLite's own timestamps are UTC, and do not say so.
  const date = parseDate(value.replace(/(?<=[T ]\d\d:[\d:.]+)$/, 'Z').replace(/(?<=:[\d.]+[+-]\d\d)$/, ':00'));
  if (date && value.length === 10) days.add(date);
  return date;
}

export const asUrl = (value: unknown): object | undefined =>
  typeof value === 'string' ? SCALARS.url.parse(value) : undefined;

export function asJson(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return undefined;
  }
}

/** What a value is, without the value. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return 'NULL';
  if (typeof value === 'bigint' || (Number.isInteger(value) && !Number.isSafeInteger(value))) {
    return 'a whole number too large for a number';
  }
  if (typeof value !== 'object') return typeof value === 'string' ? 'other text' : `a ${typeof value}`;
  return (ArrayBuffer.isView(value) && 'bytes') || (Array.isArray(value) ? 'a list' : 'an object');
}
