import type { IncomingMessage } from 'node:http';
import type { Context } from 'hono';
import { MAX_NESTING } from '../core/scalars.js';
import { HttpError } from './http-error.js';

const malformed = (message: string): HttpError =>
  new HttpError(400, 'The request is not valid.', [{ in: 'body', field: '', message }]);

const tooLarge = (limit: number): HttpError =>
  new HttpError(413, `The body is larger than the limit of ${limit} bytes.`);

/** Turns `owner.name` and `owner[name]` into nested objects, and a repeated key into a list. */
export function nest(fields: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  const root = Object.create(null) as Record<string, unknown>;
  for (const [key, value] of fields) {
    const path = key
      .split(/[.[\]]+/)
      .filter(Boolean)
      .slice(0, MAX_NESTING + 1);
    const last = path.pop() ?? '';
    let holder = root;
    for (const name of path) {
      const isSection = typeof holder[name] === 'object' && Object.getPrototypeOf(holder[name]) === null;
      holder = (isSection ? holder[name] : (holder[name] = Object.create(null))) as Record<string, unknown>;
    }
    const known = holder[last];
    if (Array.isArray(known)) known.push(value);
    else holder[last] = known === undefined ? value : [known, value];
  }
  return root;
}

/** Refuses a body past the limit, before reading it where its length is declared. */
async function bounded({ req }: Context, limit: number): Promise<Pick<Response, 'text' | 'formData'>> {
  const length = req.header('content-length');
  if (Number(length) > limit) throw tooLarge(limit);
  if (length !== undefined) return req;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of req.raw.body ?? []) {
    if ((size += chunk.length) > limit) throw tooLarge(limit);
    chunks.push(chunk);
  }
  return new Response(new Blob(chunks), { headers: { 'content-type': req.header('content-type') ?? '' } });
}

export interface Parsed {
  readonly value: unknown;
  readonly isText: boolean;
}

const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;

function parseJson(text: string): Parsed {
  return {
    value: text === '' ? undefined : JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text),
    isText: false,
  };
}

/** The body as data. In a form every value is text. An empty body is `undefined`. */
export function readBody(context: Context, limit: number): Promise<Parsed> {
  const incoming = (context.env as { incoming?: IncomingMessage } | undefined)?.incoming;
  const isUntouched =
    incoming?.readableFlowing === null && !incoming.readableDidRead && !incoming.destroyed && !('rawBody' in incoming);
  const isSmallJson =
    isUntouched &&
    Number(incoming.headers['content-length']) <= limit &&
    JSON_TYPE.test(incoming.headers['content-type'] ?? '');
  return isSmallJson ? readFromSocket(incoming) : readFromRequest(context, limit);
}

/** On Node, turning the socket into a web stream takes longer than all the rest of a request. */
function readFromSocket(incoming: IncomingMessage): Promise<Parsed> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    incoming.on('data', (chunk: Buffer) => chunks.push(chunk));
    incoming.on('error', () => reject(malformed('could not be read')));
    incoming.on('end', () => {
      // The adapter looks for `rawBody`, so the `Request` can still be read.
      const { rawBody } = Object.assign(incoming, {
        rawBody: chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks),
      });
      try {
        resolve(parseJson(rawBody.toString()));
      } catch {
        reject(malformed('is not valid JSON'));
      }
    });
  });
}

async function readFromRequest(context: Context, limit: number): Promise<Parsed> {
  const type = context.req.header('content-type') ?? '';
  const isJson = JSON_TYPE.test(type);
  try {
    const body = await bounded(context, limit);
    if (!isJson && /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(type)) {
      return { value: nest(await body.formData()), isText: true };
    }
    const text = await body.text();
    if (isJson || text === '') return parseJson(text);
  } catch (error) {
    throw error instanceof HttpError ? error : malformed(isJson ? 'is not valid JSON' : 'could not be read');
  }
  throw new HttpError(415, 'The body must be application/json, a form, or multipart/form-data.');
}
