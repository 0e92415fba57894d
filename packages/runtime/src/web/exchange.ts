import type { Context } from 'hono';
import type { Owner } from '../core/kernel/owner.js';
import type { OpenScope } from '../core/lifecycle/scopes.js';
import type { Exchange } from './index.js';

/** The key under which a request's scope is supplied with its exchange. */
export const EXCHANGE = 'prewire.exchange';

/** Called by generated code, for a component that takes the `Exchange` or the `Request`. */
export function exchangeOf(scope: Owner): Exchange {
  const exchange = ((scope as OpenScope).supplied as Record<string, Exchange> | undefined)?.[EXCHANGE];
  if (!exchange) {
    throw new Error('This scope was not opened for an HTTP request, so it has no Exchange. Override it in a test.');
  }
  return exchange;
}

// A server adapter may replace the global class, so `instanceof` would miss the original's instances.
const isResponse = (value: unknown): value is Response =>
  typeof value === 'object' && value !== null && (value as Record<symbol, unknown>)[Symbol.toStringTag] === 'Response';

function toJson(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return JSON.stringify(value, (_, member: unknown) => (typeof member === 'bigint' ? String(member) : member));
  }
}

export class OpenExchange implements Exchange {
  status: number | undefined;
  private added: Headers | undefined;

  constructor(readonly context: Context) {}

  get request(): Request {
    return this.context.req.raw;
  }

  get headers(): Headers {
    return (this.added ??= new Headers());
  }

  /** Turns what a handler returned into a response. */
  respond(result: unknown, usual: number | undefined): Response {
    if (isResponse(result)) return result;
    const status = this.status ?? usual ?? (result === undefined ? 204 : 200);
    const isEmpty = result === undefined || status === 204 || status === 304;
    return isEmpty
      ? new Response(null, { status })
      : new Response(toJson(result), { status, headers: { 'content-type': 'application/json' } });
  }

  /** Adds the headers that were set on the way. */
  finish(response: Response): Response {
    if (!this.added) return response;
    // The headers of a redirect, or of what `fetch` gave, cannot be changed.
    const copy = new Response(response.body, response);
    this.added.forEach((value, name) =>
      name === 'set-cookie' ? copy.headers.append(name, value) : copy.headers.set(name, value),
    );
    return copy;
  }
}
