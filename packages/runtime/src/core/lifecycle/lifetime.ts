import type { Owner } from '../kernel/owner.js';
import type { Closer } from '../kernel/plain.js';

interface Hook {
  readonly id: string;
  readonly run: () => unknown;
}

/** What a call gives when there was nothing to wait for, and nothing has failed. */
export const DONE: Promise<void> = Promise.resolve();

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Everything that has to end when a container or scope closes. */
export class Lifetime implements Closer {
  hooks: Hook[] | undefined;
  /** Runs before anything else on close, while the container is still whole. */
  farewells: Hook[] | undefined;
  /** How many async builds are under way, and what closing waits for them with. */
  building = 0;
  private onBuilt: ((value?: unknown) => void) | undefined;
  /** The hooks that have run on each instance that a provider might hand on. */
  seen: WeakMap<object, Set<unknown>> | undefined;
  /** The open scopes are a linked list, so that closing one costs the same however many there are. */
  lastChild: Lifetime | undefined;
  private previous: Lifetime | undefined;
  private next: Lifetime | undefined;
  closing = false;
  /** The farewells are over. Until then a server may still be finishing requests, which need scopes. */
  refusesScopes = false;
  /** While closing waits: whose hook it waits for, if any, and a way to go on without it. */
  awaited: string | undefined;
  resume: ((value?: unknown) => void) | undefined;
  private finished: Promise<void> | undefined;
  private failures: [id: string, error: unknown][] | undefined;

  constructor(
    readonly owner: Owner,
    readonly outer?: Lifetime,
    readonly supplied?: object,
  ) {
    if (!outer) return;
    this.previous = outer.lastChild;
    if (this.previous) this.previous.next = this;
    outer.lastChild = this;
  }

  close(): Promise<void> {
    if (this.closing) return this.finished ?? DONE;
    const rest = this.end();
    return rest || this.failures ? (rest ?? DONE).then(() => this.report()) : DONE;
  }

  built(): void {
    if (--this.building === 0) this.onBuilt?.();
  }

  private end(): Promise<void> | undefined {
    this.closing = true;
    const waiting = this.advance();
    return waiting && (this.finished = this.finish(waiting));
  }

  private async finish(first: PromiseLike<unknown>): Promise<void> {
    for (let waiting: PromiseLike<unknown> | undefined = first; waiting; waiting = this.advance()) {
      await new Promise((resume) => waiting!.then((this.resume = resume)));
    }
  }

  /** Closes as far as it can without waiting. A synchronous start relies on this to undo itself before it throws. */
  private advance(): PromiseLike<unknown> | undefined {
    for (;;) {
      let waiting: PromiseLike<unknown> | undefined;
      this.awaited = undefined;
      this.refusesScopes = !this.farewells?.length;
      if (this.farewells?.length) waiting = this.attempt(this.farewells.pop()!);
      else if (this.lastChild) waiting = this.endChild(this.lastChild);
      else if (this.building > 0) waiting = new Promise((resolve) => (this.onBuilt = resolve));
      else if (this.hooks?.length) waiting = this.attempt(this.hooks.pop()!);
      else break;
      if (waiting) return waiting;
    }
    this.unlink();
    this.owner.shut();
    return undefined;
  }

  private endChild(child: Lifetime): Promise<void> | undefined {
    // Whoever began to close it gets its failures.
    if (child.closing) return child.finished ?? DONE;
    const collect = (): undefined => void child.failures?.forEach((failure) => (this.failures ??= []).push(failure));
    return child.end()?.then(collect) ?? collect();
  }

  private attempt({ id, run }: Hook): PromiseLike<unknown> | undefined {
    this.awaited = id;
    try {
      const result = run();
      if (isThenable(result)) return Promise.resolve(result).catch((error) => (this.failures ??= []).push([id, error]));
    } catch (error) {
      (this.failures ??= []).push([id, error]);
    }
    return undefined;
  }

  private unlink(): void {
    if (this.next) this.next.previous = this.previous;
    else if (this.outer) this.outer.lastChild = this.previous;
    if (this.previous) this.previous.next = this.next;
    this.previous = this.next = undefined;
  }

  private report(): void {
    if (!this.failures) return;
    const lines = this.failures.map(([id, error]) => `\n  '${id}': ${(error as Error)?.message ?? String(error)}`);
    throw new AggregateError(
      this.failures.map(([, error]) => error),
      `Could not close cleanly:${lines.join('')}`,
    );
  }
}

export function lifetimeOf(owner: Owner): Lifetime {
  return (owner.life ??= new Lifetime(owner, undefined, owner.kernel.options?.supply)) as Lifetime;
}

/** Adds a destroy hook. They run in reverse. */
export function onClose(owner: Owner, id: string, run: () => unknown): void {
  (lifetimeOf(owner).hooks ??= []).push({ id, run });
}

/** Disposes of an instance on close, if it turns out to be disposable. */
export function disposeOnClose(owner: Owner, id: string, instance: unknown): void {
  const disposable = instance as Partial<Disposable & AsyncDisposable> | undefined;
  const dispose = disposable?.[Symbol.asyncDispose] ?? disposable?.[Symbol.dispose];
  if (dispose && once(owner, instance, Symbol.dispose)) onClose(owner, id, () => dispose.call(instance));
}

/**
 * Tells whether a hook has yet to run on an instance, and notes that it now does. A provider may return what is
 * already another component, or what the caller handed in.
 */
export function once<T>(owner: Owner, instance: T, hook: unknown): instance is NonNullable<T> {
  const target = instance as object;
  if (Object(target) !== target || isHandedIn(owner, target)) return false;
  const own = lifetimeOf(owner);
  for (let life: Lifetime | undefined = own; life; life = life.outer) {
    if (life.seen?.get(target)?.has(hook)) return false;
    if (life.supplied && isAmong(life.supplied, instance)) return false;
  }
  const seen = (own.seen ??= new WeakMap());
  seen.set(target, (seen.get(target) ?? new Set()).add(hook));
  return true;
}

/** A getter is not called: it may build something. */
const isAmong = (supplied: object, instance: unknown): boolean =>
  Object.values(Object.getOwnPropertyDescriptors(supplied)).some(({ value }) => value === instance);

/** What a container has taken from its parent, by child. */
export const borrowed: WeakMap<Owner, WeakSet<object>> = /* @__PURE__ */ new WeakMap();

function isHandedIn({ kernel }: Owner, instance: object): boolean {
  if (borrowed.get(kernel)?.has(instance)) return true;
  return kernel.overrides !== undefined && [...kernel.overrides.values()].includes(instance);
}
