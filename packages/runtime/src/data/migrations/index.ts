import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Database } from '../contract.js';
import { migrationsIn, type Migration } from './files.js';
import { withoutForeignKeys } from './foreign-keys.js';

type Applied = Pick<Migration, 'version' | 'name' | 'checksum'>;

/** The key of PostgreSQL's advisory lock. SQLite's transactions exclude each other anyway. */
const LOCK = 0x70726577;

/** The next to apply. A later one that the folder lacks is fine: an older release may still be starting. */
function nextOf(migrations: readonly Migration[], applied: readonly Applied[]): Migration | undefined {
  for (const { version, name, checksum } of applied) {
    const own = migrations.find((one) => one.version === version);
    if (own && own.checksum !== checksum) {
      throw new Error(`The migration ${own.name} has changed since it was applied. Restore it, and add a new one.`);
    }
    if (!own && migrations.some((one) => one.version > version)) {
      throw new Error(`The migration ${name} was applied, and is no longer in the folder.`);
    }
  }
  const next = migrations.find(({ version }) => !applied.some((one) => one.version === version));
  const last = applied.at(-1);
  if (next && last && last.version > next.version) {
    throw new Error(`The migration ${next.name} comes before ${last.name}, which was applied. Give it a later number.`);
  }
  return next;
}

/** Runs `work` on the next migration, in a transaction that has the lock, and gives that migration. */
function withNext(
  database: Database,
  migrations: readonly Migration[],
  work: (next: Migration) => Promise<unknown>,
): Promise<Migration | undefined> {
  const locked = async (): Promise<Migration | undefined> => {
    if (database.dialect === 'postgres') await database.query`select pg_advisory_xact_lock(${LOCK})`;
    await database.execute`create table if not exists prewire_migration (version bigint primary key, name text not null, checksum text not null, applied_at text not null)`;
    const next = nextOf(
      migrations,
      await database.query<Applied>`select version, name, checksum from prewire_migration order by version`,
    );
    if (next) await work(next);
    return next;
  };
  // Whoever waited for the lock has to see what the other has committed.
  return database.transaction(locked, { isolation: 'read-committed' });
}

async function apply(database: Database, migration: Migration, check?: () => Promise<void>): Promise<void> {
  const { version, name, checksum, text } = migration;
  await database.execute`insert into prewire_migration values (${version}, ${name}, ${checksum}, ${new Date().toISOString()})`;
  try {
    await database.run({ text, values: [] });
    await check?.();
  } catch (cause) {
    const reason = (cause as Error).message.replace(/^A statement failed: |\n[^]*/g, '');
    throw new Error(`The migration ${name} failed, and was rolled back: ${reason}`, { cause });
  }
}

/** Applies one migration and records it, all or nothing. It tells whether there was one. */
async function step(database: Database, migrations: readonly Migration[]): Promise<boolean> {
  const needsKeysOff = (one: Migration): boolean => one.turnsKeysOff && database.dialect === 'sqlite';
  const next = await withNext(database, migrations, async (one) => needsKeysOff(one) || apply(database, one));
  if (next && needsKeysOff(next)) {
    // Another process may apply it between the two transactions.
    await withoutForeignKeys(database, (check) =>
      withNext(database, migrations, async (one) => one === next && apply(database, one, check)),
    );
  }
  return next !== undefined;
}

/**
 * Applies the numbered SQL files in a folder that a database has not had yet, and then gives the database. Return it from
 * the database's provider, so that nothing can use that sooner. If it fails, the database is closed.
 */
export async function migrated(database: Database, folder: string | URL): Promise<Database> {
  try {
    const migrations = migrationsIn(typeof folder === 'string' ? folder : fileURLToPath(folder), database.dialect);
    // Another process is applying one.
    const retry = (error: { code?: string }): Promise<boolean> =>
      error.code === 'SQLITE_BUSY' ? sleep(50, true) : Promise.reject(error);
    while (await step(database, migrations).catch(retry));
    return database;
  } catch (error) {
    await database.close().catch(() => {});
    throw error;
  }
}
