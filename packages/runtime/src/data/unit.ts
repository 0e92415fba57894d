import type { TransactionOptions } from './contract.js';
import { named } from './errors.js';

/** A transaction, or a savepoint in one. */
export class Unit<Handle = unknown> {
  /** Why nothing more may run in it. */
  private ended: string | undefined;
  private last: Promise<unknown> | undefined;
  /** Its connection has been released. */
  isAbandoned = false;
  /** Who has marked it for rollback. */
  doomed: { readonly by: 'owner' | 'joiner'; readonly cause?: unknown } | undefined;
  readonly afterCommit: (() => unknown)[] = [];

  constructor(
    readonly handle: Handle,
    readonly outer?: Unit<Handle>,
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

  /** Work that a timeout has left behind must not reach whoever has the connection next. */
  send<T>(work: (handle: Handle) => Promise<T>): Promise<T> {
    if (this.outer) return this.outer.send(work);
    return this.isAbandoned ? Promise.reject(new Error(this.ended)) : work(this.handle);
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

/** Gives up on a transaction's work after some time. */
export async function limited<T>(milliseconds: number, unit: Unit, work: () => Promise<T>): Promise<T> {
  const message = `The transaction timed out after ${milliseconds} ms, and was rolled back.`;
  const deadline = performance.now() + milliseconds;
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<undefined>(
    (resolve) => (timer = setTimeout(resolve, Math.min(milliseconds, 2 ** 31 - 1), undefined)),
  );
  const result = await Promise.race([work(), expiry]).finally(() => clearTimeout(timer));
  if (result !== undefined && performance.now() <= deadline) return result;
  void unit.end(message);
  throw named('TransactionTimeoutError', message);
}

/** Runs what has waited for a commit. One failure does not stop the rest. */
export async function runAll(works: readonly (() => unknown)[]): Promise<void> {
  const errors: unknown[] = [];
  for (const work of works) await (async () => work())().catch((error: unknown) => errors.push(error));
  if (errors.length) {
    throw new AggregateError(
      errors,
      `The transaction has committed, but what runs after it failed: ${(errors[0] as Error)?.message}`,
    );
  }
}
