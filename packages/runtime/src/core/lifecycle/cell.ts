import { failInCycle } from '../kernel/kernel.js';
import { fail, type Owner } from '../kernel/owner.js';
import { lifetimeOf } from './lifetime.js';

/**
 * Holds a component that is async or in a cycle. The instance never passes through a promise, which would mistake
 * one with a `then` method for a promise itself.
 */
export interface Cell<T> {
  (): T;
  /** Builds the component unless that is done. Callers that race share one attempt. */
  ready(): Promise<void> | undefined;
  refusal(): string | undefined;
  resolve(): Promise<T>;
}

/** What the code that builds a cycle works through. */
export interface Members {
  /** Turns to a member. Returns false if it has a stand-in, so that nothing runs on it. */
  turnTo(id: string): boolean;
  /** Stores the current member's instance, which the others can then be given. */
  keep<T>(instance: T): T;
}

// An async build starts its dependencies before its first `await`. Past this depth it yields, which empties the stack.
const MAX_DEPTH = 100;
let depth = 0;

/** Components that are built together, in one attempt. */
class Unit implements Members {
  private readonly instances = new Map<string, unknown>();
  private current: string;
  private done = false;
  private running = false;
  private attempt: Promise<void> | undefined;

  constructor(
    private readonly owner: Owner,
    private readonly ids: readonly string[],
    private readonly isAsync: boolean,
    private readonly build: (members: Members) => void | Promise<void>,
  ) {
    this.current = ids[0]!;
  }

  turnTo(id: string): boolean {
    this.current = id;
    return !this.owner.kernel.overrides?.has(id);
  }

  keep<T>(instance: T): T {
    const { instances, current, ids } = this;
    if (ids.length > 1 && instances.has(current) && instances.get(current) !== instance) {
      fail(`A processor replaced '${current}', but the rest of its cycle already holds the original.`);
    }
    instances.set(current, instance);
    return instance;
  }

  cell<T>(id: string): Cell<T> {
    const standIn = this.owner.kernel.overrides?.get(id) as T | undefined;
    const cell = (): T => standIn ?? (this.read(id) as T);
    cell.ready = (): Promise<void> | undefined => (standIn === undefined ? this.ready() : undefined);
    cell.refusal = (): string | undefined => (standIn === undefined ? this.refusal(id) : undefined);
    cell.resolve = async (): Promise<T> => {
      await cell.ready();
      return cell();
    };
    return cell;
  }

  private refusal(id: string): string | undefined {
    return this.isAsync && !this.done ? `'${id}' is async and not built yet. Use getAsync.` : undefined;
  }

  private read(id: string): unknown {
    if (!this.done && !this.instances.has(id)) {
      if (this.isAsync) fail(this.refusal(id)!);
      if (this.running) failInCycle(id);
      this.buildNow();
    }
    return this.instances.get(id);
  }

  private ready(): Promise<void> | undefined {
    if (this.done || !this.isAsync) return undefined;
    if (this.attempt) return this.attempt;
    // The attempt is stored before any of the user's code runs, since that code may ask for it again.
    let begin!: (work: Promise<void>) => void;
    const attempt = (this.attempt = new Promise<void>((resolve) => (begin = resolve)));
    const pending = (lifetimeOf(this.owner).pending ??= new Set());
    const forget = (): void => {
      this.attempt = undefined;
      pending.delete(settled);
    };
    const settled: Promise<void> = attempt.then(forget, forget);
    pending.add(settled);
    begin(this.buildLater());
    return attempt;
  }

  private buildNow(): void {
    this.owner.assertOpen();
    this.running = true;
    try {
      void this.build(this);
      this.done = true;
    } catch (error) {
      throw this.abandon(error);
    } finally {
      this.running = false;
    }
  }

  private async buildLater(): Promise<void> {
    if (depth >= MAX_DEPTH) await undefined;
    try {
      this.owner.assertOpen();
      depth++;
      const work = this.build(this);
      depth--;
      await work;
      this.done = true;
    } catch (error) {
      throw this.abandon(error);
    }
  }

  private abandon(error: unknown): unknown {
    this.instances.clear();
    return this.owner.kernel.blame(this.current, error);
  }
}

/** An async component. */
export function task<T>(owner: Owner, id: string, build: (keep: (instance: T) => T) => Promise<void>): Cell<T> {
  return new Unit(owner, [id], true, (members) => build((instance) => members.keep(instance))).cell(id);
}

/** Components that hold each other: all are constructed, then all are injected, then all are started. */
export function cycle<Types extends unknown[]>(
  owner: Owner,
  ids: readonly string[],
  mode: 'sync' | 'async',
  build: (members: Members) => void | Promise<void>,
): { [Index in keyof Types]: Cell<Types[Index]> } {
  const unit = new Unit(owner, ids, mode === 'async', build);
  return ids.map((id) => unit.cell(id)) as { [Index in keyof Types]: Cell<Types[Index]> };
}
