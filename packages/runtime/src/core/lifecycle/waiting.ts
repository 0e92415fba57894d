import type { Catalog } from '../kernel/catalog.js';
import { failure, prepare } from '../kernel/kernel.js';
import { Owner, type Accessor, type Kernel, type StartOptions } from '../kernel/owner.js';
import { fail } from '../kernel/plain.js';
import type { Cell } from './cell.js';
import { lifetimeOf } from './lifetime.js';

/** Runs the wiring of a container that has something async at start. */
export async function startAsync<Result>(
  catalog: Catalog,
  options: StartOptions | undefined,
  wire: (container: Kernel) => Promise<void>,
): Promise<Result> {
  const kernel = prepare(new Owner(catalog, []), options);
  try {
    await wire(kernel);
  } catch (cause) {
    const error = failure(cause, kernel.culprits?.get(cause) ?? kernel.current);
    await kernel.close().catch((suppressed: unknown) => Object.assign(Object(error), { suppressed }));
    throw error;
  }
  kernel.started = true;
  return kernel as Result;
}

/** Waits for async dependencies, all at the same time. Once a start has failed, nothing more is begun. */
export async function ready(container: Kernel, builds: readonly (Promise<void> | undefined | false)[]): Promise<void> {
  await Promise.all(builds);
  if (!container.started && lifetimeOf(container).closing) fail('The start has failed.');
}

/** An async component that is new each time. `fresh` gives the cell of one more instance. */
export function asyncTransient<T>(
  container: Kernel,
  id: string,
  fresh: (scope: Owner) => Cell<T>,
): Accessor<T> & { fresh: typeof fresh } {
  const resolve = (scope: Owner): Promise<T> => fresh(scope).resolve();
  if (container.overrides?.has(id)) return Object.assign((scope: Owner) => fresh(scope)(), { fresh, resolve });
  const refusal = (): string => `'${id}' is async and transient. Use getAsync.`;
  return Object.assign(() => fail(refusal()), { fresh, refusal, resolve });
}
