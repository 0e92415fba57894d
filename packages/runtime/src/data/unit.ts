import type { Connection, Outcome, TransactionOptions } from './contract.js';

/** A transaction, or a savepoint in one. */
export class Unit {
  /** Why nothing more may run in it. */
  private ended: string | undefined;
  private last: Promise<unknown> | undefined;
  /** Its connection has been released. */
  isAbandoned = false;
  /** Who has marked it for rollback. */
  doomed: { readonly by: 'owner' | 'joiner'; readonly cause?: unknown } | undefined;
  readonly afterCommit: (() => unknown)[] = [];

  constructor(
    readonly connection: Connection,
    readonly outer?: Unit,
  ) {}

  get depth(): number {
    return this.outer ? this.outer.depth + 1 : 0;
  }

  get isOpen(): boolean {
    return this.ended === undefined;
  }

  assertOpen(): void {
    if (this.ended !== undefined) throw new Error(this.ended);
  }

  /** Refuses new work, and gives a promise for what was queued before, if anything was. */
  end(
    reason = 'This outlived its transaction, which has already ended. Await it inside, or give it a new one.',
  ): Promise<unknown> | undefined {
    this.ended ??= reason;
    return this.last;
  }

  /** Statements and savepoints take turns. Otherwise rolling back one savepoint would undo its neighbour's work. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    this.assertOpen();
    const result = this.last ? this.last.then(work) : work();
    const settle = (): void => void (this.last === turn && (this.last = undefined));
    const turn: Promise<void> = (this.last = result.then(settle, settle));
    return result;
  }

  run(text: string, values: readonly unknown[]): Promise<Outcome> {
    return this.inTurn(() => this.send(text, values));
  }

  /** Work that a timeout has left behind must not reach whoever has the connection next. */
  send(text: string, values: readonly unknown[]): Promise<Outcome> {
    if (this.outer) return this.outer.send(text, values);
    return this.isAbandoned ? Promise.reject(new Error(this.ended)) : this.connection.run(text, values);
  }
}

export function rollsBack(error: unknown, { rollbackFor = [], noRollbackFor = [] }: TransactionOptions): boolean {
  for (let link: unknown = Object.getPrototypeOf(Object(error)); link; link = Object.getPrototypeOf(link)) {
    if (rollbackFor.some(({ prototype }) => prototype === link)) return true;
    if (noRollbackFor.some(({ prototype }) => prototype === link)) return false;
  }
  return true;
}

export const unexpectedRollback = (reason: string, cause: unknown): Error =>
  Object.assign(new Error(`Unexpected rollback: the transaction was rolled back, because ${reason}.`, { cause }), {
    name: 'UnexpectedRollbackError',
  });
