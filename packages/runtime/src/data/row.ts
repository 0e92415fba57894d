const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** The columns of one result. `owner_name` is found as `ownerName`. */
export class Columns {
  private readonly found = new Map<string, string | undefined>();

  constructor(
    private readonly label: string,
    private readonly names: readonly string[],
  ) {}

  find(member: string): string | undefined {
    if (!this.found.has(member)) {
      this.found.set(
        member,
        this.names.find((name) => plain(name) === plain(member)),
      );
    }
    return this.found.get(member);
  }

  /** The column of a member, or without one the only column. */
  get(member: string | undefined): string {
    const { label, names } = this;
    const column = member === undefined ? names[0] : this.find(member);
    if (member === undefined && names.length !== 1) {
      throw new Error(`${label} returns one column, but its statement gave ${names.length}.`);
    }
    if (column === undefined) {
      throw new Error(`${label} got no column for '${member}'. Its columns are: ${names.join(', ')}.`);
    }
    return column;
  }
}

/**
 * One row, read member by member, since each database has types of its own. Without a member's name a method reads the
 * only column. The result takes its type from where it goes, which may be a branded one.
 */
export class Row {
  constructor(
    private readonly columns: Columns,
    private readonly values: Readonly<Record<string, unknown>>,
  ) {}

  /** Whether a member has a column, and that is not NULL. */
  has(member: string): boolean {
    const column = this.columns.find(member);
    return column !== undefined && this.values[column] !== null;
  }

  value<T = unknown>(member?: string): T {
    return this.values[this.columns.get(member)] as T;
  }

  string<T = string>(member?: string): T {
    return this.converted(member, (value) => (value instanceof Date ? value.toISOString() : String(value)));
  }

  number<T = number>(member?: string): T {
    return this.converted(member, Number);
  }

  bigint<T = bigint>(member?: string): T {
    return this.converted(member, (value) => BigInt(value as number));
  }

  boolean<T = boolean>(member?: string): T {
    return this.converted(member, (value) => (typeof value === 'boolean' ? value : Number(value) !== 0));
  }

  date<T = Date>(member?: string): T {
    // SQLite's own timestamps are UTC, and do not say so.
    return this.converted(
      member,
      (value) =>
        new Date(typeof value === 'string' ? value.replace(/^(\S+) (\d\d:[\d:.]+)$/, '$1T$2Z') : (value as Date)),
    );
  }

  json<T = unknown>(member?: string): T {
    return this.converted(member, (value) => (typeof value === 'string' ? JSON.parse(value) : value));
  }

  private converted<T>(member: string | undefined, convert: (value: unknown) => unknown): T {
    const value = this.value(member);
    return (value === null ? null : convert(value)) as T;
  }
}
