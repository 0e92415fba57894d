import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Context } from 'hono';
import type { Owner } from '../core/kernel/owner.js';
import type { OpenScope } from '../core/lifecycle/scopes.js';
import { HttpError } from './http-error.js';
import type { Exchange } from './index.js';
import { limited } from './limit.js';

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

/** Called by generated code, for a `Bearer`. */
export function bearerOf(exchange: Exchange, scheme: string): string;
export function bearerOf(exchange: Exchange, scheme: string, isOptional: true): string | undefined;
export function bearerOf(exchange: Exchange, scheme: string, isOptional = false): string | undefined {
  const open = exchange as OpenExchange;
  open.scheme = scheme;
  const [, word, token] = /^(\S+) +(\S+)$/.exec(open.arrival.header('authorization') ?? '') ?? [];
  if (word?.toLowerCase() === scheme.toLowerCase()) return token;
  if (isOptional) return undefined;
  throw new HttpError(401, 'Unauthorized', { detail: `Send the header Authorization: ${scheme} <token>.` });
}

/** A request as its server has it, through Hono or straight from Node. */
export interface Arrival {
  readonly context?: Context | undefined;
  readonly incoming: IncomingMessage | undefined;
  readonly outgoing: ServerResponse | undefined;
  request(): Request;
  param(name: string): string | undefined;
  header(name: string): string | undefined;
  /** The query, without its `?`. */
  search(): string;
}

/** What only a successful answer would have had. */
const OF_SUCCESS = /^(content-(?!security)|cache-control|etag|expires|last-modified|location|set-cookie|link|age$)/;

export class OpenExchange implements Exchange {
  status: number | undefined = undefined;
  added: Headers | undefined = undefined;
  /** The scheme of the token that has been asked for. */
  scheme: string | undefined = undefined;
  /** The body, once it has been read. */
  bytes: Uint8Array | undefined = undefined;
  /** The request, once something has asked for it. */
  taken: Request | undefined = undefined;

  constructor(
    readonly arrival: Arrival,
    readonly bodyLimit: number,
  ) {}

  get request(): Request {
    return (this.taken ??= limited(this.arrival, this.bodyLimit, this.bytes));
  }

  get headers(): Headers {
    return (this.added ??= new Headers());
  }

  /** Takes back what a failed answer has set since `before`. A refusal that was meant keeps the headers that may belong to it. */
  revert(before: Headers | undefined, isMeant: boolean): void {
    const { added } = this;
    this.status = undefined;
    if (!added) return;
    const isDropped = (name: string): boolean => !isMeant || OF_SUCCESS.test(name);
    for (const name of [...added.keys()].filter(isDropped)) added.delete(name);
    before?.forEach((value, name) => isDropped(name) && added.append(name, value));
  }
}
