import { slotsOf, type Catalog } from './catalog.js';
import { Owner, type Kernel, type StartOptions } from './owner.js';
import { fail, Plain } from './plain.js';

/** Gives a new root container its options. */
export function prepare(root: Plain, options: StartOptions | undefined): Kernel {
  const kernel = root as Kernel;
  kernel.kernel = kernel;
  kernel.options = options;
  if (options?.overrides) {
    const index = kernel.catalog();
    kernel.overrides = new Map();
    for (const [name, value] of Object.entries(options.overrides)) {
      if (!index.slots.has(name)) fail(`Cannot override '${name}': no component has that name.`);
      for (const slot of slotsOf(index, name)) {
        if (value !== undefined && value !== null) kernel.overrides.set(index.entries[slot]!.id, value);
      }
    }
  }
  return kernel;
}

/** Notes who threw, for the error of a failed start. Returns the error. */
export function blame(kernel: Kernel, id: string, error: unknown): unknown {
  if (!kernel.started && !(kernel.culprits ??= new Map()).has(error)) kernel.culprits.set(error, id);
  return error;
}

/** The error of a failed start. One from before anything was built, such as a bad setting, stays as it is. */
export function failure(cause: unknown, id: string | undefined): unknown {
  if (id === undefined) return cause;
  return Error(`Could not start '${id}': ${(cause as Error | undefined)?.message ?? String(cause)}`, { cause });
}

type Start = <Result>(catalog: Catalog, options: StartOptions | undefined, wire: (container: Kernel) => void) => Result;

/** Runs the wiring of a container that has nothing async at start. */
export const start: Start = (catalog, options, wire) => {
  const kernel = prepare(new Owner(catalog, []), options);
  try {
    wire(kernel);
  } catch (cause) {
    abort(kernel, failure(cause, kernel.culprits?.get(cause) ?? kernel.current));
  }
  kernel.started = true;
  return kernel as never;
};

/** Like `start`, where every component is built at once and none outranks another. A bundle then needs less code. */
export const startPlain: Start = (catalog, options, wire) => {
  const kernel = prepare(new Plain(catalog, []), options);
  try {
    wire(kernel);
  } catch (cause) {
    abort(kernel, failure(cause, kernel.current));
  }
  return kernel as never;
};

/** Async destroy hooks finish after the throw, as a synchronous start cannot wait for them. */
function abort(kernel: Kernel, error: unknown): never {
  kernel.close().catch((suppressed: unknown) => Object.assign(Object(error), { suppressed }));
  throw error;
}

/** A component that is new each time. Without a stand-in this is `build` itself. */
export function transient<Build extends (...args: never) => unknown>(
  container: Kernel,
  id: string,
  build: Build,
): Build {
  const standIn = container.overrides?.get(id);
  return standIn === undefined ? build : ((() => standIn) as unknown as Build);
}

/** A singleton that is built on first use. A failed attempt is tried again. */
export function lazy<T>(container: Kernel, id: string, build: () => T): () => T {
  let instance = container.overrides?.get(id) as T;
  let built = instance !== undefined;
  let building = false;
  return () => {
    if (built) return instance;
    container.assertOpen();
    if (building) failInCycle(id);
    building = true;
    try {
      instance = build();
    } catch (error) {
      throw blame(container, id, error);
    } finally {
      building = false;
    }
    built = true;
    return instance;
  };
}

export function failInCycle(id: string): never {
  return fail(`'${id}' was asked for while it was being built. Ask for it later, not in a constructor.`);
}
