import type { Kernel } from '../kernel/owner.js';
import { fail } from '../kernel/plain.js';

export function assertSupplied(names: readonly string[], supplied: object | undefined, taker: string): void {
  for (const name of names) {
    if (!supplied || !(name in supplied)) fail(`${taker} was not supplied with '${name}'.`);
  }
}

/** A value that `createContainer` is given. */
export function supply<T>(container: Kernel, id: string, name: string): T {
  if (container.overrides?.has(id)) return container.overrides.get(id) as T;
  const supplied = container.options?.supply;
  assertSupplied([name], supplied, 'createContainer');
  return (supplied as Record<string, T>)[name]!;
}

/** A value that is read from what `createContainer` was given, each time that it is needed. */
export function supplyEachTime<T>(container: Kernel, id: string, name: string): () => T {
  const { supply: supplied } = container.options ?? {};
  if (container.overrides?.has(id)) return () => container.overrides!.get(id) as T;
  assertSupplied([name], supplied, 'createContainer');
  return () => (supplied as Record<string, T>)[name]!;
}
