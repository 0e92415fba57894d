import { AsyncLocalStorage } from 'node:async_hooks';
import type { Connection, Outcome, Transaction, TransactionManager, TransactionOptions } from './contract.js';
import { rollsBack, unexpectedRollback, Unit } from './unit.js';

type Work<Result> = (transaction: Transaction | undefined) => Result | PromiseLike<Result>;

/** What a call runs in. One with no unit has suspended the transaction. */
interface Frame {
  readonly manager: Transactions;
  readonly unit: Unit | undefined;
  readonly handle: Transaction | undefined;
  readonly outer: Frame | undefined;
}

// One for all databases: each AsyncLocalStorage slows down every promise.
const frames = /* @__PURE__ */ new AsyncLocalStorage<Frame>();

/** The propagation rules, over any source of connections. */
export class Transactions implements TransactionManager {
  inUse = 0;

  constructor(private readonly acquire: (suspended: boolean) => Promise<Connection>) {}

  /** Runs a statement in the caller's transaction, or else on its own. */
  run(text: string, values: readonly unknown[]): Promise<Outcome> {
    return this.frame()?.unit?.run(text, values) ?? this.runAlone(text, values);
  }

  private async runAlone(text: string, values: readonly unknown[]): Promise<Outcome> {
    const connection = await this.connect();
    this.inUse++;
    try {
      return await connection.run(text, values);
    } finally {
      this.inUse--;
      connection.release(false);
    }
  }

  current(): Transaction | undefined {
    const frame = this.frame();
    return frame?.unit?.isOpen ? frame.handle : undefined;
  }

  private connect(): Promise<Connection> {
    let frame = frames.getStore();
    while (frame && !(frame.manager === this && frame.unit?.isOpen)) frame = frame.outer;
    return this.acquire(frame !== undefined);
  }

