// Answers the routes that are known at build time straight from Node's request, with no `Request` and no `Response`.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Arrival } from '../exchange.js';
import type { Pipeline } from '../pipeline.js';
import { Plain, responseOf, type Reply } from '../reply.js';

/** Hands a request to the adapter, which calls `answer` in place of the app, and at once. */
export type Adapt = (
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  answer?: (request: Request) => unknown,
) => void;

interface Entry {
  readonly pipeline: Pipeline;
  readonly names: readonly string[];
  readonly pattern: RegExp;
}

class NodeArrival implements Arrival {
  private made: Request | undefined = undefined;
  private respond: ((response: Response) => void) | undefined = undefined;

  constructor(
    readonly incoming: IncomingMessage,
    readonly outgoing: ServerResponse,
    private readonly adapt: Adapt,
    private readonly names: readonly string[],
    private readonly values: readonly string[],
  ) {}

  request(): Request {
    if (this.made) return this.made;
    this.adapt(this.incoming, this.outgoing, (request) => {
      this.made = request;
      return new Promise((respond) => (this.respond = respond));
    });
    return this.made!;
  }

  param(name: string): string | undefined {
    return this.values[this.names.indexOf(name) + 1];
  }

  header(name: string): string | undefined {
    const value = this.incoming.headers[name.toLowerCase()];
    return typeof value === 'string' ? value : undefined;
  }

  search(): string {
    const url = this.incoming.url!;
    return url.includes('?') ? url.slice(url.indexOf('?') + 1) : '';
  }

  send(reply: Reply): void {
    const { outgoing } = this;
    if (this.respond) this.respond(responseOf(reply));
    else if (!(reply instanceof Plain)) this.adapt(this.incoming, outgoing, () => reply);
    else if (reply.text === null) outgoing.writeHead(reply.status).end();
    else {
      outgoing
        .writeHead(reply.status, [
          'content-type',
          'application/json',
          'content-length',
          `${Buffer.byteLength(reply.text)}`,
        ])
        .end(reply.text);
    }
  }
}

/** A target that needs no decoding and no normalising. Any other is left to Hono. */
const PLAIN = /^(?:\/|(?:\/[\w~@+,=-][\w.~@+,=-]*)+)(?:\?[^#]*)?$/;
const NONE: readonly string[] = [];

/** Gives the server's listener. `routes` are in the order in which they are tried. */
export function listenerOf(
  routes: readonly { method: string; path: string; pipeline: Pipeline }[],
  adapt: Adapt,
): (incoming: IncomingMessage, outgoing: ServerResponse) => void {
  const tables = new Map<string, { fixed: Map<string, Entry>; patterns: Entry[] }>();
  for (const { method, path, pipeline } of routes) {
    const table = tables.get(method) ?? tables.set(method, { fixed: new Map(), patterns: [] }).get(method)!;
    const names = path.match(/(?<=\/:)\w+/g) ?? [];
    const entry = {
      pipeline,
      names,
      pattern: new RegExp(`^${path.replace(/[.+]/g, '\\$&').replace(/:\w+/g, '([^/]+)')}$`),
    };
    if (names.length) table.patterns.push(entry);
    else if (!table.fixed.has(path)) table.fixed.set(path, entry);
  }
  let soundHost = 'localhost';
  const isSound = (host: string | undefined): boolean => {
    if (host !== soundHost && URL.canParse(`http://${host}`) && new URL(`http://${host}`).host === host) {
      soundHost = host;
    }
    return host === soundHost;
  };
  const answer = (
    entry: Entry,
    values: readonly string[],
    incoming: IncomingMessage,
    outgoing: ServerResponse,
  ): void => {
    const arrival = new NodeArrival(incoming, outgoing, adapt, entry.names, values);
    const reply = entry.pipeline.answer(arrival);
    // Only a `log` that throws can make it fail.
    if (reply instanceof Promise) {
      reply.then(
        (done) => arrival.send(done),
        () => outgoing.destroy(),
      );
    } else arrival.send(reply);
  };
  return (incoming, outgoing) => {
    const url = incoming.url!;
    const table = tables.get(incoming.method!);
    if (!table || !PLAIN.test(url) || !isSound(incoming.headers.host)) return adapt(incoming, outgoing);
    const path = url.includes('?') ? url.slice(0, url.indexOf('?')) : url;
    const fixed = table.fixed.get(path);
    if (fixed) return answer(fixed, NONE, incoming, outgoing);
    for (const entry of table.patterns) {
      const values = entry.pattern.exec(path);
      if (values) return answer(entry, values, incoming, outgoing);
    }
    return adapt(incoming, outgoing);
  };
}
