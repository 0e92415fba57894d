import { createServer, ServerResponse, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Container } from '../../core/container.js';
import type { Kernel } from '../../core/kernel/owner.js';
import { lifetimeOf } from '../../core/lifecycle/lifetime.js';
import { directRoutes } from '../app.js';
import { trafficOf } from '../stay.js';
import { listenerOf, type Adapt } from './direct.js';

/** The options of `serve()`. */
export interface ServeOptions {
  /** The default is 3000, and 0 takes any free port. */
  readonly port?: number;
  /** The default is `127.0.0.1`. Use `0.0.0.0` to be reached from other machines. */
  readonly hostname?: string;
  /** How long closing waits for running requests, in milliseconds. The default is 10,000. */
  readonly grace?: number;
}

function adapterOf(app: { fetch(request: Request, env?: never): unknown }): Adapt {
  const answers = new WeakMap<IncomingMessage, (request: Request) => unknown>();
  const listener = getRequestListener(
    (request, env) => answers.get(env.incoming as IncomingMessage)?.(request) ?? app.fetch(request, env as never),
  );
  return (incoming, outgoing, answer) => {
    if (answer) answers.set(incoming, answer);
    void listener(incoming, outgoing);
  };
}

/** Serves an app until the container closes. Closing stops accepting, finishes running requests, and only then destroys components. */
export async function serve(
  container: Pick<Container, 'close'>,
  app: { fetch(request: Request, env?: never): unknown },
  { port = 3000, hostname = '127.0.0.1', grace = 10_000 }: ServeOptions = {},
): Promise<{ readonly url: string; readonly server: Server }> {
  let isClosing = false;
  class Outgoing<Incoming extends IncomingMessage> extends ServerResponse<Incoming> {
    override writeHead(status: number, ...rest: never[]): this {
      if (isClosing) this.setHeader('connection', 'close');
      return super.writeHead(status, rest[0], rest[1]);
    }
  }
  const listener = listenerOf(directRoutes.get(app.fetch) ?? [], adapterOf(app));
  const server = createServer({ ServerResponse: Outgoing }, listener) as Server;
  const traffic = trafficOf(container);
  await new Promise<void>((listening, failed) => server.once('error', failed).listen(port, hostname, listening));
  const run = async (): Promise<void> => {
    isClosing = true;
    const began = Date.now();
    const closed = new Promise((resolve) => server.close(resolve));
    // A kept-alive connection only becomes idle once its request is done.
    const sweep = setInterval(() => {
      for (const end of traffic.streams) end();
      server.closeIdleConnections();
    }, 20);
    const deadline = setTimeout(() => server.closeAllConnections(), grace);
    await closed;
    clearInterval(sweep);
    clearTimeout(deadline);
    // A handler whose client has left has no connection, and gets the rest of the time.
    traffic.grace = Math.max(0, grace - (Date.now() - began));
  };
  (lifetimeOf(container as unknown as Kernel).farewells ??= []).push({ id: 'the HTTP server', run });
  return {
    server,
    url: `http://${hostname.includes(':') ? `[${hostname}]` : hostname}:${(server.address() as AddressInfo).port}`,
  };
}
