/// <reference lib="esnext.disposable" preserve="true" />
import type { Class } from '../core/container.js';

/** SQL and its values, kept apart. It is known by a symbol, which no parsed input can have. */
export interface Statement {
  readonly parts: readonly string[];
  readonly values: readonly unknown[];
}

/** What to do where a transaction is, or is not, running already. */
export type Propagation = 'required' | 'requires-new' | 'nested' | 'supports' | 'not-supported' | 'mandatory' | 'never';
export type Isolation = 'read-uncommitted' | 'read-committed' | 'repeatable-read' | 'serializable';

/** `isolation`, `readOnly` and `timeout` count only for the call that begins the transaction. */
export interface TransactionOptions {
  readonly propagation?: Propagation;
  readonly isolation?: Isolation;
  readonly readOnly?: boolean;
  /** In milliseconds. */
  readonly timeout?: number;
  /** Any error rolls back, unless a rule says otherwise. The rule for the nearest class in its chain wins. */
  readonly rollbackFor?: readonly Class[];
  readonly noRollbackFor?: readonly Class[];
}

/** The running transaction, as one call sees it. */
export interface Transaction {
  /** Makes it roll back. If a call that only joined does this, the call that began it throws. */
  setRollbackOnly(): void;
  /** Runs `work` once the outermost transaction has committed, outside it. */
  afterCommit(work: () => unknown): void;
  /** Whether it is bound to roll back. */
  isRollbackOnly?(): boolean;
}

/** What `@Transactional` works through. Another driver or ORM can implement it. */
export interface TransactionManager {
  /** Runs `work` as its propagation says. It is given the transaction, unless it runs without one. */
  transaction<Result>(
    work: (transaction: Transaction | undefined) => Result | PromiseLike<Result>,
    options?: TransactionOptions,
  ): Promise<Result>;
  current(): Transaction | undefined;
}

/** What is done to a savepoint. After `rollback` it still stands, and is then released. */
export type SavepointAction = 'set' | 'release' | 'rollback';

export interface Outcome<Row = Record<string, unknown>> {
  readonly rows: Row[];
  /** How many rows were changed, or else returned. */
  readonly count: number;
  /** On SQLite, the row id of the last insert. */
  readonly insertId?: bigint;
}

/** A database. Every statement joins the running transaction, and every value in a template is bound. */
export interface Database extends TransactionManager, AsyncDisposable {
  readonly dialect: string;
  query<Row = Record<string, unknown>>(text: TemplateStringsArray, ...values: unknown[]): Promise<Row[]>;
  /** Demands exactly one row. */
  one<Row = Record<string, unknown>>(text: TemplateStringsArray, ...values: unknown[]): Promise<Row>;
  /** Gives the number of rows that were changed. */
  execute(text: TemplateStringsArray, ...values: unknown[]): Promise<number>;
  /** Runs statements in order, all or none, and gives the row count of each. */
  batch(statements: Iterable<Statement>): Promise<number[]>;
  /** Runs a statement, or text that has the driver's own placeholders. */
  run<Row = Record<string, unknown>>(
    statement: Statement | { readonly text: string; readonly values: readonly unknown[] },
  ): Promise<Outcome<Row>>;
  /** How many connections are checked out. */
  inUse(): number;
  /** Waits for the connections that are in use, and closes them all. */
  close(): Promise<void>;
}

/** An outcome whose rows are lists, so that two columns may have one name. A `date` column is text in it. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly unknown[])[];
  readonly count: number;
}

/** One checked-out connection. It is given one statement at a time. */
export interface Connection {
  run(text: string, values: readonly unknown[]): Promise<Outcome>;
  /** Like `run`, for mappers. */
  table?(text: string, values: readonly unknown[]): Promise<Table>;
  /** Whether the database has a transaction open on it, and whether that can only roll back. */
  state?(): 'idle' | 'open' | 'failed';
  begin(options: TransactionOptions): Promise<void>;
  /** Tells whether the database did commit. */
  commit(): Promise<boolean>;
  /** `discard` means that its state is unknown: whatever is open on it must not survive. */
  release(discard: boolean): void;
}

/** What `createDatabase` needs of a database. */
export interface Driver {
  readonly dialect: string;
  /** The placeholder of a value, counted from 1. */
  placeholder(position: number): string;
  /** How many values one statement may bind. */
  readonly maxValues?: number;
  /** How many connections it can hold. */
  readonly maxConnections?: number;
  /** Runs a mapper's statement at once and outside any transaction, if it can. */
  tableNow?(text: string, values: readonly unknown[]): Table | undefined;
  /** `suspended` means that the caller holds another connection, in a transaction that waits for it. */
  acquire(suspended: boolean): Promise<Connection>;
  close(): Promise<void>;
}
