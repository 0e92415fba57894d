// What stands in a mapper's template beside plain values.
import type { Statement } from '../contract.js';
import { Shared, statement } from '../statement.js';
import { days } from './cells.js';

class List {
  constructor(readonly items: readonly unknown[]) {}
}

/** A piece of a statement. It is put together when the database is known. */
class Fragment {
  constructor(
    readonly text: readonly string[],
    readonly values: readonly unknown[],
  ) {}
}

const between = (count: number): string[] =>
  Array.from({ length: count + 1 }, (_, at) => (at > 0 && at < count ? ', ' : ''));

/** Stands between the parentheses of `in (…)`. */
export const each = (items: readonly unknown[] | null | undefined): object => new List(items ?? []);

/** The tag of an optional clause, and of one row of a list. */
export const part = (text: TemplateStringsArray, ...values: unknown[]): object => new Fragment(text, values);

/** A row for each item, after `values`. `label` names a list that may turn out to be empty. */
export function rowsOf<Item>(
  items: readonly Item[] | null | undefined,
  row: (item: Item) => object,
  label?: string,
): object {
  if (!items?.length) {
    throw new RangeError(`${label} is empty, and VALUES needs a row. Check for that before the call.`);
  }
  return new Fragment(between(items.length), items.map(row));
}

/** A value whose name stands in its statement more than once. */
export const shared = (name: string, value: unknown): object => new Shared(name, value);

/** Stands before `is null`, where PostgreSQL could not tell the type of a value. */
export const presence = (value: unknown): object => new Fragment([(value ?? null) === null ? 'null' : '1'], []);

/** A column or a direction in `order by`. What reaches the statement is the word of the union, and never the caller's text. */
export function wordOf(value: unknown, words: readonly string[], label: string): object {
  const word = words.find((one) => one === value);
  if (word === undefined) throw new TypeError(`${label} must be one of ${words.join(', ')}.`);
  return new Fragment([word], []);
}

/** The text of a value whose type has a converter. */
export function textOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(textOf);
  if (typeof value !== 'object' || value === null) return value;
  if (value.toString === Object.prototype.toString) {
    throw new TypeError('A value whose type has a @Converter needs a toString() to be stored.');
  }
  return value.toString();
}

/** Whether a value is bound as it is. */
export const isPlain = (value: unknown): boolean =>
  value !== undefined && (typeof value !== 'object' || value === null || (value instanceof Date && !days.has(value)));

/** PostgreSQL takes a list as one array, and the others item by item. `undefined` is NULL. */
export function statementFor(dialect: string, text: readonly string[], values: readonly unknown[]): Statement {
  const parts = [...text];
  const isPostgres = dialect === 'postgres';
  const single = (value: unknown): unknown => {
    if (value instanceof Fragment) return statementFor(dialect, value.text, value.values);
    if (value instanceof Shared) return new Shared(value.name, single(value.value));
    return isPostgres && days.has(value as object) ? (value as Date).toISOString() : (value ?? null);
  };
  const bound = values.map((value, index) => {
    if (!(value instanceof List)) return single(value);
    if (!isPostgres) return statement(between(value.items.length), value.items.map(single));
    parts[index] = parts[index]!.replace(/(not )?in \($/, (_, not) => (not ? '<> all(' : '= any('));
    return value.items.map(single);
  });
  return statement(parts, bound);
}
