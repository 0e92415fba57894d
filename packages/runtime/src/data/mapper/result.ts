import type { Table } from '../contract.js';
import { grouped, type Columns } from './columns.js';
import { TableRow, type Read } from './row.js';

/** What a mapper's statement gave. Each result takes its type from the method that returns it. `lists` are the members that a join may fill. */
export class Result {
  constructor(
    private readonly columns: Columns,
    private readonly table: Table,
  ) {}

  count<T = number>(): T {
    return this.table.count as T;
  }

  all<T>(read: Read, lists?: readonly string[]): T {
    const { columns, table } = this;
    const joined = lists && columns.joined(lists);
    if (!joined?.length) return table.rows.map((values) => read(new TableRow(columns, values))) as T;
    return grouped(table.rows, columns.positions(joined)).map((rows) =>
      read(new TableRow(columns, rows[0]!, rows, joined.length)),
    ) as T;
  }

  one<T>(read: Read, lists?: readonly string[]): T {
    const all = this.all<T[]>(read, lists);
    return all.length === 1 ? all[0]! : this.refuse('exactly', all.length);
  }

  atMostOne<T>(read: Read, lists?: readonly string[]): T {
    const all = this.all<T[]>(read, lists);
    return all.length < 2 ? ((all[0] ?? undefined) as T) : this.refuse('at most', all.length);
  }

  private refuse(how: string, count: number): never {
    throw new Error(`${this.columns.label} expected ${how} one row, but got ${count}.`);
  }
}
