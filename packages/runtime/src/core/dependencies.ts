/* eslint-disable @typescript-eslint/no-unused-vars -- The compiler reads these type arguments from the source. */

/** Asks for the component with this name or alias. */
export type Named<_Name extends string, T> = T;

/** Asks for a configuration value, converted to `T` and checked at start. */
export type Value<_Key extends string, T = string> = T;

/** Milliseconds. As a setting or a request's value it is written like `500ms`, `30s` or `1h30m`. */
export type Duration = number & { readonly unit?: 'milliseconds' };

/** Bytes. As a setting or a request's value it is written like `512B`, `64kB` or `10MB`, in steps of 1,024. */
export type DataSize = number & { readonly unit?: 'bytes' };

/** A parameter that the caller of a `Factory` passes. */
export type Assisted<T> = T;

/** Asks for a function that resolves `T` at each call. Use `Provider<Promise<T>>` for an async component. */
export type Provider<T> = () => T;

/** Asks for a function that builds a `T`, passing its arguments to the `Assisted` parameters. */
export type Factory<Args extends readonly unknown[], T> = (...args: Args) => T;

/** Asks for a function that hands an event to its listeners, one after another. */
export type Publisher<E> = (event: E) => Promise<void>;

/** A component that sees every other component around its start hooks. */
export interface ComponentProcessor {
  /** Runs after injection and before the start hooks. */
  before?(instance: unknown, name: string): void;
  /** Runs after the start hooks. A result other than `undefined` replaces the component. */
  after?(instance: unknown, name: string): unknown;
}
