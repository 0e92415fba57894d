// better-sqlite3 and node:sqlite, behind one face.
import type Better from 'better-sqlite3';
import { narrowed } from '../database.js';
import { driverVersion, loadDriver } from './optional-driver.cjs';

export interface Prepared {
  readonly givesRows: boolean;
  /** It may change when the schema does. */
  columns(): string[];
  all(values: unknown[]): unknown[][];
  run(values: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
}

export interface Handle {
  inTransaction(): boolean;
  /** Gives nothing for a text of several statements, or of none. */
  prepare(text: string): Prepared | undefined;
  exec(text: string): void;
  close(): void;
}

/** In milliseconds: how long to wait for another process's lock. */
const BUSY_TIMEOUT = 5000;

function narrowAll(rows: unknown[][]): unknown[][] {
  for (const row of rows) {
    for (let at = 0; at < row.length; at++) {
      const value = row[at];
      if (typeof value === 'bigint') row[at] = narrowed(value);
      else if (value instanceof Uint8Array && !Buffer.isBuffer(value)) {
        row[at] = Buffer.from(value.buffer, value.byteOffset, value.length);
      }
    }
  }
  return rows;
}

function mayBeRounded(rows: readonly unknown[][]): boolean {
  for (const row of rows) {
    for (const value of row) if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return true;
  }
  return false;
}

function better(database: Better.Database): Handle {
  const wrap = (statement: Better.Statement): Prepared => {
    if (statement.reader) statement.raw();
    // Bigints are slow to make. A statement that only reads goes without, until it meets a number that needs one.
    let isExact = !statement.readonly;
    statement.safeIntegers(isExact);
    const all = (values: unknown[]): unknown[][] => {
      const rows = statement.all(values) as unknown[][];
      if (isExact || !mayBeRounded(rows)) return isExact ? narrowAll(rows) : rows;
      statement.safeIntegers((isExact = true));
      return all(values);
    };
    return {
      all,
      givesRows: statement.reader,
      columns: () => statement.columns().map(({ name }) => name),
      run: (values) => statement.run(values),
    };
  };
  return {
    inTransaction: () => database.inTransaction,
    exec: (text) => void database.exec(text),
    close: () => void database.close(),
    prepare(text) {
      try {
        return wrap(database.prepare(text));
      } catch (error) {
        if (/more than one statement|no statements/.test((error as Error).message)) return undefined;
        throw error;
      }
    },
  };
}

interface BuiltIn {
  readonly isTransaction?: boolean;
  exec(text: string): void;
  close(): void;
  prepare(text: string): Record<'setReadBigInts' | 'setReturnArrays', (on: boolean) => void> & {
    readonly sourceSQL: string;
    columns(): { name: string }[];
    all(...values: unknown[]): unknown[][];
    run(...values: unknown[]): ReturnType<Prepared['run']>;
  };
}

const CODES: Readonly<Record<number, string>> = {
  5: 'BUSY',
  8: 'READONLY',
  19: 'CONSTRAINT',
  275: 'CONSTRAINT_CHECK',
  787: 'CONSTRAINT_FOREIGNKEY',
  1299: 'CONSTRAINT_NOTNULL',
  1555: 'CONSTRAINT_PRIMARYKEY',
  2067: 'CONSTRAINT_UNIQUE',
  2579: 'CONSTRAINT_ROWID',
};

/** Gives the errors of node:sqlite the codes that better-sqlite3 has. */
function coded<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { errcode } = error as { errcode?: number };
    throw errcode
      ? Object.assign(error as Error, { code: `SQLITE_${CODES[errcode] ?? CODES[errcode & 255] ?? 'ERROR'}` })
      : error;
  }
}

const isBlank = (text: string): boolean => text.replace(/--.*|\/\*[^]*?\*\/|[\s;]/g, '') === '';

function builtIn(database: BuiltIn): Handle {
  return {
    inTransaction: () => database.isTransaction!,
    exec: (text) => coded(() => database.exec(text)),
    close: () => database.close(),
    prepare(text) {
      const statement = isBlank(text) ? undefined : coded(() => database.prepare(text));
      // It would drop the statements after the first without a word.
      if (!statement || !isBlank(text.slice(statement.sourceSQL.length))) return undefined;
      statement.setReadBigInts(true);
      statement.setReturnArrays(true);
      return {
        givesRows: statement.columns().length > 0,
        columns: () => statement.columns().map(({ name }) => name),
        all: (values) => narrowAll(coded(() => statement.all(...values))),
        run: (values) => coded(() => statement.run(...values)),
      };
    },
  };
}

/** Opens a file through better-sqlite3 if that is installed, and otherwise through Node's own. */
export function open(path: string, readOnly: boolean): Handle {
  const version = driverVersion() ?? '';
  // It would end the process with a segmentation fault.
  if (parseInt(version) >= 13 && parseInt(process.versions.node) < 22) {
    throw new Error(
      `better-sqlite3 ${version} needs Node 22, and this is ${process.versions.node}. Install better-sqlite3@12.`,
    );
  }
  const timeout = readOnly ? 0 : BUSY_TIMEOUT;
  const Driver = loadDriver();
  if (Driver) return better(new Driver(path, { readonly: readOnly, timeout }));
  const own = process.getBuiltinModule('node:sqlite') as
    { DatabaseSync: new (path: string, options: object) => BuiltIn; StatementSync: { prototype: object } } | undefined;
  if (own && 'setReturnArrays' in own.StatementSync.prototype) {
    return builtIn(new own.DatabaseSync(path, { readOnly, timeout }));
  }
  throw new Error(
    `sqlite() needs Node 22.16 or later, and this is ${process.versions.node}. Or install better-sqlite3@12.`,
  );
}
