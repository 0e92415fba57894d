import type { Request, RequestHandler, Response } from 'express';
import { opener, type RequestScopeArguments, type RequestScopes, type Supplier, type Visit } from '../visit.js';

export type { RequestScopeOptions } from '../visit.js';

type Handler = (request: object, response: unknown, next: unknown) => unknown;

interface Route {
  readonly stack?: { handle: Handler }[];
}

const visits = /* @__PURE__ */ new WeakMap<object, Visit[]>();
const followed = /* @__PURE__ */ new WeakSet<Handler>();

/** Express keeps a handler's promise to itself, so each handler of a route is wrapped when the route is first taken. */
function follow(route: Route | undefined): void {
  for (const layer of route?.stack ?? []) {
    const { handle } = layer;
    // One with four parameters handles errors.
    if (followed.has(handle) || handle.length > 3) continue;
    layer.handle = (request, response, next) =>
      (visits.get(request) ?? []).reduce<() => unknown>(
        (inner, visit) => () => visit.run(inner),
        () => handle(request, response, next),
      )();
    followed.add(Object.defineProperty(layer.handle, 'name', { value: handle.name }));
  }
}

function enter(request: Request, visit: Visit): void {
  if (visits.get(request)?.push(visit)) return;
  visits.set(request, [visit]);
  let route = request.route as Route | undefined;
  follow(route);
  Object.defineProperty(request, 'route', {
    configurable: true,
    enumerable: true,
    get: () => route,
    set: (taken: Route) => follow((route = taken)),
  });
}

/** A middleware that gives each request a `request` scope. `supply` gives the values that the scope is supplied with. */
export function requestScope<Supply>(
  container: RequestScopes<Supply>,
  ...[supply, options]: RequestScopeArguments<Request, Response, NoInfer<Supply>>
): RequestHandler {
  const open = opener(container, supply as Supplier<Request, Response, Supply> | undefined, options);
  return (request, response, next) =>
    open(
      request,
      response,
      response,
      (visit) => {
        enter(request, visit);
        visit.run(next);
      },
      next,
    );
}
