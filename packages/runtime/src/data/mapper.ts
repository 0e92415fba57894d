import { defineMethod, nameAfter, type Concrete } from '../core/subclass.js';
import type { Database, Outcome } from './contract.js';
import { Columns, Row } from './row.js';
import { statement, type Statement } from './statement.js';

const LIST: unique symbol = /* @__PURE__ */ Symbol();

interface List {
  readonly [LIST]: readonly unknown[];
}

/** Stands between the parentheses of `in (…)`. */
export const each = (items: readonly unknown[] | null | undefined): object => ({ [LIST]: items ?? [] });

const isList = (value: unknown): value is List => typeof value === 'object' && value !== null && LIST in value;

/** PostgreSQL takes a list as one array, and the others item by item. `undefined` is NULL. */
function statementFor(dialect: string, text: readonly string[], values: readonly unknown[]): Statement {
  const parts = [...text];
  const bound = values.map((value, index) => {
    if (!isList(value)) return value ?? null;
    const items = value[LIST];
    if (dialect !== 'postgres') {
      return statement(['', ...items.map((_, at) => (at < items.length - 1 ? ', ' : ''))], items);
    }
    parts[index] = parts[index]!.replace(/(not )?in \($/, (_, not) => (not ? '<> all(' : '= any('));
    return items;
  });
  return statement(parts, bound);
}

/** What a mapper's statement gave. Each result takes its type from the method that returns it. */
export class Result {
  constructor(
    private readonly label: string,
    private readonly outcome: Outcome,
  ) {}

  count<T = number>(): T {
    return this.outcome.count as T;
  }

  all<T>(convert: (row: Row) => unknown): T {
    const { rows } = this.outcome;
    const columns = new Columns(this.label, Object.keys(rows[0] ?? {}));
    return rows.map((values) => convert(new Row(columns, values))) as T;
  }

  one<T>(convert: (row: Row) => unknown): T {
    if (this.outcome.rows.length !== 1) this.refuse('exactly');
    return (this.all<unknown[]>(convert)[0] ?? null) as T;
  }

  atMostOne<T>(convert: (row: Row) => unknown): T {
    if (this.outcome.rows.length > 1) this.refuse('at most');
    return (this.all<unknown[]>(convert)[0] ?? undefined) as T;
  }

  private refuse(how: string): never {
    throw new Error(`${this.label} expected ${how} one row, but got ${this.outcome.rows.length}.`);
  }
}

type Run = (text: TemplateStringsArray, ...values: unknown[]) => Promise<Result>;

/** Gives each method of a mapper the tag that runs its statement. */
export function statementsOf(mapper: { readonly name: string }, database: () => Database): (method: string) => Run {
  return (method) =>
    async (text, ...values) => {
      const target = database();
      return new Result(`${mapper.name}.${method}`, await target.run(statementFor(target.dialect, text, values)));
    };
}

/** Finishes a mapper's subclass. `more` are the methods that TypeScript would not let it declare, such as overloaded ones. */
export function implemented<Class extends abstract new (...args: never) => object>(
  base: Class,
  subclass: { readonly prototype: object },
  more: object = {},
): Concrete<Class> {
  for (const [name, method] of Object.entries(more)) defineMethod(subclass.prototype, name, method);
  return nameAfter(base, subclass) as unknown as Concrete<Class>;
}
