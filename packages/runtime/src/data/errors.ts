const KINDS = /* @__PURE__ */ Symbol.for('prewire.databaseError');

/** A statement has failed. The message names the statement, and never its values. */
export class DatabaseError extends Error {
  override readonly name: string = 'DatabaseError';
  /** The driver's code, such as `23505` or `SQLITE_BUSY`. */
  declare readonly code?: string;
  /** Where PostgreSQL names them. */
  declare readonly constraint?: string;
  declare readonly table?: string;
  declare readonly column?: string;
  /** What the driver threw. It may hold values, so it is kept out of logs. */
  declare readonly driverError: unknown;

  /** It holds across copies of the runtime. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const kinds = (value as Record<symbol, string[] | undefined> | undefined)?.[KINDS];
    return (
      Object.prototype.isPrototypeOf.call(this.prototype, value as object) ||
      (kinds?.includes(CLASSES.get(this)!) ?? false)
    );
  }
}

/** A unique index or a primary key has the value already. */
export class UniqueViolationError extends DatabaseError {
  override readonly name: string = 'UniqueViolationError';
}

/** A row refers to one that is not there, or is still referred to. */
export class ForeignKeyViolationError extends DatabaseError {
  override readonly name: string = 'ForeignKeyViolationError';
}

const CLASSES = /* @__PURE__ */ new Map<unknown, string>([
  [DatabaseError, 'DatabaseError'],
  [UniqueViolationError, 'UniqueViolationError'],
  [ForeignKeyViolationError, 'ForeignKeyViolationError'],
]);

const SHOWN = ['code', 'constraint', 'schema', 'table', 'column'];

/** A database quotes the value that it could not take. */
function withoutValues(message: string, code: string, values: readonly unknown[]): string {
  const bound = new Set(
    values
      .slice(0, 1000)
      .flat()
      .map((value) => (typeof value === 'object' ? '' : String(value))),
  );
  if (code.startsWith('22')) return message.replace(/["'][^]*["']/, '"…"').replace(/(?<=^value |: )-?\d[\d.e+-]*/, '…');
  return /^(23|42|SQLITE_CONSTRAINT)/.test(code)
    ? message
    : [...bound].reduce((text, value) => (value.length > 2 ? text.replaceAll(value, '…') : text), message);
}

/** The error for a statement that has failed. Make it where the caller awaits, so that it has the caller's frames. */
export function failureOf(cause: unknown, text: string, values: readonly unknown[], label = 'A statement'): unknown {
  const { code, message } = Object(cause) as { code?: unknown; message?: string };
  if (typeof code !== 'string' || !/^(SQLITE_\w+|[\dA-Z]{2}[\dP]\w\w)$/.test(code) || cause instanceof DatabaseError) {
    return cause;
  }
  const isForeignKey =
    /^(23503|23001|SQLITE_CONSTRAINT_FOREIGNKEY)$/.test(code) || /^FOREIGN KEY constraint failed/.test(message!);
  const Kind = /^(23505|SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY|ROWID))$/.test(code)
    ? UniqueViolationError
    : (isForeignKey && ForeignKeyViolationError) || DatabaseError;
  const error = new Kind(
    `${label} failed: ${withoutValues(message!, code, values)}\n  in: ${text.length > 500 ? `${text.slice(0, 500)}…` : text}`,
  );
  // The driver's other members stay within reach, and out of sight.
  for (const [key, value] of Object.entries({ ...(cause as object), driverError: cause })) {
    if (value !== undefined && !(key in error)) {
      Object.defineProperty(error, key, { value, enumerable: SHOWN.includes(key) });
    }
  }
  return Object.defineProperty(error, KINDS, { value: ['DatabaseError', error.name] });
}

export const named = (name: string, message: string, cause?: unknown): Error =>
  Object.assign(new Error(message, cause === undefined ? undefined : { cause }), { name });
