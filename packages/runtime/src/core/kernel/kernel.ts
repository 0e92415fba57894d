import { slotsOf, type Catalog } from './catalog.js';
import { fail, Owner, type Kernel, type StartOptions } from './owner.js';

export class Root extends Owner implements Kernel {
  readonly kernel: Kernel = this;
  overrides: Kernel['overrides'];
  current: Kernel['current'];
  culprits: Kernel['culprits'];
  starting = true;
  injector: Kernel['injector'];
  openScope: Kernel['openScope'];

  constructor(
    catalog: Catalog,
    readonly options: StartOptions | undefined,
  ) {
    super(catalog);
    if (!options?.overrides) return;
    this.overrides = new Map();
    const index = catalog();
    for (const [name, value] of Object.entries(options.overrides)) {
      if (!index.slots.has(name)) fail(`Cannot override '${name}': no component has that name.`);
      for (const slot of slotsOf(index, name)) {
        if (value !== undefined && value !== null) this.overrides.set(index.entries[slot]!.id, value);
      }
    }
  }

  override(id: string): undefined {
    this.current = id;
    return this.overrides?.get(id) as undefined;
  }

  blame(id: string, error: unknown): unknown {
    if (this.starting && !(this.culprits ??= new Map()).has(error)) this.culprits.set(error, id);
    return error;
  }

  failure(cause: unknown): unknown {
    const id = this.culprits?.get(cause) ?? this.current;
    const reason = (cause as Error | undefined)?.message ?? String(cause);
    return id === undefined ? cause : new Error(`Could not start '${id}': ${reason}`, { cause });
  }
}

/** Runs the wiring of a container that has nothing async at start. */
export function start<Result>(
  catalog: Catalog,
  options: StartOptions | undefined,
  wire: (container: Kernel) => void,
): Result {
  const kernel = new Root(catalog, options);
  try {
    wire(kernel);
  } catch (cause) {
    const error = kernel.failure(cause);
    // Async destroy hooks finish after the throw, as a synchronous start cannot wait for them.
    kernel.close().catch((suppressed: unknown) => Object.assign(Object(error), { suppressed }));
    throw error;
  }
  kernel.starting = false;
  return kernel as Result;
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
      throw container.blame(id, error);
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
