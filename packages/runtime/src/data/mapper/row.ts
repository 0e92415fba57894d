import { convertedBy } from '../../core/scalars.js';
import { asBigint, asBoolean, asDate, asJson, asNumber, asString, asUrl, kindOf } from './cells.js';
import { grouped, plain, type Columns, type Values } from './columns.js';

export type Read = (row: Row) => unknown;

class Misfit extends TypeError {}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);

/**
 * One row, or one value inside a column of JSON, read member by member. Without a member's name a method reads the only
 * column. Each result takes its type from where it goes, which may be a branded one.
 */
export abstract class Row {
  /** Whether a member is there and not NULL. A nested object may have a column for each of its `required` members instead. */
  abstract has(member: string, required?: readonly string[]): boolean;
  abstract value<T = unknown>(member?: string): T;
  /** What an error calls a member. */
  protected abstract place(member: string | undefined): string;

  isNull(member?: string): boolean {
    return (this.value(member) ?? null) === null;
  }

  string<T = string>(member?: string): T {
    return (asString(this.value(member)) ?? this.refuse(member, 'text')) as T;
  }

  number<T = number>(member?: string): T {
    return (asNumber(this.value(member)) ?? this.refuse(member, 'a number')) as T;
  }

  bigint<T = bigint>(member?: string): T {
    return (asBigint(this.value(member)) ?? this.refuse(member, 'a whole number')) as T;
  }

  boolean<T = boolean>(member?: string): T {
    return (asBoolean(this.value(member)) ?? this.refuse(member, 'a boolean')) as T;
  }

  date<T = Date>(member?: string): T {
    return (asDate(this.value(member)) ?? this.refuse(member, 'a date')) as T;
  }

  url<T = URL>(member?: string): T {
    return (asUrl(this.value(member)) ?? this.refuse(member, 'a URL')) as T;
  }

  json<T = unknown>(member?: string): T {
    return (asJson(this.value(member)) ?? this.refuse(member, 'JSON')) as T;
  }

  choice<T>(values: readonly (string | number | boolean)[], member?: string): T {
    const value = this.value(member);
    const means = (one: unknown): boolean =>
      one === (typeof one === 'boolean' ? asBoolean(value) : typeof one === 'number' && asNumber(value));
    return ((values.includes(value as string) ? value : values.find(means)) ??
      this.refuse(member, `one of ${values.join(', ')}`)) as T;
  }

  converted<T>(convert: (text: string) => unknown, type: string, member?: string): T {
    return (convertedBy(convert, this.string(member)) ?? this.refuse(member, `a valid ${type}`)) as T;
  }

  /** The first that fits, trying first what needs no conversion. */
  oneOf<T>(reads: readonly Read[], member?: string): T {
    const value = this.value(member);
    const fitting = reads.flatMap((read) => {
      try {
        return [read(this.inner(value, this.place(member), false))];
      } catch (error) {
        if (error instanceof Misfit) return [];
        throw error;
      }
    });
    return ((fitting.includes(value) && fitting.every((one) => typeof one !== 'object') ? value : fitting[0]) ??
      this.refuse(member, 'one of the types of its union')) as T;
  }

  list<T>(read: Read | readonly Read[], member?: string): T {
    const items = asJson(this.value(member));
    const isTuple = typeof read !== 'function';
    if (!Array.isArray(items) || (isTuple && items.length !== read.length)) {
      this.refuse(member, isTuple ? `a list of ${read.length}` : 'a list');
    }
    return items.map((item, index) =>
      (isTuple ? read[index]! : read)(this.inner(item, `${this.place(member)}[${index}]`)),
    ) as T;
  }

  record<T>(read: Read, member?: string): T {
    const members = asJson(this.value(member));
    if (!isRecord(members)) this.refuse(member, 'an object');
    return Object.fromEntries(
      Object.entries(members).map(([key, item]) => [key, read(this.inner(item, `${this.place(member)}.*`))]),
    ) as T;
  }

