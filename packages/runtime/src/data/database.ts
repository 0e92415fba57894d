import type { Connection, Database, Driver, Outcome, Table } from './contract.js';
import { failureOf } from './errors.js';
import { Pool } from './pool.js';
import { isStatement, render, sql } from './statement.js';
import { Transactions } from './transactions.js';

const ENGINE = /* @__PURE__ */ Symbol.for('prewire.database');

/** The inside of a database, for mappers and for Kysely. */
export class Engine {
  readonly pool: Pool;
  readonly transactions: Transactions<Connection>;

  constructor(readonly driver: Driver) {
    this.pool = new Pool(driver);
    this.transactions = new Transactions(this.pool);
  }

  /** Runs a statement in the caller's transaction, or else on `pinned` or on any connection. */
  send<T>(
    values: readonly unknown[],
    statement: (connection: Connection) => Promise<T>,
    pinned?: Connection,
  ): Promise<T> {
    this.assertBindable(values);
    return this.transactions.within(statement) ?? (pinned ? statement(pinned) : this.transactions.alone(statement));
  }

  async run<Row>(text: string, values: readonly unknown[], pinned?: Connection): Promise<Outcome<Row>> {
    try {
      return (await this.send(values, (connection) => connection.run(text, values), pinned)) as Outcome<Row>;
    } catch (error) {
      throw failureOf(error, text, values);
    }
  }

  /** What it throws is the driver's own error. */
  table(text: string, values: readonly unknown[]): Table | Promise<Table> {
    const { driver } = this;
    this.assertBindable(values);
    const now =
      driver.tableNow && !this.pool.closed && !this.transactions.unit() ? driver.tableNow(text, values) : undefined;
    return (
      now ??
      this.send(values, (connection) => connection.table?.(text, values) ?? connection.run(text, values).then(tableOf))
    );
  }

  private assertBindable({ length }: readonly unknown[]): void {
    const { maxValues = Infinity, dialect } = this.driver;
    if (length > maxValues) {
      throw new RangeError(
        `A statement binds ${length} values, and ${dialect} takes ${maxValues} at most. Send them in smaller lists.`,
      );
    }
  }
}

/** A database that `createDatabase` has made has one. */
export const engineOf = (database: Database): Engine | undefined =>
  (database as unknown as Record<symbol, Engine | undefined>)[ENGINE];

export const tableOf = ({ rows, count }: Outcome): Table => ({
  count,
  columns: Object.keys(rows[0] ?? {}),
  rows: rows.map((row) => Object.values(row)),
});

/** Makes a `Database`, with all the rules of transactions, from a driver. */
export function createDatabase(driver: Driver): Database {
  const engine = new Engine(driver);
  const { transactions, pool } = engine;
  const send = <Row>(statement: Parameters<Database['run']>[0]): Promise<Outcome<Row>> => {
    const { text, values } = isStatement(statement) ? render(statement, driver.placeholder) : statement;
    return engine.run(text, values);
  };
  const run: Database['run'] = async (statement) => await send(statement);
  const close = (): Promise<void> => (pool.closed ??= driver.close());
  const database: Database = {
    dialect: driver.dialect,
    run,
    close,
    [Symbol.asyncDispose]: close,
    query: async <Row>(text: TemplateStringsArray, ...values: unknown[]) =>
      (await send<Row>(sql(text, ...values))).rows,
    execute: async (text, ...values) => (await send(sql(text, ...values))).count,
    async one<Row>(text: TemplateStringsArray, ...values: unknown[]) {
      const { rows } = await send<Row>(sql(text, ...values));
      if (rows.length !== 1) throw new Error(`Expected exactly one row, but got ${rows.length}: ${text.join('?')}`);
      return rows[0]!;
    },
    batch: (statements) =>
      transactions.transaction(
        async () => {
          const counts: number[] = [];
          for (const statement of statements) counts.push((await run(statement)).count);
          return counts;
        },
        { propagation: 'nested' },
      ),
    transaction: (work, options) => transactions.transaction(work, options),
    current: () => transactions.current(),
    inUse: () => transactions.inUse,
  };
  // A copy that wraps some methods does not get this, so its statements go through those.
  return Object.defineProperty(database, ENGINE, { value: engine });
}

/** An integer as a number where that loses nothing. */
export const narrowed = (value: bigint): number | bigint =>
  Number.isSafeInteger(Number(value)) ? Number(value) : value;