  transaction<Result>(work: Work<Result>, options: TransactionOptions = {}): Promise<Result> {
    try {
      return Promise.resolve(this.propagate(work, options));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  private propagate<Result>(work: Work<Result>, options: TransactionOptions): Result | PromiseLike<Result> {
    const { propagation = 'required' } = options;
    const running = this.frame()?.unit;
    switch (propagation) {
      case 'required':
        return running ? this.join(running, work, options) : this.begin(work, options);
      case 'requires-new':
        return this.begin(work, options);
      case 'nested':
        return running ? running.inTurn(() => this.nest(running, work, options)) : this.begin(work, options);
      case 'supports':
        return running ? this.join(running, work, options) : work(undefined);
      case 'mandatory':
        if (!running) throw new Error("The propagation is 'mandatory', but no transaction is running.");
        return this.join(running, work, options);
      case 'never':
      case 'not-supported':
        if (propagation === 'never' && running?.isOpen) {
          throw new Error("The propagation is 'never', but a transaction is running.");
        }
        return this.enter(undefined, 'joiner', work);
      default:
        throw new Error(`There is no propagation '${String(propagation)}'.`);
    }
  }

  private frame(): Frame | undefined {
    let frame = frames.getStore();
    while (frame && frame.manager !== this) frame = frame.outer;
    return frame;
  }

  private enter<Result>(
    unit: Unit | undefined,
    by: 'owner' | 'joiner',
    work: Work<Result>,
  ): Result | PromiseLike<Result> {
    const handle: Transaction | undefined = unit && {
      setRollbackOnly() {
        unit.assertOpen();
        if (by === 'owner' || !unit.doomed) unit.doomed = { by };
      },
      afterCommit(later) {
        unit.assertOpen();
        unit.afterCommit.push(later);
      },
    };
    return frames.run({ manager: this, unit, handle, outer: frames.getStore() }, work, handle);
  }

  private async join<Result>(unit: Unit, work: Work<Result>, options: TransactionOptions): Promise<Result> {
    unit.assertOpen();
    try {
      return await this.enter(unit, 'joiner', work);
    } catch (error) {
      if (rollsBack(error, options)) unit.doomed ??= { by: 'joiner', cause: error };
      throw error;
    }
  }

  /** Runs the work of a unit's owner, and says whether to keep it and what to give the caller then. */
  private async own<Result>(
    unit: Unit,
    work: Work<Result>,
    options: TransactionOptions,
  ): Promise<{ keep: boolean; settle(): Result }> {
    let result: Result;
    let failure: { error: unknown } | undefined;
    try {
      result = await this.enter(unit, 'owner', work);
    } catch (error) {
      failure = { error };
    }
    const queued = unit.end();
    if (queued) await queued;
    const { doomed } = unit;
    const fails = failure !== undefined && rollsBack(failure.error, options);
    if (doomed?.by === 'joiner' && !fails) {
      failure = { error: unexpectedRollback('a call that had joined it marked it rollback-only', doomed.cause) };
    }
    const settle = (): Result => {
      if (failure) throw failure.error;
      return result;
    };
    return { keep: !doomed && !fails, settle };
  }

  private async nest<Result>(outer: Unit, work: Work<Result>, options: TransactionOptions): Promise<Result> {
    const unit = new Unit(outer.connection, outer);
    const command = (verb: string): Promise<unknown> => outer.send(`${verb} prewire_${unit.depth}`, []);
    const undo = (): Promise<unknown> =>
      command('ROLLBACK TO SAVEPOINT')
        .then(() => command('RELEASE SAVEPOINT'))
        .catch((cause: unknown) => (outer.doomed ??= { by: 'joiner', cause }));
    await command('SAVEPOINT');
    const { keep, settle } = await this.own(unit, work, options);
    try {
      await (keep ? command('RELEASE SAVEPOINT') : undo());
    } catch (cause) {
      await undo();
      throw unexpectedRollback('a statement in its savepoint failed', cause);
    }
    if (keep) outer.afterCommit.push(...unit.afterCommit);
    return settle();
  }

  private async begin<Result>(work: Work<Result>, options: TransactionOptions): Promise<Result> {
    const connection = await this.connect();
    const unit = new Unit(connection);
    this.inUse++;
    let isClean = false;
    let outcome: { keep: boolean; settle(): Result };
    try {
      await connection.begin(options);
      outcome = await (options.timeout === undefined
        ? this.own(unit, work, options)
        : within(options.timeout, unit, () => this.own(unit, work, options)));
      if (outcome.keep) {
        const committed = await connection.commit();
        isClean = true;
        if (!committed) throw unexpectedRollback('a statement in it had failed', undefined);
      } else {
        // If this fails the connection is discarded, which rolls back too, and the first error is the one that counts.
        isClean = await connection.run('ROLLBACK', []).then(
          () => true,
          () => false,
        );
      }
    } finally {
      this.inUse--;
      unit.isAbandoned = true;
      connection.release(!isClean);
    }
    if (outcome.keep && unit.afterCommit.length) await this.enter(undefined, 'joiner', () => runAll(unit.afterCommit));
    return outcome.settle();
  }
}

async function within<T>(milliseconds: number, unit: Unit, work: () => Promise<T>): Promise<T> {
  const message = `The transaction timed out after ${milliseconds} ms, and was rolled back.`;
  const deadline = performance.now() + milliseconds;
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<undefined>(
    (resolve) => (timer = setTimeout(resolve, Math.min(milliseconds, 2 ** 31 - 1), undefined)),
  );
  const result = await Promise.race([work(), expiry]).finally(() => clearTimeout(timer));
  if (result !== undefined && performance.now() <= deadline) return result;
  void unit.end(message);
  throw Object.assign(new Error(message), { name: 'TransactionTimeoutError' });
}

async function runAll(works: readonly (() => unknown)[]): Promise<void> {
  const errors: unknown[] = [];
  for (const work of works) await (async () => work())().catch((error: unknown) => errors.push(error));
  if (errors.length) {
    throw new AggregateError(
      errors,
      `The transaction has committed, but what runs after it failed: ${(errors[0] as Error)?.message}`,
    );
  }
}
