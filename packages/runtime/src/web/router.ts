import type { Hono } from 'hono';
import { appOf, type AppOptions, type Catch, type Route, type RouteOptions } from './app.js';
import type { Incoming } from './incoming.js';
import type { Exchange } from './index.js';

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
    options?: { readonly status?: number; readonly own?: boolean },
  ): void {
    this.catches.push({ ...options, type, component, call });
  }

  toApp(container: object, options: AppOptions | undefined): Hono {
    const shared = this.catches.filter(({ own }) => !own);
    const routes = this.routes.map((route) => ({
      ...route,
      catches: [...this.catches.filter(({ own, component }) => own && component === route.component), ...shared],
    }));
    return appOf(container, options, routes);
  }
}
