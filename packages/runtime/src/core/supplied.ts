/** The declaration of a value that the caller hands in. */
export interface Supplied<T> {
  /** Carries the value's type. It is never set. */
  readonly suppliedType: T;
}

/** The options of `supplied()`. */
export interface SuppliedOptions {
  /**
   * The scope whose `createScope` takes the value. Without it, `createContainer` does. So it does for `'transient'`, where
   * the value is read from `supply` each time that it is needed, and may be a getter.
   */
  readonly scope?: string;
}

/** Declares a value that the caller hands in. Assign it to an exported constant, whose name becomes the value's. */
export const supplied = (() => ({})) as <T>(options?: SuppliedOptions) => Supplied<T>;
