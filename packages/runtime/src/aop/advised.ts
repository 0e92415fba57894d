import { nameAfter, type Method } from '../core/subclass.js';

/** What an advised method wraps, and the ids of the advice that a container has put on it. */
interface Wrapping {
  readonly original: Method;
  readonly container: object | undefined;
  readonly ids: readonly string[];
}

/** A provider may hand on an object that is advised already, and no advice may then run twice. */
export const wrappings: WeakMap<Method, Wrapping> = /* @__PURE__ */ new WeakMap();

/** Makes an advised method pass for its original. Libraries look for their metadata along a function's prototypes. */
export function noteWrapping(method: Method, wrapping: Wrapping): void {
  Object.defineProperty(method, 'length', { value: wrapping.original.length });
  Object.setPrototypeOf(method, wrapping.original);
  wrappings.set(method, wrapping);
}

/** Lets a generated subclass stand for its base. `applied` has the ids of each method's advice, where a provider needs them. */
export function standsFor<Class extends abstract new (...args: never) => object>(
  base: Class,
  subclass: { readonly prototype: object },
  container?: object,
  applied: Readonly<Record<string, readonly string[]>> = {},
): Class {
  const [inherited, own] = [base.prototype, subclass.prototype] as Record<string, Method>[];
  for (const name of Object.getOwnPropertyNames(own)) {
    const ids = Object.hasOwn(applied, name) ? applied[name]! : [];
    if (name !== 'constructor') noteWrapping(own![name]!, { original: inherited![name]!, container, ids });
  }
  return nameAfter(base, subclass) as unknown as Class;
}
