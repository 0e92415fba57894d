import { HTTPException } from 'hono/http-exception';
import { HttpError } from './http-error.js';
import { isResponse } from './reply.js';
import type { Catch } from './route.js';

/** Other libraries' errors have a `getResponse` too, whose result is not meant for the client. A name stands for another copy. */
const knowsResponse = (link: object): boolean =>
  Object.hasOwn(link, 'getResponse') &&
  (link === HttpError.prototype ||
    link === HTTPException.prototype ||
    /^(HttpError|HTTPException)$/.test(link.constructor.name));

/** The handler for the nearest class takes an error. One that knows its `own` response is nearer than `Error`. */
export function takerOf(error: unknown, catches: readonly Catch[]): Catch | 'own' | undefined {
  for (let link: object | null = Object.getPrototypeOf(Object(error)); link; link = Object.getPrototypeOf(link)) {
    const handler = catches.find(({ type }) => type.prototype === link);
    if (handler ?? knowsResponse(link)) return handler ?? 'own';
  }
  return undefined;
}

/** The answer to an error that no handler takes. */
export function fallback(error: unknown, log: (error: unknown) => void): Response {
  const own = takerOf(error, []) && (error as HttpError).getResponse();
  if (isResponse(own)) return own;
  log(error);
  return new HttpError(500, 'Internal Server Error').getResponse();
}
