import type { ComponentProcessor } from '../dependencies.js';

/** Shows a component to the processors before its start hooks. */
export function processBefore(processors: readonly ComponentProcessor[], instance: unknown, name: string): void {
  for (const processor of processors) processor.before?.(instance, name);
}

/** Shows a component to the processors after its start hooks, and returns it or its replacement. */
export function processAfter<T>(processors: readonly ComponentProcessor[], instance: T, name: string): T {
  let current = instance;
  for (const processor of processors) {
    const replacement = processor.after?.(current, name);
    if (replacement !== undefined) current = replacement as T;
  }
  return current;
}
