export type Method = (this: object, ...args: unknown[]) => unknown;

/** What an abstract class is once a subclass has implemented it. */
export type Concrete<Class> = Class extends abstract new (...args: infer Args) => infer Instance
  ? new (...args: Args) => Instance
  : never;

/** Gives a generated subclass the name of its base. It is written with that name, but a bundler may change it. */
export function nameAfter<Subclass>(base: { readonly name: string }, subclass: Subclass): Subclass {
  return Object.defineProperty(subclass, 'name', { value: base.name });
}

/** Sets a method as a class body would, and tells whether the object allowed it. */
export const defineMethod = (holder: object, name: string, value: unknown): boolean =>
  Reflect.defineProperty(holder, name, { value, writable: true, configurable: true });
