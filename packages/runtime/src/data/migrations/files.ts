import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../core/decode.js';

export interface Migration {
  readonly version: number;
  readonly name: string;
  readonly text: string;
  readonly checksum: string;
  /** It has SQLite's `pragma foreign_keys = off`. */
  readonly turnsKeysOff: boolean;
}

const MAX_BYTES = 2 ** 26;
const NAME = /^v?(\d{1,15})(?:[-_][^.]*)?(?:\.(\w+))?\.sql$/i;
const DIALECTS = /^(sqlite|postgres)$/;
const KEYS_PRAGMA = /\bpragma\s+(?:\w+\.)?foreign_keys\s*[=(]/gi;

function read(folder: string, name: string, version: number): Migration {
  const path = join(folder, name);
  if (statSync(path).size > MAX_BYTES) throw new Error(`${name} is larger than the limit of 64 MiB for a migration.`);
  const text = decode(readFileSync(path), name).replace(/\r\n?/g, '\n');
  const code = text.replace(/--.*|\/\*[^]*?\*\/|'[^']*'|(\$\w*\$)[^]*?\1/g, (skipped) =>
    skipped.replace(/[^\n]+/g, ({ length }) => ' '.repeat(length)),
  );
  const own =
    /(?<=^|;)(\s*)(commit|rollback|start\s+transaction|begin(\s+(deferred|immediate|exclusive))?)(\s+(transaction|work))?\s*(;|$)/i.exec(
      code,
    );
  if (own) {
    const line = code.slice(0, own.index + own[1]!.length).split('\n').length;
    throw new Error(`${name}:${line}: a migration runs in a transaction already. Take out BEGIN, COMMIT and ROLLBACK.`);
  }
  // How a file was saved is no change to it.
  return {
    version,
    name,
    text,
    checksum: createHash('sha256')
      .update(text.replace(/[ \t]*\n\s*/g, '\n').trim())
      .digest('hex'),
    turnsKeysOff: [...code.matchAll(KEYS_PRAGMA)].some(
      ({ index, 0: head }) => !/^[\s'"]*(on|1|true|yes)\b/i.test(text.slice(index + head.length)),
    ),
  };
}

/** The migrations in a folder, in order. One whose name ends like `.postgres.sql` is for that dialect alone. */
export function migrationsIn(folder: string, dialect: string): Migration[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`There is no folder of migrations ${folder}.`);
  }
  const found = new Map<number, Migration>();
  for (const name of readdirSync(folder).filter((one) => /^[^.].*\.sql$/i.test(one))) {
    const [, digits, only = dialect] = NAME.exec(name) ?? [];
    if (!digits || (only !== dialect && !DIALECTS.test(only))) {
      throw new Error(`${name} is not named like a migration: 001-accounts.sql, or 001-accounts.${dialect}.sql.`);
    }
    if (only !== dialect) continue;
    const version = Number(digits);
    if (found.has(version)) throw new Error(`${found.get(version)!.name} and ${name} have the same number.`);
    found.set(version, read(folder, name, version));
  }
  return [...found.values()].sort((a, b) => a.version - b.version);
}
