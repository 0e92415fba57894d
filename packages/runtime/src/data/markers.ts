import { calledMarker, marker, type CalledMarker, type Marker } from '../core/decorator.js';
import type { ComponentOptions } from '../core/markers.js';
import type { TransactionOptions } from './contract.js';

interface OfDatabase {
  /** The name of the component to use, where there are several. */
  readonly database?: string;
}

interface OfDatabases {
  /** The name of the component to use, where there are several. With a list it begins on each, and commits them in order. */
  readonly database?: string | readonly string[];
}

/** Runs a method in a transaction. On a class it applies to each public method that returns a promise. */
export const Transactional: Marker<[options?: TransactionOptions & OfDatabases & { readonly order?: number }]> =
  /* @__PURE__ */ marker();

/** Puts off calls of a method, such as a listener, until the running transaction has committed. A rollback drops them. */
export const AfterCommit: Marker<[options?: OfDatabase]> = /* @__PURE__ */ marker();

/** Makes an abstract class a component, whose abstract methods run these statements. `:name` binds a parameter. */
export const Mapper: CalledMarker<
  [statements: Readonly<Record<string, string>>, options?: ComponentOptions & OfDatabase]
> = /* @__PURE__ */ calledMarker();
