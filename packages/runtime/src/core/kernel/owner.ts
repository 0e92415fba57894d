import type { Container } from '../container.js';
import { slotsOf, type Catalog } from './catalog.js';

/** Gives a component that is built on demand. Only async and scoped components have the extra members. */
export interface Accessor<T = unknown> {
  (scope: Owner): T;
  /** Says why the component cannot be given at once in this scope, if it cannot. */
  refusal?(scope: Owner): string | undefined;
  resolve?(scope: Owner): Promise<T>;
}

/** The part of closing that only containers with hooks, async components or scopes have. */
export interface Closer {
  close(): Promise<void>;
}

/** The options of `createContainer()` that the kernel and its features read. */
export interface StartOptions {
  readonly overrides?: object | undefined;
  readonly supply?: object | undefined;
  readonly profiles?: readonly string[] | undefined;
  readonly config?: object | undefined;
}

/** The root container, as generated code and its scopes see it. */
export interface Kernel extends Owner {
  readonly options: StartOptions | undefined;
  /** The stand-ins, by component id. */
  overrides: Map<string, unknown> | undefined;
  /** The eager component that is being built. */
  current: string | undefined;
  /** Until the start has ended: for each error so far, the innermost component that threw it. */
  culprits: Map<unknown, string> | undefined;
  starting: boolean;
  injector: ((target: object, scope: Owner) => void) | undefined;
  openScope: ((outer: Owner, name: string, supplied?: object) => Owner) | undefined;
  /**
   * Notes which component is next, and returns its stand-in if it has one. The type leaves the stand-in out, so that
   * the generated constant takes the real component's type. The generated options have checked the stand-in.
   */
  override(id: string): undefined;
  /** Notes who threw, for the error of a failed start. Returns the error. */
  blame(id: string, error: unknown): unknown;
  /** The error of a failed start. One from before anything was built, such as a bad setting, stays as it is. */
  failure(cause: unknown): unknown;
}

export function fail(message: string): never {
  throw new Error(message);
}

/** A container or a scope: it answers lookups, and owns the components that were built in it. */
export abstract class Owner implements Container {
  abstract readonly kernel: Kernel;
  /** One slot for each entry of the catalog. A component that is switched off has `false` for its accessor. */
  slots: unknown[] = [];
  life: Closer | undefined;
  closed = false;

  constructor(readonly catalog: Catalog) {}

  get(key: unknown): never {
    const slot = this.catalog().slots.get(key);
    if (typeof slot === 'number') {
      const held = this.slots[slot < 0 ? ~slot : slot] as Accessor | undefined;
      if (slot >= 0 && held !== undefined) return held as never;
      if (held && !held.refusal?.(this)) return held(this) as never;
    }
    return this.read(this.one(key));
  }

  find(key: unknown): never {
    const [slot, rival] = this.best(key);
    const found = slot !== undefined && rival === undefined && !this.accessor(slot)?.refusal?.(this);
    return (found ? this.read(slot) : undefined) as never;
  }

  has(key: unknown): boolean {
    return this.candidates(key).length > 0;
  }

  getAll(key: unknown): never[] {
    return this.candidates(key).map((slot) => this.read(slot));
  }

  async getAsync(key: unknown): Promise<never> {
    const slot = this.one(key);
    return (this.accessor(slot)?.resolve?.(this) ?? this.read(slot)) as never;
  }

  names(): string[] {
    this.assertOpen();
    const active = this.catalog().entries.filter((_, slot) => this.accessor(slot) !== (false as unknown));
    return [...new Set(active.map(({ id, names }) => names?.[0] ?? id))];
  }

  inject<T extends object>(target: T): T {
    this.assertOpen();
    this.kernel.injector?.(target, this);
    return target;
  }

  createScope(name: string, supplied?: object): never {
    this.assertOpen();
    return (this.kernel.openScope?.(this, name, supplied) ?? fail(`No component has the scope '${name}'.`)) as never;
  }

  close(): Promise<void> {
    return this.life?.close() ?? Promise.resolve(this.shut());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  shut(): void {
    this.closed = true;
    this.slots = [];
  }

  assertOpen(): void {
    if (this.closed) fail(`The ${(this as Owner) === this.kernel ? 'container' : 'scope'} is closed.`);
  }

  private accessor(slot: number): Accessor | undefined {
    return this.catalog().entries[slot]!.onDemand ? (this.slots[slot] as Accessor) : undefined;
  }

  private read(slot: number): never {
    const accessor = this.accessor(slot);
    const refusal = accessor?.refusal?.(this);
    if (refusal) fail(refusal);
    return (accessor ? accessor(this) : this.slots[slot]) as never;
  }

  private candidates(key: unknown): number[] {
    this.assertOpen();
    return slotsOf(this.catalog(), key).filter((slot) => this.accessor(slot) !== (false as unknown));
  }

  private best(key: unknown): number[] {
    const slots = this.candidates(key);
    const ranks = slots.map((slot) => {
      const { rank = 0, type } = this.catalog().entries[slot]!;
      // Being primary settles a type, never a name.
      return typeof key === 'string' ? rank >> 2 : rank + Number(type === key);
    });
    const top = Math.max(...ranks);
    return slots.filter((_, index) => ranks[index] === top);
  }

  private one(key: unknown): number {
    const slots = this.best(key);
    if (slots.length === 1) return slots[0]!;
    const label = typeof key === 'function' ? key.name : ((key as symbol | undefined)?.description ?? `'${key}'`);
    const ids = slots.map((slot) => this.catalog().entries[slot]!.id).join(', ');
    return fail(ids ? `Several components match ${label}: ${ids}.` : `No component matches ${label}.`);
  }
}
