import type { Hono } from 'hono';
import { appOf } from './app.js';
import type { Incoming } from './incoming.js';
import type { Exchange } from './index.js';
import type { AppOptions, Catch, Route, RouteOptions } from './route.js';

/** Collects the routes and the error handlers of a container. `Components` maps each id to its type. */
export class Router<Components> {
  private readonly routes: Route[] = [];
  private readonly catches: (Catch & { readonly own?: boolean })[] = [];

  /** Routes are tried in the order in which they are added. */
  route<Id extends keyof Components & string>(
    method: string,
    path: string,
    component: Id,
    handle: (controller: Components[Id], request: Incoming) => unknown,
    options?: RouteOptions,
  ): void {
    this.routes.push({ ...options, method, path, component, handle });
  }

  /** A handler that is a controller's `own` covers that controller alone, and wins over others for the same class. */
  catch<Id extends keyof Components & string, Thrown>(
    type: { readonly prototype: Thrown },
    component: Id,
    call: (component: Components[Id], error: NoInfer<Thrown>, exchange: Exchange) => unknown,
    options?: Pick<Catch, 'status' | 'write'> & { readonly own?: boolean },
  ): void {
    this.catches.push({ ...options, type, component, call });
  }

  /** `unrouted` is what the handlers of a 404 or a 405 need. */
  toApp(container: object, options: AppOptions | undefined, unrouted?: RouteOptions): Hono {
    const shared = this.catches.filter(({ own }) => !own);
    const routes = this.routes.map((route) => ({
      ...route,
      catches: [...this.catches.filter(({ own, component }) => own && component === route.component), ...shared],
    }));
    return appOf(container, options, routes, { ...unrouted, catches: shared });
  }
}
