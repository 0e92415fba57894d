import { blame, failInCycle } from '../kernel/kernel.js';
import type { Owner } from '../kernel/owner.js';
import { fail } from '../kernel/plain.js';
import { DONE, lifetimeOf } from './lifetime.js';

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
const MAX_DEPTH = 40;
let depth = 0;

const ignore = (): void => {};

/** Components that are built together, in one attempt. */
abstract class Unit {
  protected done = false;
  /** The user's code is on the stack. */
  private running = false;
  private attempt: Promise<void> | undefined;

  constructor(
    protected readonly owner: Owner,
    protected current: string,
    private readonly isAsync: boolean,
  ) {}

  protected abstract build(): void | Promise<void>;
  protected abstract holds(id: string): boolean;
  protected abstract instance(id: string): unknown;
  protected abstract forget(): void;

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
    if (!this.done && !this.holds(id)) {
      if (this.isAsync) fail(this.refusal(id)!);
      if (this.running) failInCycle(id);
      this.buildNow();
    }
    return this.instance(id);
  }

  private ready(): Promise<void> | undefined {
    if (this.done || !this.isAsync) return undefined;
    // The user's code may ask again before its first `await`, when the attempt has no promise yet.
    return this.attempt ?? (this.running ? DONE.then(() => this.attempt) : (this.attempt = this.buildLater()));
  }

  private buildNow(): void {
    this.owner.assertOpen();
    this.running = true;
    try {
      void this.build();
      this.done = true;
    } catch (error) {
      throw this.abandon(error);
    } finally {
      this.running = false;
    }
  }

  private buildLater(): Promise<void> {
    const life = lifetimeOf(this.owner);
    life.building++;
    return (depth >= MAX_DEPTH ? DONE.then(() => this.enter()) : this.enter()).then(
      () => {
        this.done = true;
        life.built();
      },
      (error: unknown) => {
        // A start that has failed for another reason never comes to wait for this.
        this.attempt!.catch(ignore);
        this.attempt = undefined;
        life.built();
        throw this.abandon(error);
      },
    );
  }

  private enter(): Promise<void> {
    this.running = true;
    depth++;
    try {
      this.owner.assertOpen();
      return this.build() as Promise<void>;
    } catch (error) {
      return Promise.reject(error);
    } finally {
      this.running = false;
      depth--;
    }
  }

  private abandon(error: unknown): unknown {
    this.forget();
    return blame(this.owner.kernel, this.current, error);
  }
}

class Task<T> extends Unit {
  private isKept = false;
  private kept: T | undefined;

  constructor(
    owner: Owner,
    id: string,
    private readonly make: (keep: (instance: T) => T) => Promise<void>,
  ) {
    super(owner, id, true);
  }

  protected build(): Promise<void> {
    return this.make((instance) => {
      this.isKept = true;
      return (this.kept = instance);
    });
  }

  protected holds(): boolean {
    return this.isKept;
  }

  protected instance(): unknown {
    return this.kept;
  }

  protected forget(): void {
    this.isKept = false;
    this.kept = undefined;
  }
}

class Cycle extends Unit implements Members {
  private readonly instances = new Map<string, unknown>();

  constructor(
    owner: Owner,
    private readonly ids: readonly string[],
    isAsync: boolean,
    private readonly make: (members: Members) => void | Promise<void>,
  ) {
    super(owner, ids[0]!, isAsync);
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

  protected build(): void | Promise<void> {
    return this.make(this);
  }

  protected holds(id: string): boolean {
    return this.instances.has(id);
  }

  protected instance(id: string): unknown {
    return this.instances.get(id);
  }

  protected forget(): void {
    this.instances.clear();
  }
}

/** An async component. */
export function task<T>(owner: Owner, id: string, build: (keep: (instance: T) => T) => Promise<void>): Cell<T> {
  return new Task(owner, id, build).cell(id);
}

/** Components that hold each other: all are constructed, then all are injected, then all are started. */
export function cycle<Types extends unknown[]>(
  owner: Owner,
  ids: readonly string[],
  mode: 'sync' | 'async',
  build: (members: Members) => void | Promise<void>,
): { [Index in keyof Types]: Cell<Types[Index]> } {
  const unit = new Cycle(owner, ids, mode === 'async', build);
  return ids.map((id) => unit.cell(id)) as { [Index in keyof Types]: Cell<Types[Index]> };
}
