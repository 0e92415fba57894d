// What generated apps of format 1 call.
import type { Hono } from 'hono';
import type { Class } from '../../core/container.js';
import { appOf } from '../../web/app.js';
import type { AppOptions, RouteOptions } from '../../web/route.js';
import type { FieldFault } from '../../web/http-error.js';
import type { Incoming } from '../../web/incoming.js';
import { readerOf, type Form } from './forms.js';

export { exchangeOf } from '../../web/exchange.js';
export type { AppOptions, Hono };

/** Where one parameter of a handler comes from. A query with no name is the whole query. */
type Source =
  | { readonly in: 'exchange' | 'request' }
  | { readonly in: FieldFault['in']; readonly name?: string; readonly form: Form };

/** A method of a component, which is found by its id. */
interface Call {
  readonly component: string;
  readonly status?: number;
  readonly call: (component: never, ...args: never[]) => unknown;
}

interface Route extends Call, RouteOptions {
  readonly method: string;
  readonly path: string;
  readonly sources: readonly Source[];
  readonly catches?: readonly (Call & { readonly type: Class })[];
}

function argumentOf(source: Source): (request: Incoming) => unknown {
  if (!('form' in source)) return ({ exchange }) => (source.in === 'exchange' ? exchange : exchange.request);
  const read = readerOf(source.form);
  return (request) => read(request[source.in](source.name!));
}

export function buildApp(container: object, options: AppOptions | undefined, all: readonly Route[]): Hono {
  const routes = all.map((route) => {
    const parameters = route.sources.map(argumentOf);
    const handle = (controller: never, request: Incoming): unknown => {
      const args = parameters.map((read) => read(request));
      request.verify();
      return route.call(controller, ...(args as never[]));
    };
    return { ...route, handle, body: route.sources.some((source) => source.in === 'body') };
  });
  return appOf(container, options, routes);
}
