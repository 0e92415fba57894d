import { namesOf } from './catalog.js';
import { fail, Plain } from './plain.js';

/** Gives a component that is built on demand. Only async and scoped components have the extra members. */
export interface Accessor<T = unknown> {
  (scope: Owner): T;
  /** Says why the component cannot be given at once in this scope, if it cannot. */
  refusal?(scope: Owner): string | undefined;
  /** Says whether there is no scope to build the component in. The accessor throws the reason itself. */
  isHomeless?(scope: Owner): boolean;
  resolve?(scope: Owner): Promise<T>;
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
  options: StartOptions | undefined;
  /** Until the start has ended: for each error so far, the innermost component that threw it. */
  culprits?: Map<unknown, string>;
  started?: boolean;
  injector?: (target: object, scope: Owner) => void;
  openScope?: (outer: Owner, name: string, supplied?: object) => Owner;
}

/**
 * A container or a scope: it answers lookups, and owns the components that were built in it. The slot of a component
 * that is built on demand holds its accessor, or `false` if it is switched off.
 */
export class Owner extends Plain {
  /** The root container. */
  declare kernel: Kernel;
  /** The last key that led to an accessor in the root, since a transient is often asked for in a loop. */
  declare private lastKey: unknown;
  declare private lastAccessor: Accessor | undefined;

  override get(key: unknown): never {
    if (this.lastAccessor !== undefined && key === this.lastKey) return this.lastAccessor(this) as never;
    const { slots, entries } = this.catalog();
    const slot = slots.get(key);
    const held = typeof slot === 'number' && (this.slots[slot] as Accessor | undefined);
    if (held && (typeof held !== 'function' || !entries[slot]!.onDemand)) return held as never;
    if (held && !held.refusal?.(this)) {
      if (!held.refusal) this.remember(key, held);
      return held(this) as never;
    }
    return this.read(this.one(key, this.best(key)));
  }

  override find(key: unknown): never {
    const [slot, rival] = this.best(key);
    if (slot === undefined || rival !== undefined) return undefined as never;
    const accessor = this.accessor(slot);
    return (accessor?.isHomeless?.(this) || accessor?.refusal?.(this) ? undefined : this.read(slot)) as never;
  }

  override async getAsync(key: unknown): Promise<never> {
    const slot = this.one(key, this.best(key));
    return (this.accessor(slot)?.resolve?.(this) ?? this.read(slot)) as never;
  }

  override names(): string[] {
    this.assertOpen();
    return namesOf(this.catalog().entries.filter((_, slot) => this.isOn(slot)));
  }

  override inject<T extends object>(target: T): T {
    this.assertOpen();
    this.kernel.injector?.(target, this);
    return target;
  }

  override createScope(name: string, supplied?: object): never {
    this.assertOpen();
    return (this.kernel.openScope?.(this, name, supplied) ?? super.createScope(name)) as never;
  }

  override getAll(key: unknown): never[] {
    return this.candidates(key).map((slot) => this.read(slot));
  }

  override shut(): void {
    super.shut();
    this.lastAccessor = undefined;
  }

  /** Shortens the next `get` of a key whose accessor never refuses. */
  protected remember(key: unknown, accessor: Accessor): void {
    this.lastKey = key;
    this.lastAccessor = accessor;
  }

  private read(slot: number): never {
    const accessor = this.accessor(slot);
    const refusal = accessor?.refusal?.(this);
    if (refusal) fail(refusal);
    return (accessor ? accessor(this) : this.slots[slot]) as never;
  }

  protected override candidates(key: unknown): number[] {
    return super.candidates(key).filter((slot) => this.isOn(slot));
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

  private accessor(slot: number): Accessor | undefined {
    return this.catalog().entries[slot]!.onDemand ? (this.slots[slot] as Accessor) : undefined;
  }

  private isOn(slot: number): boolean {
    return this.accessor(slot) !== (false as unknown);
  }
}
