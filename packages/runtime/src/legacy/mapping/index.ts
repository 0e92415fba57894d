// What generated containers of format 1 call.
import type { Database, Statement } from '../../data/contract.js';
import { asBigint, asBoolean, asDate, asJson, asNumber, asString, kindOf } from '../../data/mapper/cells.js';
import { statement } from '../../data/statement.js';

/** How a column is converted, since each database has types of its own. */
type Column = 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'json' | 'asIs';

/** One method of a mapper, as the compiler has read it. */
export interface Mapped {
  readonly method: string;
  readonly parts: readonly string[];
  /** For each gap between the parts: an argument's position, the members to follow, and the operator of a list. */
  readonly values: readonly {
    readonly at: number;
    readonly path?: readonly string[];
    readonly list?: 'in' | 'not in';
  }[];
  readonly returns: 'many' | 'one' | 'undefined' | 'null' | 'count' | 'nothing';
  /** One column, or a row's members, each with whether it may be missing. */
  readonly row?: Column | readonly (readonly [name: string, column: Column, optional?: boolean])[];
}

const CONVERT: Record<Column, (value: unknown) => unknown> = {
  string: asString,
  number: asNumber,
  bigint: asBigint,
  boolean: asBoolean,
  date: asDate,
  json: asJson,
  asIs: (value) => value,
};

/** These files do not say which members may be null. */
function convert(kind: Column, value: unknown, place: string): unknown {
  const result = value === null ? null : CONVERT[kind](value);
  if (result === undefined) throw new TypeError(`${place} must be a ${kind}, and is ${kindOf(value)}.`);
  return result;
}

const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();

function listOf(database: Database, operator: 'in' | 'not in', items: readonly unknown[]): Statement {
  if (database.dialect === 'postgres') return statement([operator === 'in' ? '= any(' : '<> all(', ')'], [items]);
  return statement(
    items.length ? [`${operator} (`, ...items.slice(1).map(() => ', '), ')'] : [`${operator} ()`],
    items,
  );
}

function toRows(label: string, rows: readonly Record<string, unknown>[], form: Mapped['row']): unknown[] {
  const columns = Object.keys(rows[0] ?? {});
  if (rows.length === 0 || form === undefined) return [];
  if (typeof form === 'string') {
    if (columns.length !== 1) throw new Error(`${label} returns one column, but its statement gave ${columns.length}.`);
    return rows.map((row) => convert(form, row[columns[0]!], `${label}: the column ${columns[0]}`));
  }
  const members = form.flatMap(([name, kind, optional]) => {
    const column = columns.find((one) => plain(one) === plain(name));
    if (column === undefined && !optional) {
      throw new Error(`${label} got no column for '${name}'. Its columns are: ${columns.join(', ')}.`);
    }
    return column === undefined ? [] : [{ name, kind, optional, column }];
  });
  return rows.map((row) =>
    Object.fromEntries(
      members
        .filter(({ column, optional }) => !optional || row[column] !== null)
        .map(({ name, kind, column }) => [name, convert(kind, row[column], `${label}: the column ${column}`)]),
    ),
  );
}

async function call(
  database: Database,
  label: string,
  { parts, values, returns, row }: Mapped,
  args: readonly unknown[],
): Promise<unknown> {
  const bound = values.map(({ at, path = [], list }) => {
    const value =
      path.reduce((holder, name) => (holder as Record<string, unknown> | undefined)?.[name], args[at]) ?? null;
    return list ? listOf(database, list, (value as unknown[] | null) ?? []) : value;
  });
  const { rows, count } = await database.run(statement(parts, bound));
  if (returns === 'count' || returns === 'nothing') return returns === 'count' ? count : undefined;
  if (returns === 'many') return toRows(label, rows, row);
  if (rows.length > 1 || (returns === 'one' && rows.length === 0)) {
    throw new Error(`${label} expected ${returns === 'one' ? 'exactly' : 'at most'} one row, but got ${rows.length}.`);
  }
  return toRows(label, rows, row)[0] ?? (returns === 'undefined' ? undefined : null);
}

/** A subclass that implements the abstract methods of a mapper. */
export function mapperSubclass<Args extends unknown[], Instance extends object>(
  base: abstract new (...args: Args) => Instance,
  database: () => Database,
  methods: readonly Mapped[],
): new (...args: Args) => Instance {
  const Subclass = class extends (base as unknown as new () => object) {};
  for (const mapped of methods) {
    const value = async (...args: unknown[]): Promise<unknown> =>
      call(database(), `${base.name}.${mapped.method}`, mapped, args);
    Object.defineProperty(Subclass.prototype, mapped.method, { value, writable: true, configurable: true });
  }
  return Object.defineProperty(Subclass, 'name', { value: base.name }) as unknown as new (...args: Args) => Instance;
}
