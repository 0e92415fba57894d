/* eslint-disable @typescript-eslint/no-unused-vars -- The compiler reads these type arguments from the source. */
import type { Class } from '../core/container.js';
import { marker, type Marker } from '../core/decorator.js';
import type { ComponentOptions } from '../core/markers.js';

export { HttpError, type FieldFault, type ProblemOptions } from './http-error.js';

/** A value from the query string, named like the parameter. An object takes each of its members from there. */
export type Query<T> = T;
/** The body: JSON, a form, or multipart with `File` members. */
export type Body<T> = T;
/** A request header. */
export type Header<_Name extends string, T = string> = T;
/** A cookie. */
export type Cookie<_Name extends string, T = string> = T;

/** A component, as a parameter of a handler. It may live in the request scope, and an async one is awaited first. */
export type Injected<T> = T;
/** The token in the request's `Authorization` header. Without one the answer is 401, unless it is optional. */
export type Bearer<_Scheme extends string = 'Bearer'> = string;
/** Inside `Body` or `Query`: the output of an exported Standard Schema, as in `Valid<typeof schema>`. */
export type Valid<
  Schema extends { readonly '~standard': { readonly types?: { readonly output: unknown } | undefined } },
> = NonNullable<Schema['~standard']['types']>['output'];

/** One request and what is known of its response. A handler, or a request-scoped component, can take it. */
export interface Exchange {
  readonly request: Request;
  /** The status of the response, unless the handler returns a `Response`. */
  status: number | undefined;
  /** Headers to add to the response. */
  readonly headers: Headers;
}

/** What an `@Interceptor` implements. It refuses a request by throwing, or by returning a response of its own. */
export interface Intercepts {
  /** `annotationArgs` are those of the annotation that picked the route. */
  intercept(
    exchange: Exchange,
    next: () => Promise<Response>,
    annotationArgs: readonly unknown[],
  ): Response | Promise<Response>;
}

/** Which routes an interceptor covers: those that pass every one of these that is given. */
export interface InterceptorOptions extends ComponentOptions {
  /** Routes at or below these paths. */
  readonly paths?: readonly string[];
  readonly controllers?: readonly Class[];
  /** Routes whose method or controller has one of these. */
  readonly annotations?: readonly { readonly annotationArgs: readonly unknown[] }[];
}

type Route = Marker<[path?: string, options?: { readonly status?: number }]>;

/** A component whose methods answer requests under a path. */
export const Controller: Marker<[path?: string, options?: ComponentOptions]> = /* @__PURE__ */ marker();
/** Answers GET and HEAD. A parameter that is named in the path, as in `'/:id'`, is that path value. */
export const Get: Route = /* @__PURE__ */ marker();
/** Answers POST. */
export const Post: Route = /* @__PURE__ */ marker();
/** Answers PUT. */
export const Put: Route = /* @__PURE__ */ marker();
/** Answers PATCH. */
export const Patch: Route = /* @__PURE__ */ marker();
/** Answers DELETE. */
export const Delete: Route = /* @__PURE__ */ marker();
/** A component that runs around routes, before their input is read. The lower `order` is outermost. */
export const Interceptor: Marker<[options?: InterceptorOptions]> = /* @__PURE__ */ marker();
/** Answers the errors of its parameter's class. In a controller it covers that controller alone. */
export const Catch: Marker<[options?: { readonly status?: number }]> = /* @__PURE__ */ marker();
