import { Hono, type Context, type MiddlewareHandler } from 'hono';
import type { Container } from '../core/container.js';
import { isThenable } from '../core/lifecycle/lifetime.js';
import { HttpError } from './http-error.js';
import type { Exchange, Intercepts } from './index.js';
import { readBody, type Parsed } from './body.js';
import { EXCHANGE, OpenExchange } from './exchange.js';
import { Incoming } from './incoming.js';
import { answerIn } from './request-scope.js';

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
  readonly call: (component: never, error: never, exchange: never) => unknown;
}

/** What a route needs beside its handler. */
export interface RouteOptions {
  readonly status?: number;
  /** Its handler takes the body. */
  readonly body?: boolean;
  /** Its handler takes the exchange, and so may add headers. */
  readonly exchange?: boolean;
  readonly interceptors?: readonly { readonly component: string; readonly args?: readonly unknown[] }[];
  /** Something that it uses lives in the request scope. */
  readonly scoped?: boolean;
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

type Answer = Response | Promise<Response>;

function fallback(error: unknown, log: (error: unknown) => void): Response {
  if (typeof (error as HttpError | undefined)?.getResponse === 'function') return (error as HttpError).getResponse();
  log(error);
  return new HttpError(500, 'Internal Server Error').getResponse();
}

/** The handler for the nearest class takes an error. One that knows its own response is nearer than `Error`. */
function recoveryOf(
  catches: readonly Catch[],
  log: (error: unknown) => void,
): (error: unknown, from: Container, exchange: OpenExchange) => Promise<Response> {
  return async (error, from, exchange) => {
    for (let link: object | null = Object.getPrototypeOf(Object(error)); link; link = Object.getPrototypeOf(link)) {
      const handler = catches.find(({ type }) => type.prototype === link);
      if (!handler && Object.hasOwn(link, 'getResponse')) break;
      if (!handler) continue;
      try {
        exchange.status = undefined;
        return exchange.respond(
          await handler.call((await from.getAsync(handler.component)) as never, error as never, exchange as never),
          handler.status ?? 500,
        );
      } catch (second) {
        return fallback(second, log);
      }
    }
    return fallback(error, log);
  };
}

function handlerOf(
  root: Container,
  route: Route,
  { bodyLimit = 2 ** 20, log = console.error, supply }: AppOptions,
): (context: Context) => Answer {
  const interceptors = (route.interceptors ?? []).filter(({ component }) => root.has(component));
  const catches = (route.catches ?? []).filter(({ component }) => root.has(component));

  const recover = recoveryOf(catches, log);

  const invoke = (controller: unknown, exchange: OpenExchange, body?: Parsed): Answer => {
    const result = route.handle(controller as never, new Incoming(exchange, body));
    return isThenable(result)
      ? Promise.resolve(result).then((value) => exchange.respond(value, route.status))
      : exchange.respond(result, route.status);
  };
  const handle = (from: Container, exchange: OpenExchange, index: number): Answer => {
    const interceptor = interceptors[index];
    if (interceptor) {
      const next = async (): Promise<Response> => guarded(from, exchange, index + 1);
      return from
        .getAsync(interceptor.component)
        .then((one) => (one as Intercepts).intercept(exchange, next, interceptor.args ?? []));
    }
    const withBody = (body?: Parsed): Answer =>
      route.awaits
        ? from.getAsync(route.component).then((one) => invoke(one, exchange, body))
        : invoke(from.get(route.component), exchange, body);
    return route.body ? readBody(exchange.context, bodyLimit).then(withBody) : withBody();
  };
  const guarded = (from: Container, exchange: OpenExchange, index: number): Answer => {
    try {
      const answer = handle(from, exchange, index);
      return answer instanceof Promise ? answer.catch((error: unknown) => recover(error, from, exchange)) : answer;
    } catch (error) {
      return recover(error, from, exchange);
    }
  };
  const mayAddHeaders = route.scoped || interceptors.length + catches.length > 0 || route.exchange;
  const answer = (from: Container, exchange: OpenExchange): Answer => {
    const response = guarded(from, exchange, 0);
    if (!mayAddHeaders) return response;
    return response instanceof Promise ? response.then((done) => exchange.finish(done)) : exchange.finish(response);
  };
  return (context) => {
    const exchange = new OpenExchange(context);
    if (!route.scoped) return answer(root, exchange);
    const scope = root.createScope('request', { ...supply?.(exchange), [EXCHANGE]: exchange });
    const work = (): Answer => answer(scope, exchange);
    return answerIn(scope, context, route.runs ? () => scope.run(work) : work, log);
  };
}

function matches(pattern: string, path: string): boolean {
  const [wanted, given] = [pattern, path].map((one) => one.split('/').filter(Boolean));
  return (
    wanted!.length === given!.length &&
    wanted!.every((segment, index) => segment.startsWith(':') || segment === given![index])
  );
}

/** `all` are in the order in which they are tried. Those of a controller that is switched off do not exist. */
export function appOf(container: object, options: AppOptions | undefined = {}, all: readonly Route[]): Hono {
  const root = container as Container;
  const routes = all.filter(({ component }) => root.has(component));
  const app = new Hono({ strict: false });
  for (const middleware of options.middleware ?? []) app.use(middleware);
  for (const route of routes) app.on(route.method, route.path, handlerOf(root, route, options));
  app.onError((error) => fallback(error, options.log ?? console.error));
  app.notFound(({ req }) => {
    const methods = new Set(
      routes
        .filter(({ path }) => matches(path, req.path))
        .flatMap(({ method }) => (method === 'GET' ? ['GET', 'HEAD'] : [method])),
    );
    if (methods.size === 0 || methods.has(req.method)) return new HttpError(404, 'Not Found').getResponse();
    const response = new HttpError(405, 'Method Not Allowed').getResponse();
    response.headers.set('allow', [...methods].sort().join(', '));
    return response;
  });
  return app;
}
