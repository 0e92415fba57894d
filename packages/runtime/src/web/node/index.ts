import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import type { Container } from '../../core/container.js';
import type { Kernel } from '../../core/kernel/owner.js';
import { lifetimeOf } from '../../core/lifecycle/lifetime.js';

/** The options of `serve()`. */
export interface ServeOptions {
  /** The default is 3000, and 0 takes any free port. */
  readonly port?: number;
  /** The default is `127.0.0.1`. Use `0.0.0.0` to be reached from other machines. */
  readonly hostname?: string;
  /** How long closing waits for running requests, in milliseconds. The default is 10,000. */
  readonly grace?: number;
}

/** Serves an app until the container closes. Closing stops accepting, finishes running requests, and only then destroys components. */
export async function serve(
  container: Pick<Container, 'close'>,
  app: { fetch(request: Request, env?: never): unknown },
  { port = 3000, hostname = '127.0.0.1', grace = 10_000 }: ServeOptions = {},
): Promise<{ readonly url: string; readonly server: Server }> {
  const server = createAdaptorServer({ fetch: (request, env) => app.fetch(request, env as never) }) as Server;
  await new Promise<void>((listening, failed) => server.once('error', failed).listen(port, hostname, listening));
  const run = async (): Promise<void> => {
    const closed = new Promise((resolve) => server.close(resolve));
    // A kept-alive connection only becomes idle once its request is done.
    const sweep = setInterval(() => server.closeIdleConnections(), 20);
    const deadline = setTimeout(() => server.closeAllConnections(), grace);
    await closed;
    clearInterval(sweep);
    clearTimeout(deadline);
  };
  (lifetimeOf(container as unknown as Kernel).farewells ??= []).push({ id: 'the HTTP server', run });
  return {
    server,
    url: `http://${hostname.includes(':') ? `[${hostname}]` : hostname}:${(server.address() as AddressInfo).port}`,
  };
}
