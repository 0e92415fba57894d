import type { Container, Key } from '../core/container.js';
import { slotsOf, type Graph, type Index } from '../core/kernel/catalog.js';
import { fail } from '../core/kernel/plain.js';

/** The generated container module, as `import * as wiring` gives it. */
export interface Wiring<Options, Result> {
  createContainer(options: Options): Result;
  graph(): Graph;
}

/** The options of `createContainer()`, except that values which the component does not need may be left out. */
export type TestOptions<Options> = Omit<Options, 'supply'> & {
  readonly supply?: Options extends { readonly supply: infer Supply } ? Partial<Supply> : never;
};

/** One component under test, and the container that holds its part of the graph. */
export interface Isolated<T, C> extends AsyncDisposable {
  readonly component: T;
  readonly container: C;
  close(): Promise<void>;
}

const open = new Set<Pick<Container, 'close'>>();

/**
 * Builds one component and what it needs, and nothing else. What only an overridden component needs is left out too.
 * Close the result with `await using`, or call `closeAll` after each test.
 */
export async function isolate<T, Options, Result>(
  wiring: Wiring<Options, Result>,
  key: Key<T> | string,
  options?: TestOptions<NonNullable<Options>>,
): Promise<Isolated<T, Awaited<Result>>> {
  const { catalog, needs, companions = {} } = wiring.graph();
  const index = catalog();
  const fakes = (options as { overrides?: Record<string, unknown> } | undefined)?.overrides ?? {};
  const byId = typeof needs === 'string' ? (await import('../legacy/graph.js')).needsById(index, needs) : needs;
  const start = async (keys: readonly unknown[], why: string): Promise<Container> => {
    const needed = neededIds(index, new Map(Object.entries(byId)), keys, fakes);
    const skipped = index.entries.filter(({ id }) => !needed.has(id)).map(({ id }) => [id, leftOut(id, why)]);
    const overrides = { ...Object.fromEntries(skipped), ...fakes };
    return (await wiring.createContainer({ ...options, overrides } as Options)) as Container;
  };
  const own = idsOf(index, key);
  const more = Object.entries(companions).flatMap(([id, others]) => (own.includes(id) ? others : []));
  // A test that only calls a controller's methods need not be able to start its interceptors.
  const container = await start([key, ...more], 'the isolated component does not depend on it.').catch(
    (error: Error) =>
      more.length ? start([key], `what requests need could not start: ${error.message}`) : Promise.reject(error),
  );
  const close = (): Promise<void> => {
    open.delete(container);
    return container.close();
  };
  open.add(container);
  try {
    const component = await container.getAsync(key as Key<T>);
    return { component, container: container as Awaited<Result>, close, [Symbol.asyncDispose]: close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Closes everything that `isolate` has built and that is still open: `afterEach(closeAll)`. */
export async function closeAll(): Promise<void> {
  const errors: unknown[] = [];
  for (const container of [...open].reverse()) {
    open.delete(container);
    await container.close().catch((error: unknown) => errors.push(error));
  }
  if (errors.length) throw new AggregateError(errors, 'Could not close every container.');
}

const idsOf = (index: Index, key: unknown): string[] => slotsOf(index, key).map((slot) => index.entries[slot]!.id);

function neededIds(
  index: Index,
  needs: Map<string, readonly string[]>,
  keys: readonly unknown[],
  fakes: object,
): Set<string> {
  const faked = new Set(Object.keys(fakes).flatMap((key) => idsOf(index, key)));
  const needed = new Set(keys.flatMap((key) => idsOf(index, key)));
  for (const id of needed) if (!faked.has(id)) needs.get(id)?.forEach((need) => needed.add(need));
  return needed;
}

/** Stands in for a component that the test does not build, and says so to whoever uses it all the same. */
function leftOut(id: string, why: string): object {
  const get = (_: object, member: string | symbol): unknown =>
    member === 'then' || typeof member === 'symbol'
      ? undefined
      : fail(`'${id}' is not built in this test, because ${why}`);
  return new Proxy({}, { get });
}
