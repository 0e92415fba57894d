export const plain = (name: string): string => name.replace(/[_.]/g, '').toLowerCase();

/** The columns of a result, or those that fill one nested object. `owner_name` is found as `ownerName`, and as `owner.name`. */
export class Columns {
  private readonly found = new Map<string | undefined, number>();
  private readonly nested = new Map<string, Columns>();

  constructor(
    readonly label: string,
    readonly names: readonly string[],
    private readonly prefix = '',
  ) {}

  /** The position of a member's column, or without a member of the only one. It is -1 if there is none. */
  find(member: string | undefined): number {
    return this.found.get(member) ?? this.found.set(member, this.search(member)).get(member)!;
  }

  private search(member: string | undefined): number {
    const { label, names } = this;
    if (member === undefined && names.length !== 1) {
      throw new Error(`${label} returns one column, but its statement gave ${names.length}.`);
    }
    if (member === undefined) return 0;
    const alike = names.filter((name) => plain(name) === plain(this.prefix + member));
    const best = alike.includes(this.prefix + member) ? alike.filter((name) => name === this.prefix + member) : alike;
    if (best.length > 1) {
      throw new Error(
        `${label} got ${best.length} columns for '${this.prefix}${member}'. Give each a name of its own, with AS.`,
      );
    }
    return names.indexOf(best[0]!);
  }

  missing(member: string | undefined): never {
    throw new Error(
      `${this.label} got no column for '${this.prefix}${member}'. Its columns are: ${this.names.join(', ')}.`,
    );
  }

  /** The columns of a nested object. */
  below(member: string): Columns {
    return (
      this.nested.get(member) ??
      this.nested.set(member, new Columns(this.label, this.names, `${this.prefix}${member}.`)).get(member)!
    );
  }

  /** The positions of these columns, apart from those that fill some joined lists. */
  positions(lists: readonly string[] = []): number[] {
    const isUnder = (name: string, start: string): boolean => plain(name).startsWith(plain(this.prefix + start));
    return this.names.flatMap((name, index) =>
      isUnder(name, '') && !lists.some((list) => isUnder(name, list)) ? [index] : [],
    );
  }

  /** Those of some lists that are filled by a join, and not by a column of JSON. */
  joined(lists: readonly string[]): string[] {
    const hasColumn = (list: string): boolean =>
      list.split('.').some((_, index, parts) => this.find(parts.slice(0, index + 1).join('.')) >= 0);
    return lists.filter((list) => !hasColumn(list) && this.below(list).positions().length > 0);
  }
}

export type Values = readonly unknown[];

/** Puts together the rows that agree at some positions, in the order in which they first come. */
export function grouped(rows: readonly Values[], positions: readonly number[]): Values[][] {
  const groups = new Map<string, Values[]>();
  for (const row of rows) {
    const key = JSON.stringify(
      positions.map((at) => row[at]),
      (_, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value),
    );
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()];
}
