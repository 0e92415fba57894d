/// <reference lib="esnext.disposable" preserve="true" />

/** A class, which may be abstract or have a private constructor. */
export type Class<T = unknown> =
  (abstract new (...args: never) => T) | { readonly prototype: T; readonly name: string };

/** Stands for an interface or type alias in a lookup. The generated `Types` holds them. */
export type TypeKey<T> = symbol & { readonly keyedType: T };

/** What a component can be looked up by, apart from its name. */
export type Key<T = unknown> = Class<T> | TypeKey<T>;

/** The lookups that a container and its scopes share. `Components` maps each name to its type. */
export interface Lookups<Components = Record<string, unknown>> {
  /** Returns the one component of a class, type or name, or throws. */
  get<T>(key: Key<T>): T;
  get<Name extends keyof Components & string>(name: Name): Components[Name];
  /** Like `get`, but returns `undefined` where there is no one component to give. */
  find<T>(key: Key<T>): T | undefined;
  find<Name extends keyof Components & string>(name: Name): Components[Name] | undefined;
  find(name: string): unknown;
  /** Tells whether any component has this class, type or name. */
  has(key: Key | string): boolean;
  /** Returns every component of a class, type or name, in order. */
  getAll<T>(key: Key<T>): T[];
  getAll<Name extends keyof Components & string>(name: Name): Components[Name][];
  /** Like `get`, for an async component that is lazy, transient or scoped. */
  getAsync<T>(key: Key<T>): Promise<T>;
  getAsync<Name extends keyof Components & string>(name: Name): Promise<Components[Name]>;
  /** Returns the names of the components, in order. */
  names(): string[];
  /** Fills the `@Inject` members of an object that was made elsewhere, and returns it. */
  inject<T extends object>(target: T): T;
  /** Destroys what was built, dependents first. Rejects with an `AggregateError` if any hook fails. */
  close(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

type SupplyArgument<Supply> = Record<never, never> extends Supply ? [supplied?: Supply] : [supplied: Supply];

/** A running application. `Scopes` maps each scope's name to the values that it is supplied with. */
export interface Container<
  Components = Record<string, unknown>,
  Scopes = Record<string, object>,
> extends Lookups<Components> {
  /** Opens a scope inside this one. */
  createScope<Name extends keyof Scopes & string>(
    name: Name,
    ...supplied: SupplyArgument<Scopes[Name]>
  ): Scope<Components, Scopes>;
}

/** One request, session or other named scope. */
export interface Scope<Components = Record<string, unknown>, Scopes = Record<string, object>> extends Container<
  Components,
  Scopes
> {
  /** Runs `work` with this scope active, across `await` too, so that a `Provider` resolves in it. */
  run<Result>(work: () => Result): Result;
}
