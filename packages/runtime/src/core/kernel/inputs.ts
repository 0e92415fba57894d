import type { Owner } from './owner.js';
import { fail } from './plain.js';

/** A map of components. Its type comes from the parameter that takes it, and not from its first entry. */
export function mapOf<T>(entries: readonly (readonly [name: string, instance: NoInfer<T>])[]): Map<string, T> {
  return new Map(entries);
}

/** Like `mapOf`, for keys of another type. The compiler has checked them, and writes an enum's members as their values. */
export function keyedMapOf<K, T>(
  entries: readonly (readonly [key: string | number, instance: NoInfer<T>])[],
): Map<K, T> {
  return new Map(entries as readonly (readonly [K, T])[]);
}

/** Stands where `inject` would need something that only a subclass's own wiring has. */
export function unwired(): never {
  return fail('Cannot inject this object: nothing provides one of its @Inject members.');
}

/** A long array, whose type comes from where it goes. */
export function listOf<T>(...items: NoInfer<T>[]): T[] {
  return items;
}

/** Puts the components of one part of a large container into their slots. */
export function fill({ slots }: Owner, positions: readonly number[], ...components: unknown[]): void {
  for (let index = 0; index < positions.length; index++) slots[positions[index]!] = components[index];
}
