// What generated writers are made of. A value that is not of its declared type is written as `JSON.stringify` would.

/** A result as it is at run time, whatever its type says. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Generated writers read members that nothing has checked.
export type Value = any;
export type Write = (value: Value) => string;

const tagOf = (value: unknown): unknown => (value as Record<symbol, unknown> | undefined)?.[Symbol.toStringTag];

function replace(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (tagOf(value) === 'Set') return [...(value as Set<unknown>)];
  return tagOf(value) === 'Map' ? Object.fromEntries(value as Map<string, unknown>) : value;
}

/** Everything that a value holds. A bigint is text, a `Set` a list and a `Map` an object. */
export function any(value: unknown): string {
  try {
    const text = JSON.stringify(value) ?? 'null';
    if (!text.includes('{}')) return text;
  } catch {
    // It may have been a bigint. Any other error comes again.
  }
  return JSON.stringify(value, replace);
}

// eslint-disable-next-line no-control-regex -- These are what JSON escapes.
const ESCAPED = /["\\\x00-\x1f\ud800-\udfff]/;

export const string: Write = (value) => (typeof value === 'string' && !ESCAPED.test(value) ? `"${value}"` : any(value));
export const number: Write = (value) => (Number.isFinite(value) ? `${value}` : any(value));
export const boolean: Write = (value) => (value === true ? 'true' : (value === false && 'false') || any(value));

/** Whether an object's member that holds this is written at all. */
export const counts = (value: unknown): boolean =>
  value !== undefined && typeof value !== 'function' && typeof value !== 'symbol';

export const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;
export const isList = (value: Value): boolean => isObject(value) && Symbol.iterator in value && tagOf(value) !== 'Map';

/** Whether an object is data, and no date or the like. */
export const isData = (value: Value): boolean => isObject(value) && typeof value.toJSON !== 'function';

export function list(items: Value, write: Write): string {
  if (!Array.isArray(items)) return isList(items) ? list([...items], write) : any(items);
  if (items.length === 0) return '[]';
  let text = `[${write(items[0])}`;
  for (let index = 1; index < items.length; index++) text += `,${write(items[index])}`;
  return `${text}]`;
}

export const tuple = (items: Value, writes: readonly Write[]): string =>
  Array.isArray(items) ? `[${writes.map((write, index) => write(items[index])).join(',')}]` : any(items);

export function record(members: Value, write: Write): string {
  if (!isObject(members)) return any(members);
  const entries = tagOf(members) === 'Map' ? [...(members as Map<unknown, unknown>)] : Object.entries(members);
  const pairs = entries
    .filter(([, value]) => counts(value))
    .map(([key, value]) => `${string(String(key))}:${write(value)}`);
  return `{${pairs.join(',')}}`;
}

/** One object type of a union: its members, those of them that are required, and the values of its literal ones. */
export interface Variant {
  readonly write: Write;
  readonly members: readonly string[];
  readonly required: readonly string[];
  readonly tags?: readonly (readonly [member: string, values: readonly unknown[]])[];
}

/** Writes a value as the type that it fits, and that has most of its members. If none fits, `otherwise` or the nearest does. */
export function oneOf(value: Value, variants: readonly Variant[], otherwise?: Write): string {
  const scores = variants.map(({ members, required, tags = [] }) => {
    const wrong = tags.filter(([name, values]) => !values.includes(value[name])).length;
    const lacking = required.filter((name) => value[name] === undefined).length;
    return members.filter((name) => value[name] !== undefined).length - lacking * 1e4 - wrong * 1e8;
  });
  const best = Math.max(...scores);
  return (best < 0 && otherwise ? otherwise : variants[scores.indexOf(best)]!.write)(value);
}
