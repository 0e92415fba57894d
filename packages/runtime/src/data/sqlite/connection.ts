import type { Connection, Outcome, Table } from '../contract.js';
import type { Handle, Prepared } from './handles.js';

const MAX_PREPARED = 500;
const ONE_WRITER =
  'SQLite allows one writer at a time, and the transaction that this call has suspended is that writer. Join it, or run after it.';

function bindable(value: unknown): unknown {
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return BigInt(value as number);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Object.prototype.toString.call(value) === '[object Date]') return (value as Date).toISOString();
  throw new TypeError('SQLite cannot bind an object or an array. Turn it into text first.');
}

/** The rows of a statement, and for one that gives none the row id of the last insert. */
type Done = Table & { readonly insertId?: bigint };

function outcomeOf({ columns, rows, count, insertId }: Done): Outcome {
  const objects = rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
  return { rows: objects, count, ...(insertId !== undefined && { insertId }) };
}

/** `isSecond` is for one that reads beside a suspended transaction. `done` is called when it is released. */
export function connect(
  handle: Handle,
  isSecond: boolean,
  done: () => void,
): Connection & { now(text: string, values: readonly unknown[]): Done } {
  const prepared = new Map<string, { readonly statement: Prepared; columns: string[] | undefined }>();
  let [isManaged, readOnly] = [false, false];
  const execute = (text: string, values: readonly unknown[]): Done => {
    let known = prepared.get(text);
    if (!known) {
      const statement = handle.prepare(text);
      // A change of the schema may change the columns of any statement.
      if (prepared.size >= MAX_PREPARED || !statement || /\b(alter|drop)\b/i.test(text)) prepared.clear();
      if (!statement && values.length) throw new RangeError('A text of several statements cannot bind values.');
      if (!statement) return { columns: [], rows: [], count: handle.exec(text) ?? 0 };
      known = { statement, columns: undefined };
      if (!/\b(alter|drop)\b/i.test(text)) prepared.set(text, known);
    }
    const { statement } = known;
    if (!statement.givesRows) {
      const { changes, lastInsertRowid } = statement.run(values.map(bindable));
      return { columns: [], rows: [], count: Number(changes), insertId: BigInt(lastInsertRowid) };
    }
    const rows = statement.all(values.map(bindable));
    if (!known.columns || (rows[0] && rows[0].length !== known.columns.length)) known.columns = statement.columns();
    return { columns: known.columns, rows, count: rows.length };
  };
  const now = (text: string, values: readonly unknown[]): Done => {
    // Some errors end the transaction, and what followed them would be committed one by one.
    if (isManaged && !handle.inTransaction()) {
      throw new Error('SQLite has ended the transaction, after an earlier error or statement.');
    }
    try {
      return execute(text, values);
    } catch (error) {
      throw isSecond && /^SQLITE_(READONLY|BUSY)/.test((error as { code?: string }).code ?? '')
        ? new Error(ONE_WRITER)
        : error;
    }
  };
  return {
    now,
    run: async (text, values) => outcomeOf(now(text, values)),
    table: async (text, values) => now(text, values),
    state: () => (handle.inTransaction() ? 'open' : (isManaged && 'failed') || 'idle'),
    async begin(options) {
      readOnly = options.readOnly === true;
      if (readOnly) handle.exec('pragma query_only = on');
      now(readOnly || isSecond ? 'BEGIN' : 'BEGIN IMMEDIATE', []);
      isManaged = true;
    },
    commit: async () => handle.inTransaction() && Boolean(now('COMMIT', [])),
    release() {
      try {
        if (handle.inTransaction()) handle.exec('ROLLBACK');
        if (readOnly) handle.exec('pragma query_only = off');
      } finally {
        isManaged = readOnly = false;
        done();
      }
    },
  };
}
