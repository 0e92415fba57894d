import type { Database, Driver, Outcome } from './contract.js';
import { isStatement, render, sql } from './statement.js';
import { Transactions } from './transactions.js';

/** Makes a `Database`, with all the rules of transactions, from a driver. */
export function createDatabase(driver: Driver): Database {
  let closed: Promise<void> | undefined;
  const transactions = new Transactions((suspended) =>
    closed ? Promise.reject(new Error('The database is closed.')) : driver.acquire(suspended),
  );
  const send = <Row>(statement: Parameters<Database['run']>[0]): Promise<Outcome<Row>> => {
    const { text, values } = isStatement(statement) ? render(statement, driver.placeholder) : statement;
    return transactions.run(text, values) as Promise<Outcome<Row>>;
  };
  const run: Database['run'] = async (statement) => await send(statement);
  const close = (): Promise<void> => (closed ??= driver.close());
  return {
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
}

/** An integer as a number where that loses nothing. */
export const narrowed = (value: bigint): number | bigint =>
  Number.isSafeInteger(Number(value)) ? Number(value) : value;
