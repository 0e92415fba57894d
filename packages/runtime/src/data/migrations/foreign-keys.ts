// SQLite changes a table by copying and dropping it. With foreign keys on, the drop deletes the rows that refer to it.
import type { Database } from '../contract.js';

const areOn = async (database: Database): Promise<boolean> =>
  (await database.one<{ foreign_keys: number }>`pragma foreign_keys`).foreign_keys === 1;

async function assertWhole(database: Database): Promise<void> {
  const [broken] = await database.query<{ table: string; parent: string }>`
    select "table", parent from pragma_foreign_key_check limit 1`;
  if (broken) throw new Error(`a row of ${broken.table} refers to one of ${broken.parent} that is not there.`);
}

/**
 * Turns foreign keys off around a transaction, since SQLite ignores that inside one. `work` calls `check` before it
 * commits.
 */
export async function withoutForeignKeys(
  database: Database,
  work: (check?: () => Promise<void>) => Promise<unknown>,
): Promise<void> {
  if (!(await areOn(database))) return void (await work());
  await database.execute`pragma foreign_keys = off`;
  try {
    if (await areOn(database)) throw new Error('A migration cannot turn foreign keys off in a running transaction.');
    await work(() => assertWhole(database));
  } finally {
    await database.execute`pragma foreign_keys = on`;
  }
}
