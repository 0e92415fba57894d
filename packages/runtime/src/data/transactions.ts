import { AsyncLocalStorage } from 'node:async_hooks';
import type { SavepointAction, Transaction, TransactionManager, TransactionOptions } from './contract.js';
import type { Source } from './source.js';
import { limited, rollsBack, runAll, unexpectedRollback, Unit } from './unit.js';

type Work<Result> = (transaction: Transaction | undefined) => Result | PromiseLike<Result>;

/** What a call runs in. One with no unit has suspended the transaction. */
interface Frame {
  readonly manager: object;
  unit: Unit | undefined;
  handle: Transaction | undefined;
  readonly outer: Frame | undefined;
}

// One for all databases: each AsyncLocalStorage slows down every promise.
const frames = /* @__PURE__ */ new AsyncLocalStorage<Frame>();

/** An ORM's query runs only when its `then` is called, which has to be while the transaction is the current one. */
function started<Result>(work: Work<Result>, handle: Transaction | undefined): Result | PromiseLike<Result> {
  const result = work(handle) as PromiseLike<Result>;
  if (result instanceof Promise || typeof result?.then !== 'function') return result;
  return new Promise((resolve, reject) => result.then(resolve, reject));
}

/** The propagation rules, over any source of connections. */
export class Transactions<Handle> implements TransactionManager {
  inUse = 0;

  constructor(private readonly source: Source<Handle>) {}

  /** Runs a statement in the caller's transaction, when its turn has come. Gives nothing where none is running. */
  within<T>(statement: (handle: Handle) => Promise<T>): Promise<T> | undefined {
    const unit = this.unit();
    return unit?.inTurn(() => unit.send(statement));
  }

  /** Runs a statement outside any transaction. */
  async alone<T>(statement: (handle: Handle) => Promise<T>): Promise<T> {
    const handle = await this.connect();
    this.inUse++;
    try {
      return await statement(handle);
    } finally {
      this.inUse--;
      this.source.release(handle, false);
    }
  }

  /** The transaction that the caller is in, even if that has ended. */
  unit(): Unit<Handle> | undefined {
    return this.frame()?.unit as Unit<Handle> | undefined;
  }

  current(): Transaction | undefined {
    const frame = this.frame();
    return frame?.unit?.isOpen ? frame.handle : undefined;
  }

  /** Comes well before `follow`. Until Node tracks promises, which the first frame makes it do, all share one context. */
  prepareToFollow(): void {
    frames.run({ manager: this, unit: undefined, handle: undefined, outer: undefined }, () => {});
  }

  /**
   * For a library that calls its user back by itself: the code that follows this call will be in the transaction in
   * which the result is called.
   */
  follow(): () => void {
    const frame: Frame = {
      manager: this,
      unit: undefined,
      handle: undefined,
      ...this.frame(),
      outer: frames.getStore(),
    };
    frames.enterWith(frame);
    return () => void Object.assign(frame, { unit: this.frame()!.unit, handle: this.frame()!.handle });
  }

  connect(): Promise<Handle> {
    const held: Handle[] = [];
    for (let frame = frames.getStore(); frame; frame = frame.outer) {
      const unit = frame.manager === this ? (frame.unit as Unit<Handle> | undefined) : undefined;
      if (unit?.isOpen && !held.includes(unit.handle)) held.push(unit.handle);
    }
    return this.source.acquire(held);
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
    const running = this.unit();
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
      isRollbackOnly: () => unit.doomed !== undefined || (this.source.hasFailed?.(unit.handle as Handle) ?? false),
    };
    return frames.run({ manager: this, unit, handle, outer: frames.getStore() }, started, work, handle);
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

  private async nest<Result>(outer: Unit<Handle>, work: Work<Result>, options: TransactionOptions): Promise<Result> {
    const unit = new Unit(outer.handle, outer);
    const command = (action: SavepointAction): Promise<unknown> =>
      outer.send((handle) => this.source.savepoint(handle, action, `prewire_${unit.depth}`));
    const undo = (): Promise<unknown> =>
      command('rollback')
        .then(() => command('release'))
        .catch((cause: unknown) => (outer.doomed ??= { by: 'joiner', cause }));
    await command('set');
    const { keep, settle } = await this.own(unit, work, options);
    try {
      await (keep ? command('release') : undo());
    } catch (cause) {
      await undo();
      throw unexpectedRollback('a statement in its savepoint failed', cause);
    }
    if (keep) outer.afterCommit.push(...unit.afterCommit);
    return settle();
  }

  /** `pinned` is a connection that the caller holds, and keeps. */
  async begin<Result>(work: Work<Result>, options: TransactionOptions, pinned?: Handle): Promise<Result> {
    const { source } = this;
    const handle = pinned ?? (await this.connect());
    const unit = new Unit(handle);
    this.inUse++;
    let isClean = false;
    let outcome: { keep: boolean; settle(): Result };
    try {
      await source.begin(handle, options);
      outcome = await (options.timeout === undefined
        ? this.own(unit, work, options)
        : limited(options.timeout, unit, () => this.own(unit, work, options)));
      if (outcome.keep) {
        const committed = await source.commit(handle);
        isClean = true;
        if (!committed) throw unexpectedRollback('a statement in it had failed', undefined);
      } else {
        // If this fails the connection is discarded, which rolls back too, and the first error is the one that counts.
        isClean = await source.rollback(handle).then(
          () => true,
          () => false,
        );
      }
    } catch (error) {
      throw source.explain?.(error) ?? error;
    } finally {
      this.inUse--;
      unit.isAbandoned = true;
      if (!pinned) source.release(handle, !isClean);
    }
    if (outcome.keep && unit.afterCommit.length) await this.enter(undefined, 'joiner', () => runAll(unit.afterCommit));
    return outcome.settle();
  }
}