  /** What JSON holds beyond the declared members is kept, so that writing it back loses nothing. */
  object<T>(read: Read, member?: string): T {
    const members = asJson(this.value(member));
    if (!isRecord(members)) this.refuse(member, 'an object');
    const inner = this.inner(members, this.place(member));
    const known = read(inner) as object;
    return { ...known, ...Object.fromEntries(Object.entries(members).filter(([key]) => !inner.asked.has(key))) } as T;
  }

  /** A list of objects. `lists` are those among their own members. */
  objects<T>(read: Read, member: string, _lists?: readonly string[]): T {
    return this.list((row) => row.object(read), member);
  }

  protected refuse(member: string | undefined, expected: string): never {
    throw new Misfit(`${this.place(member)} must be ${expected}, and is ${kindOf(this.value(member))}.`);
  }

  private inner(value: unknown, place: string, isParsed = true): JsonValue {
    return new JsonValue(value, place, isParsed);
  }
}

class JsonValue extends Row {
  readonly asked = new Set<string>();

  constructor(
    private readonly own: unknown,
    private readonly path: string,
    private readonly isParsed: boolean,
  ) {
    super();
  }

  has(member: string): boolean {
    return !this.isNull(member);
  }

  value<T>(member?: string): T {
    if (member === undefined) return this.own as T;
    const members = this.own as Record<string, T>;
    const key = Object.hasOwn(members, member)
      ? member
      : Object.keys(members).find((one) => plain(one) === plain(member));
    if (key !== undefined) this.asked.add(key);
    return (key === undefined ? undefined : members[key]) as T;
  }

  /** `JSON.parse` has rounded a whole number that is too long. */
  override number<T>(member?: string): T {
    const value = this.value(member);
    return this.isParsed && Number.isInteger(value) && !Number.isSafeInteger(value) && Math.abs(value as number) < 1e21
      ? this.refuse(member, 'a number')
      : super.number(member);
  }

  protected place(member: string | undefined): string {
    return member === undefined ? this.path : `${this.path}.${member}`;
  }
}

/** One result. A join may have spread it over several rows. */
export class TableRow extends Row {
  constructor(
    private readonly columns: Columns,
    private readonly values: Values,
    private readonly rows?: readonly Values[],
    /** How many of its lists a join fills. With several, each item comes once for every item of the others. */
    private readonly joins = 0,
  ) {
    super();
  }

  has(member: string, required?: readonly string[]): boolean {
    const at = this.columns.find(member);
    if (at >= 0 || !required) return at >= 0 && this.values[at] !== null;
    const below = this.columns.below(member);
    const isSelected = required.every((name) => below.find(name) >= 0 || below.below(name).positions().length > 0);
    return (
      isSelected &&
      below.positions().some((position) => (this.rows ?? [this.values]).some((row) => row[position] !== null))
    );
  }

  value<T>(member?: string): T {
    const at = this.columns.find(member);
    return (at < 0 ? this.columns.missing(member) : this.values[at]) as T;
  }

  override isNull(member?: string): boolean {
    return this.isJoined(member) ? !this.has(member!, []) : super.isNull(member);
  }

  override object<T>(read: Read, member?: string): T {
    return this.isJoined(member)
      ? (read(new TableRow(this.columns.below(member!), this.values, this.rows, this.joins)) as T)
      : super.object(read, member);
  }

  override objects<T>(read: Read, member: string, lists: readonly string[] = []): T {
    if (!this.isJoined(member)) return super.objects(read, member);
    const columns = this.columns.below(member);
    const [own, joined] = [columns.positions(), columns.joined(lists)];
    const rows = (this.rows ?? [this.values]).filter((row) => own.some((at) => row[at] !== null));
    const groups =
      joined.length > 0 || this.joins > 1 ? grouped(rows, columns.positions(joined)) : rows.map((row) => [row]);
    return groups.map((group) =>
      read(new TableRow(columns, group[0]!, group, this.joins > 1 ? this.joins : joined.length)),
    ) as T;
  }

  private isJoined(member: string | undefined): boolean {
    return member !== undefined && this.columns.find(member) < 0 && this.columns.below(member).positions().length > 0;
  }

  protected place(member: string | undefined): string {
    return `${this.columns.label}: the column ${this.columns.names[this.columns.find(member)]}`;
  }
}
