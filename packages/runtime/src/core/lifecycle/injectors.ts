import type { Kernel, Owner } from '../kernel/owner.js';

type Fill = (target: never, scope: Owner) => void;

/** Says how `inject` fills an object of each class. The nearest class in the object's chain is used. */
export function injectors(
  container: Kernel,
  list: readonly (readonly [type: { readonly prototype: unknown }, fill: Fill] | false)[],
): void {
  let fills: Map<unknown, Fill> | undefined;
  container.injector = (target, scope) => {
    fills ??= new Map(list.flatMap((entry) => (entry ? [[entry[0].prototype, entry[1]] as const] : [])));
    let prototype: unknown = Object.getPrototypeOf(target);
    while (prototype && !fills.has(prototype)) prototype = Object.getPrototypeOf(prototype);
    fills.get(prototype)?.(target as never, scope);
  };
}
