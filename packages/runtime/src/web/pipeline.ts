import type { Container } from '../core/container.js';
import type { Kernel } from '../core/kernel/owner.js';
import { activeScope } from '../core/lifecycle/active-scope.js';
import type { OpenScope } from '../core/lifecycle/scopes.js';
import { isThenable } from '../core/lifecycle/lifetime.js';
import { readBody } from './body.js';
import { fallback, takerOf } from './errors.js';
import { eventsOf } from './events.js';
import { bearerOf, EXCHANGE, OpenExchange, type Arrival } from './exchange.js';
import type { HttpError } from './http-error.js';
import { Incoming } from './incoming.js';
import type { Intercepts } from './index.js';
import { any, type Write } from './json.js';
import type { Parsed } from './parse.js';
import { isResponse, Plain, responseOf, withHeaders, type Reply } from './reply.js';
import type { AppOptions, Catch, Route } from './route.js';
import { Stay, trafficOf, type Traffic } from './stay.js';

type Answer = Reply | Promise<Reply>;

/** A route, or with no controller what answers where there is none. */
export type Target = Omit<Route, 'method' | 'path' | 'component'> & { readonly component?: string };

/** Middleware may have made an outer scope active, such as a session. */
function outerOf(root: Container, names: readonly string[]): Container {
  let scope = activeScope(root as unknown as Kernel) as OpenScope | undefined;
  while (scope && !names.includes(scope.level.name)) scope = scope.outer;
  return scope && !scope.closed ? scope : root;
}

/** Takes a request through its scope, its interceptors, its handler and the handlers of its errors. It never throws. */
export class Pipeline {
  private readonly interceptors: NonNullable<Route['interceptors']>;
  private readonly catches: readonly Catch[];
  private readonly traffic: Traffic;
  private readonly log: (error: unknown) => void;

  constructor(
    private readonly root: Container,
    private readonly route: Target,
    private readonly options: AppOptions,
  ) {
    this.interceptors = (route.interceptors ?? []).filter(({ component }) => root.has(component));
    this.catches = (route.catches ?? []).filter(({ component }) => root.has(component));
    this.traffic = trafficOf(root);
    this.log = options.log ?? ((error): void => console.error(error));
  }

  answer(arrival: Arrival): Answer {
    const { root, route, options } = this;
    const exchange = new OpenExchange(arrival, options.bodyLimit ?? 2 ** 20);
    const stay = new Stay(root, this.traffic, this.log);
    let answer: Answer;
    try {
      if (route.scoped) {
        const supplied: Record<string, unknown> = options.supply ? { ...options.supply(exchange) } : {};
        supplied[EXCHANGE] = exchange;
        stay.scope = (route.within ? outerOf(root, route.within) : root).createScope('request', supplied);
      }
      answer = route.runs ? stay.scope!.run(() => this.handle(stay, exchange, 0)) : this.handle(stay, exchange, 0);
    } catch (error) {
      answer = stay.scope || !route.scoped ? this.recover(error, stay, exchange) : fallback(error, this.log);
    }
    if (!(answer instanceof Promise)) return this.finish(answer, stay, exchange);
    return answer.then(
      (reply) => this.finish(reply, stay, exchange),
      async (error: unknown) => this.finish(await this.recover(error, stay, exchange), stay, exchange),
    );
  }

  private finish(reply: Reply, stay: Stay, exchange: OpenExchange): Reply {
    try {
      const { added, scheme } = exchange;
      let whole = added ? withHeaders(reply, added) : reply;
      if (scheme && whole.status === 401) whole = withHeaders(whole, new Headers({ 'www-authenticate': scheme }), true);
      return stay.scope && !(reply instanceof Plain) ? stay.whileSending(whole as Response, exchange.arrival) : whole;
    } catch (error) {
      return fallback(error, this.log);
    } finally {
      stay.release();
    }
  }

