import type { Kernel } from '../core/kernel/owner.js';
import { DONE, isThenable, lifetimeOf } from '../core/lifecycle/lifetime.js';

type Listeners<E> = readonly ((event: E) => unknown)[];
type Publish = (event: unknown) => Promise<void>;

/** Calls listeners one after another. It makes no promise until one of them returns one. */
function deliver<E>(listeners: Listeners<E>, event: E, from = 0): Promise<void> | undefined {
  for (let index = from; index < listeners.length; index++) {
    const result = listeners[index]!(event);
    if (isThenable(result)) return resume(result, listeners, event, index + 1);
  }
  return undefined;
}

const resume = <E>(result: PromiseLike<unknown>, listeners: Listeners<E>, event: E, from: number): Promise<void> =>
  Promise.resolve(result).then(() => deliver(listeners, event, from));

export function publisher<E>(listeners: Listeners<E>): Publish {
  // The first few listeners have a call each, since an engine cannot inline what a loop calls.
  const [first, second, third, fourth] = listeners;
  return (published) => {
    const event = published as E;
    try {
      let result: unknown;
      if ((result = first?.(event)) && isThenable(result)) return resume(result, listeners, event, 1);
      if ((result = second?.(event)) && isThenable(result)) return resume(result, listeners, event, 2);
      if ((result = third?.(event)) && isThenable(result)) return resume(result, listeners, event, 3);
      if ((result = fourth?.(event)) && isThenable(result)) return resume(result, listeners, event, 4);
      return (fourth && deliver(listeners, event, 4)) ?? DONE;
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

/** For each container that is starting: the deliveries that wait for it. */
const held: WeakMap<Kernel, (() => unknown)[]> = /* @__PURE__ */ new WeakMap();

/** Makes the container's held publishers keep their events until `releaseEvents`. */
export function holdEvents(container: Kernel): void {
  held.set(container, []);
}

/** A publisher that one of its listeners depends on. What it is given during the start is delivered after it. */
export function heldPublisher<E>(container: Kernel, id: string, listeners: Listeners<E>): Publish {
  const publish = publisher(listeners);
  return (event) => {
    const waiting = held.get(container);
    waiting?.push(() => {
      container.current = id;
      return deliver(listeners, event as E);
    });
    return waiting ? DONE : publish(event);
  };
}

/** Delivers the events that were held during the start, in order. */
export function releaseEvents(container: Kernel): Promise<void> | undefined {
  const waiting = held.get(container) ?? [];
  held.delete(container);
  return deliver(waiting, undefined);
}

/** Adds a listener of `ContainerClosing`. They run in reverse, before anything is destroyed. */
export function onClosing(container: Kernel, id: string, run: () => unknown): void {
  if (!container.overrides?.has(id)) (lifetimeOf(container).farewells ??= []).push({ id, run });
}

/** Tells apart the events of one publisher: each kind is a class, or the literal members that mark it. */
export function isOneOf<Heard = unknown>(event: unknown, kinds: readonly object[]): event is Heard {
  return kinds.some((kind) =>
    typeof kind === 'function'
      ? event instanceof kind
      : Object.entries(kind).every(([key, value]) => (event as Record<string, unknown> | null)?.[key] === value),
  );
}
