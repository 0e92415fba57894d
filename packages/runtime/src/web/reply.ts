/** An answer that is whole, and needs no `Response` on its way to a socket. */
export class Plain {
  constructor(
    readonly status: number,
    /** JSON, or nothing. */
    readonly text: string | null,
  ) {}
}

export type Reply = Plain | Response;

// A server adapter may replace the global class, so `instanceof` would miss the original's instances.
export const isResponse = (value: unknown): value is Response =>
  typeof value === 'object' && value !== null && (value as Record<symbol, unknown>)[Symbol.toStringTag] === 'Response';

export function responseOf(reply: Reply): Response {
  if (!(reply instanceof Plain)) return reply;
  const { status, text } = reply;
  return new Response(text, text === null ? { status } : { status, headers: { 'content-type': 'application/json' } });
}

/** A response with more headers. Cookies add up, and of the others the added ones win unless they are `weak`. */
export function withHeaders(reply: Reply, added: Headers, weak = false): Response {
  const response = responseOf(reply);
  // The headers of a redirect, or of what `fetch` gave, cannot be changed.
  const headers = new Headers(response.headers);
  added.forEach((value, name) => {
    if (name === 'set-cookie' || (name === 'vary' && weak)) headers.append(name, value);
    else if (!weak || !headers.has(name)) headers.set(name, value);
  });
  if (reply instanceof Plain) return new Response(reply.text, { status: reply.status, headers });
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}
