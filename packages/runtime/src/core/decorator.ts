/** What a called marker returns. It fits standard decorators and `experimentalDecorators` alike. */
export type Decorator = (target: unknown, context?: unknown, descriptor?: unknown) => void;

/** A marker that is used without a call. */
export interface BareMarker {
  (target: abstract new (...args: never) => unknown): void;
  (target: unknown, context: string | symbol | { readonly kind: string }, descriptor?: unknown): void;
}

/** A marker that must be called, with `Args`. */
export type CalledMarker<Args extends readonly unknown[]> = (...args: Args) => Decorator;

/** A marker that is called with `Args`, or used bare where they are all optional. */
export type Marker<Args extends readonly unknown[] = []> = ([] extends Args ? BareMarker : unknown) &
  CalledMarker<Args>;

/**
 * Makes a marker that does nothing. It runs only where the compiler has not erased it. Used bare it must return
 * nothing, and called it must return a decorator, so it has to tell the two apart by its arguments.
 */
export function marker<M>(): M {
  return ((...args: unknown[]) => (isApplied(args) ? undefined : doNothing)) as M;
}

const doNothing: Decorator = () => {};

function isApplied([target, context, ...rest]: unknown[]): boolean {
  // The decorators of 2018, which Next.js still compiles, are given one descriptor.
  if ((target as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === 'Descriptor') return true;
  if (typeof context === 'object' && context !== null && 'addInitializer' in context) return true;
  if (rest.length === 1 && (typeof context === 'string' || typeof context === 'symbol')) {
    return (
      typeof target === 'function' || (Object(target) === target && Object.hasOwn(target as object, 'constructor'))
    );
  }
  return typeof target === 'function' && context === undefined;
}

/** Makes a marker that does nothing and is always called. */
export function calledMarker<M>(): M {
  return (() => doNothing) as M;
}
