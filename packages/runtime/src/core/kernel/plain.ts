import type { Container } from '../container.js';
import { namesOf, slotsOf, type Catalog } from './catalog.js';

/** The part of closing that only containers with hooks, async components or scopes have. */
export interface Closer {
  close(): Promise<void>;
}

/** A class has a name, and the key of a type a description. */
type Named = { name?: string; description?: string } | undefined;

export function fail(message: string): never {
  throw Error(message);
}

/** Answers lookups where every slot holds an instance, and no candidate outranks another. A small app needs no more. */
export class Plain implements Container {
  /** One slot for each entry of the catalog. */
  declare slots: unknown[];
  declare readonly catalog: Catalog;
  declare life: Closer | undefined;
  declare closed: boolean | undefined;
  /** In the root: the stand-ins by component id, and the eager component that is being built. */
  declare overrides: Map<string, unknown> | undefined;
  declare current: string | undefined;

  constructor(catalog: Catalog, slots: unknown[]) {
    this.catalog = catalog;
    this.slots = slots;
  }

  get(key: unknown): never {
    const slot = this.catalog().slots.get(key);
    return ((typeof slot === 'number' && this.slots[slot]) || this.slots[this.one(key)]) as never;
  }

  find(key: unknown): never {
    return (this.candidates(key).length === 1 ? this.get(key) : undefined) as never;
  }

  has(key: unknown): boolean {
    return this.candidates(key).length > 0;
  }

  getAll(key: unknown): never[] {
    return this.candidates(key).map((slot) => this.slots[slot] as never);
  }

  async getAsync(key: unknown): Promise<never> {
    return this.get(key);
  }

  names(): string[] {
    this.assertOpen();
    return namesOf(this.catalog().entries);
  }

  inject<T extends object>(target: T): T {
    this.assertOpen();
    return target;
  }

  createScope(name: string): never {
    this.assertOpen();
    return fail(`No component has the scope '${name}'.`);
  }

  close(): Promise<void> {
    return this.life?.close() ?? Promise.resolve(this.shut());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /**
   * Notes which component is next, and returns its stand-in if it has one. The type leaves the stand-in out, so that
   * the generated constant takes the real component's type. The generated options have checked the stand-in.
   */
  override(id: string): undefined {
    this.current = id;
    return this.overrides?.get(id) as undefined;
  }

  shut(): void {
    this.closed = true;
    this.slots = [];
  }

  assertOpen(): void {
    if (this.closed) fail('The container is closed.');
  }

  protected candidates(key: unknown): readonly number[] {
    this.assertOpen();
    return slotsOf(this.catalog(), key);
  }

  protected one(key: unknown, slots: readonly number[] = this.candidates(key)): number {
    if (slots.length === 1) return slots[0]!;
    const label = (key as Named)?.name ?? (key as Named)?.description ?? `'${key}'`;
    const ids = slots.map((slot) => this.catalog().entries[slot]!.id).join(', ');
    return fail(ids ? `Several components match ${label}: ${ids}.` : `No component matches ${label}.`);
  }
}
