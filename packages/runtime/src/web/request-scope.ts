import type { ServerResponse } from 'node:http';
import type { Context } from 'hono';
import type { Scope } from '../core/container.js';

/** Answers a request in its scope, and closes that when the response has ended or the client has left. */
export function answerIn(
  scope: Scope,
  context: Context,
  answer: () => Response | Promise<Response>,
  log: (error: unknown) => void,
): Response | Promise<Response> {
  const close = (): void => void scope.close().catch(log);
  const outgoing = (context.env as { outgoing?: ServerResponse } | undefined)?.outgoing;
  if (outgoing && !outgoing.destroyed) {
    outgoing.on('close', close);
    return answer();
  }
  const { signal, method } = context.req.raw;
  signal.addEventListener('abort', close);
  return Promise.resolve(answer()).then((response) => {
    const isStream =
      response.body &&
      !response.headers.get('content-type')?.includes('json') &&
      method !== 'HEAD' &&
      !signal.aborted &&
      !outgoing;
    if (!isStream) {
      close();
      return response;
    }
    const { readable, writable } = new TransformStream();
    response.body!.pipeTo(writable).then(close, close);
    return new Response(readable, response);
  });
}
