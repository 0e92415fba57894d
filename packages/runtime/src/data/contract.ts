/// <reference lib="esnext.disposable" preserve="true" />
import type { Class } from '../core/container.js';
import type { Statement } from './statement.js';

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

/** One checked-out connection. It is given one statement at a time. */
export interface Connection {
  run(text: string, values: readonly unknown[]): Promise<Outcome>;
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
  /** `suspended` means that the caller holds another connection, in a transaction that waits for it. */
  acquire(suspended: boolean): Promise<Connection>;
  close(): Promise<void>;
}
