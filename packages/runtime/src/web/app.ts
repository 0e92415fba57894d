import type { IncomingMessage, ServerResponse } from 'node:http';
import { Hono, type Context } from 'hono';
import type { Container } from '../core/container.js';
import { fallback } from './errors.js';
import type { Arrival } from './exchange.js';
import { HttpError } from './http-error.js';
import type { Incoming } from './incoming.js';
import { Pipeline, type Target } from './pipeline.js';
import { responseOf, withHeaders, type Reply } from './reply.js';
import type { AppOptions, Route } from './route.js';

/** The routes that no middleware stands before, by the `fetch` of their app. A server may answer those without Hono. */
export const directRoutes: WeakMap<object, readonly { method: string; path: string; pipeline: Pipeline }[]> =
  /* @__PURE__ */ new WeakMap();

class HonoArrival implements Arrival {
  readonly incoming: IncomingMessage | undefined;
  readonly outgoing: ServerResponse | undefined;

  constructor(readonly context: Context) {
    const env = context.env as Partial<Arrival> | undefined;
    this.incoming = env?.incoming;
    this.outgoing = env?.outgoing;
  }

  request(): Request {
    return this.context.req.raw;
  }

  param(name: string): string | undefined {
    return this.context.req.param(name);
  }

  header(name: string): string | undefined {
    return this.context.req.header(name);
  }

  search(): string {
    return /^[^?#]*\?([^#]*)/.exec(this.context.req.url)?.[1] ?? '';
  }
}

/** Hono adds what middleware has set only to the responses that it makes itself. */
function withPrepared(reply: Reply, context: Context): Response {
  const response = withHeaders(reply, context.newResponse(null).headers, true);
  context.res = undefined;
  return (context.res = response);
}

function handlerOf(pipeline: Pipeline, hasMiddleware: boolean): (context: Context) => Response | Promise<Response> {
  return (context) => {
    const send =
      hasMiddleware || context.req.routeIndex > 0
        ? (reply: Reply): Response => withPrepared(reply, context)
        : responseOf;
    const answer = pipeline.answer(new HonoArrival(context));
    return answer instanceof Promise ? answer.then(send) : send(answer);
  };
}

function matches(pattern: string, path: string): boolean {
  const [wanted, given] = [pattern, path].map((one) => one.split('/').filter(Boolean));
  return (
    wanted!.length === given!.length &&
    wanted!.every((segment, index) => segment.startsWith(':') || segment === given![index])
  );
}

function refuse(routes: readonly Route[], { exchange }: Incoming): never {
  const { req } = exchange.arrival.context!;
  const methods = new Set(
    routes
      .filter(({ path }) => matches(path, req.path))
      .flatMap(({ method }) => (method === 'GET' ? ['GET', 'HEAD'] : [method])),
  );
  if (methods.size === 0 || methods.has(req.method)) throw new HttpError(404, 'Not Found');
  throw new HttpError(405, 'Method Not Allowed', { headers: { allow: [...methods].sort().join(', ') } });
}

/** `all` are in the order in which they are tried. Those of a controller that is switched off do not exist. */
export function appOf(
  container: object,
  options: AppOptions | undefined = {},
  all: readonly Route[],
  unrouted?: Omit<Target, 'handle'>,
): Hono {
  const root = container as Container;
  const { middleware = [], log = (error): void => console.error(error) } = options;
  const routes = all.filter(({ component }) => root.has(component));
  const served = routes.map((route) => ({ ...route, pipeline: new Pipeline(root, route, options) }));
  const app = new Hono({ strict: false });
  for (const one of middleware) app.use(one);
  for (const { method, path, pipeline } of served) app.on(method, path, handlerOf(pipeline, false));
  app.onError((error, context) => withPrepared(fallback(error, log), context));
  app.notFound(
    handlerOf(new Pipeline(root, { ...unrouted, handle: (_, request) => refuse(routes, request) }, options), true),
  );
  if (middleware.length === 0) directRoutes.set(app.fetch, served);
  return app;
}
