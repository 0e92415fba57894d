// Gets the bytes of a body, from wherever they are by now.
import type { IncomingMessage } from 'node:http';
import type { OpenExchange } from './exchange.js';
import { HttpError, malformed } from './http-error.js';
import { bounded, tooLarge } from './limit.js';
import { parseBody, parseFields, parseJson, type Parsed } from './parse.js';

/** The body as data. */
export function readBody(exchange: OpenExchange): Promise<Parsed> {
  const { arrival, bodyLimit } = exchange;
  const { incoming } = arrival;
  const length = Number(arrival.header('content-length'));
  if (length > bodyLimit) throw tooLarge(bodyLimit);
  const type = arrival.header('content-type') ?? '';
  const encoding = arrival.header('content-encoding')?.toLowerCase();
  if (!isUntouched(incoming) || !(length >= 0) || encoding) return fromRequest(exchange, type, encoding);
  if (!exchange.taken) return fromSocket(incoming!, type);
  // A `Request` that has just been made may be about to take the socket.
  return new Promise((later) => setImmediate(later)).then(() =>
    isUntouched(incoming) ? fromSocket(incoming!, type) : fromRequest(exchange, type),
  );
}

const isUntouched = (incoming: IncomingMessage | undefined): boolean =>
  incoming?.readableFlowing === null && !incoming.readableDidRead && !incoming.destroyed && !('rawBody' in incoming);

/** On Node, turning the socket into a web stream takes longer than all the rest of a request. */
function fromSocket(incoming: IncomingMessage & { rawBody?: Buffer }, type: string): Promise<Parsed> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    incoming.on('data', (chunk: Buffer) => chunks.push(chunk));
    incoming.on('error', () => reject(malformed('body', 'could not be read')));
    incoming.on('end', () => {
      // The adapter looks for `rawBody`, so the `Request` can still be read.
      const bytes = (incoming.rawBody = chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks));
      const text = type === 'application/json' ? bytes.toString() : '\ufffd';
      try {
        resolve(text.includes('\ufffd') ? parseBody(bytes, type) : parseJson(text));
      } catch (error) {
        reject(error);
      }
    });
  });
}

async function collected(stream: ReadableStream<Uint8Array> | null, limit: number, fault: string): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  try {
    for await (const chunk of stream ? bounded(stream, limit) : []) chunks.push(chunk as Uint8Array<ArrayBuffer>);
  } catch (error) {
    throw error instanceof HttpError ? error : malformed('body', fault);
  }
  return chunks.length === 1 ? chunks[0]! : new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The limit holds for what comes out, too. */
function inflated(bytes: Uint8Array, encoding: string, limit: number): Promise<Uint8Array> {
  if (encoding !== 'gzip' && encoding !== 'deflate') {
    throw new HttpError(415, 'The encoding of the body is not known.', {
      headers: { 'accept-encoding': 'gzip, deflate' },
    });
  }
  const stream = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream().pipeThrough(new DecompressionStream(encoding));
  return collected(stream as ReadableStream<Uint8Array>, limit, `is not valid ${encoding}`);
}

async function fromRequest(exchange: OpenExchange, type: string, encoding = 'identity'): Promise<Parsed> {
  const { arrival, bodyLimit, taken } = exchange;
  const req = arrival.context?.req;
  const cached = Object.keys(req?.bodyCache ?? {});
  if (cached.includes('formData') && !cached.includes('arrayBuffer')) return parseFields(await req!.formData());
  const request = taken ?? arrival.request();
  if (cached.length === 0 && request.bodyUsed) {
    throw new Error(
      "The body has been read before its route could. Read request.clone(), or use the methods of Hono's req.",
    );
  }
  // Whoever holds the request may still read it.
  const { body } = cached.length ? new Response(await req!.arrayBuffer()) : (taken?.clone() ?? request);
  const bytes = (exchange.bytes = await collected(body, bodyLimit, 'could not be read'));
  return parseBody(encoding === 'identity' ? bytes : await inflated(bytes, encoding, bodyLimit), type);
}
