import { slotsOf, type Catalog } from './catalog.js';
import { fail, Owner } from './owner.js';

/** The options of `createContainer()` that the kernel and its features read. */
export interface StartOptions {
  readonly overrides?: object | undefined;
  readonly supply?: object | undefined;
  readonly profiles?: readonly string[] | undefined;
  readonly config?: object | undefined;
}

/** The root container, as generated code sees it. */
export class Kernel extends Owner {
  readonly kernel: Kernel = this;
  /** The stand-ins, by component id. */
  overrides: Map<string, unknown> | undefined;
  /** The eager component that is being built. */
  current: string | undefined;
  /** Until the start has ended: for each error so far, the innermost component that threw it. */
  culprits: Map<unknown, string> | undefined;
  starting = true;
  injector: ((target: object, scope: Owner) => void) | undefined;
  openScope: ((outer: Owner, name: string, supplied?: object) => Owner) | undefined;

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

  /**
   * Notes which component is next, and returns its stand-in if it has one. The type leaves the stand-in out, so that
   * the generated constant takes the real component's type. The generated options have checked the stand-in.
   */
  override(id: string): undefined {
    this.current = id;
    return this.overrides?.get(id) as undefined;
  }

  /** Notes who threw, for the error of a failed start. Returns the error. */
  blame(id: string, error: unknown): unknown {
    if (this.starting && !(this.culprits ??= new Map()).has(error)) this.culprits.set(error, id);
    return error;
  }

  /** The error of a failed start. One from before anything was built, such as a bad setting, stays as it is. */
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
  const kernel = new Kernel(catalog, options);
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