  private handle(stay: Stay, exchange: OpenExchange, index: number): Answer {
    const { route } = this;
    if (index < this.interceptors.length) return this.intercept(stay, exchange, index);
    // Who is asking is settled before the body is read.
    if (route.bearer) bearerOf(exchange, route.bearer);
    if (route.awaits || route.injects) return this.prepare(stay, exchange);
    const controller = route.component && stay.from.get(route.component);
    if (!route.body) return this.invoke(stay, exchange, controller);
    return readBody(exchange).then((body) => this.invoke(stay, exchange, controller, body));
  }

  private async prepare(stay: Stay, exchange: OpenExchange): Promise<Reply> {
    const { route } = this;
    const injected: unknown[] = [];
    for (const id of route.injects ?? []) injected.push(await stay.from.getAsync(id));
    const controller = await stay.from.getAsync(route.component!);
    return this.invoke(stay, exchange, controller, route.body ? await readBody(exchange) : undefined, injected);
  }

  private invoke(stay: Stay, exchange: OpenExchange, controller: unknown, body?: Parsed, injected?: unknown[]): Answer {
    const { handle, status, write } = this.route;
    const result = handle(controller as never, new Incoming(exchange, body, injected));
    return isThenable(result)
      ? Promise.resolve(result).then((value) => this.reply(value, stay, exchange, status, write))
      : this.reply(result, stay, exchange, status, write);
  }

  private async intercept(stay: Stay, exchange: OpenExchange, index: number): Promise<Response> {
    const { component, args = [] } = this.interceptors[index]!;
    const inner = async (): Promise<Response> => {
      const before = exchange.added && new Headers(exchange.added);
      try {
        return responseOf(await this.handle(stay, exchange, index + 1));
      } catch (error) {
        return responseOf(await this.recover(error, stay, exchange, before));
      }
    };
    // An interceptor may answer without waiting for the handler.
    const next = (): Promise<Response> => {
      const answer = inner();
      stay.during(answer);
      return answer;
    };
    const response: unknown = await ((await stay.from.getAsync(component)) as Intercepts).intercept(
      exchange,
      next,
      args,
    );
    if (isResponse(response)) return response;
    throw new Error(`The interceptor '${component}' gave no Response. Return what next() gives.`);
  }

  /** Turns what a handler returned into a reply. */
  private reply(
    result: unknown,
    stay: Stay,
    exchange: OpenExchange,
    usual: number | undefined,
    write: Write = any,
  ): Reply {
    if (isResponse(result)) return result;
    const status = exchange.status ?? usual ?? (result === undefined ? 204 : 200);
    if (!(status >= 200 && status < 600)) throw new RangeError(`A response cannot have the status ${status}.`);
    if (result === undefined || status === 204 || status === 205 || status === 304) return new Plain(status, null);
    const items = result as AsyncIterable<unknown> | null;
    if (!items?.[Symbol.asyncIterator]) return new Plain(status, write(result));
    const headers = { 'content-type': 'text/event-stream', 'cache-control': 'no-cache' };
    return new Response(
      eventsOf(items, write, stay, (step) => this.within(stay, step)),
      { status, headers },
    );
  }

  private within<T>({ scope }: Stay, work: () => T): T {
    return this.route.runs ? scope!.run(work) : work();
  }

  /** `before` are the headers that had been set when the part that has failed began. */
  private async recover(error: unknown, stay: Stay, exchange: OpenExchange, before?: Headers): Promise<Reply> {
    const taker = takerOf(error, this.catches);
    exchange.revert(before, taker !== undefined);
    if (typeof taker !== 'object') return fallback(error, this.log);
    try {
      const own = takerOf(error, []) && (error as HttpError).problemOptions?.headers;
      for (const [name, value] of Object.entries(own ?? {})) exchange.headers.set(name, value);
      const result = await this.within(stay, async () =>
        taker.call((await stay.from.getAsync(taker.component)) as never, error as never, exchange as never),
      );
      return this.reply(result, stay, exchange, taker.status ?? 500, taker.write);
    } catch (second) {
      if (!takerOf(second, [])) exchange.revert(before, false);
      return fallback(second, this.log);
    }
  }
}
