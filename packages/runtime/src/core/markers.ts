import type { Class } from './container.js';
import { marker, type Marker } from './decorator.js';

/** The options that classes and providers share. They are read at build time, so they must be constants. */
interface CommonOptions {
  /** Replaces the default name: the class's name with a lower-case first letter, or the method's name. */
  readonly name?: string;
  /** More names for the same component. */
  readonly aliases?: readonly string[];
  /** Its key in an injected `Map`, in place of its name. */
  readonly key?: string | number;
  /** `'singleton'` (the default), `'transient'`, or one of the plugin's `scopes`. */
  readonly scope?: 'singleton' | 'transient' | (string & {});
  /** Builds a singleton on first use instead of at start. */
  readonly lazy?: boolean;
  /** Wins where several components have the type that is asked for. */
  readonly primary?: boolean;
  /** Is chosen only where no other component has the type that is asked for. */
  readonly fallback?: boolean;
  /** The place in collections and at start. Lower comes first; the default is 0. */
  readonly order?: number;
  /** Exists only under these profiles, such as `'dev'`, `'!prod'` or `'cloud & (eu | us)'`. */
  readonly profile?: string;
  /** Exists only where a setting has this value or, without `equals`, is set and not false. */
  readonly when?: { readonly key: string; readonly equals?: string | number | boolean };
  /** A file of settings for this component's values, which every other source wins over. */
  readonly properties?: string;
  /** Components, by name or class, that start before this one and close after it. */
  readonly dependsOn?: string | Class | readonly (string | Class)[];
  /** Unmarked classes to manage too. */
  readonly imports?: readonly Class[];
}

/** The options of `@Component` and the other stereotypes. */
export interface ComponentOptions extends CommonOptions {
  /** Injects every field that is declared with `!`. */
  readonly autowire?: boolean;
}

/** The options of `@Provides`. */
export interface ProvidesOptions extends CommonOptions {
  /** A method of the result to call at start. */
  readonly init?: string;
  /** A method of the result to call on close, instead of its `Symbol.dispose`. `false` lends the result: nothing is called. */
  readonly destroy?: string | false;
}

/** Marks a class that the container builds and injects. */
export const Component: Marker<[options?: ComponentOptions]> = /* @__PURE__ */ marker();
/** A component that holds business logic. */
export const Service: Marker<[options?: ComponentOptions]> = /* @__PURE__ */ marker();
/** A component that stores and loads data. */
export const Repository: Marker<[options?: ComponentOptions]> = /* @__PURE__ */ marker();
/** A component that groups providers. */
export const Configuration: Marker<[options?: ComponentOptions]> = /* @__PURE__ */ marker();
/** Marks a method whose result is a component: a static one of any exported class, or one of a component. */
export const Provides: Marker<[options?: ProvidesOptions]> = /* @__PURE__ */ marker();
/** Marks a field, setter or method to fill after construction. */
export const Inject: Marker = /* @__PURE__ */ marker();
/** Marks a method to run once the component is injected. It may be async and take dependencies. */
export const PostConstruct: Marker = /* @__PURE__ */ marker();
/** Marks a method to run when the component's container or scope closes. It may be async and take dependencies. */
export const PreDestroy: Marker = /* @__PURE__ */ marker();
/** Marks a listener. The type of its parameter picks its events. */
export const On: Marker<[options?: { readonly order?: number }]> = /* @__PURE__ */ marker();
/** Marks a base class whose subclasses the class index lists. */
export const Indexed: Marker = /* @__PURE__ */ marker();
/** Marks a static method `(text: string) => T`, so that `T` can be a setting, a value of a request, and a column. */
export const Converter: Marker = /* @__PURE__ */ marker();
