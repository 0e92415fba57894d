import type { MiddlewareHandler } from 'hono';
import type { Incoming } from './incoming.js';
import type { Exchange } from './index.js';
import type { Write } from './json.js';

/** The options of `createApp()`. */
export interface AppOptions {
  /** Hono middleware, which runs before every route. */
  readonly middleware?: readonly MiddlewareHandler[];
  /** In bytes. The default is 1 MiB. */
  readonly bodyLimit?: number;
  /** Is given each error that no handler takes. The default is `console.error`. */
  readonly log?: (error: unknown) => void;
  /** Gives the `supplied` values of a request's scope. */
  readonly supply?: (exchange: Exchange) => object;
}

/** A `@Catch` method of the component with this id. */
export interface Catch {
  readonly type: { readonly prototype: unknown };
  readonly component: string;
  readonly status?: number | undefined;
  readonly write?: Write;
  readonly call: (component: never, error: never, exchange: never) => unknown;
}

/** What a route needs beside its handler. */
export interface RouteOptions {
  readonly status?: number;
  /** Its handler takes the body. */
  readonly body?: boolean;
  /** Older generated files pass this. It has no effect. */
  readonly exchange?: boolean;
  /** Turns its result, or each item of a stream, into JSON. */
  readonly write?: Write;
  /** The ids that give its handler's `Injected` parameters. */
  readonly injects?: readonly string[];
  /** The scheme of the token that its handler cannot do without. */
  readonly bearer?: string;
  readonly interceptors?: readonly { readonly component: string; readonly args?: readonly unknown[] }[];
  /** Something that it uses lives in the request scope. */
  readonly scoped?: boolean;
  /** The scopes that lie around the request scope. */
  readonly within?: readonly string[];
  /** Something that it uses looks for the active scope. Following `await` slows every promise, so it is spared otherwise. */
  readonly runs?: boolean;
  /** Something that it uses has to be awaited. */
  readonly awaits?: boolean;
}

export interface Route extends RouteOptions {
  readonly method: string;
  readonly path: string;
  /** The id of its controller. */
  readonly component: string;
  readonly handle: (controller: never, request: Incoming) => unknown;
  readonly catches?: readonly Catch[];
}
