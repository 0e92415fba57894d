import { HttpError } from './http-error.js';

export const tooLarge = (limit: number): HttpError =>
  new HttpError(413, `The body is larger than the limit of ${limit} bytes.`);

/** A stream that fails past a limit. It leaves its source alone until it is read. */
export function bounded(source: ReadableStream<Uint8Array>, limit: number, declared = 0): ReadableStream<Uint8Array> {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let size = 0;
  const pull = async (out: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    if (declared > limit) throw tooLarge(limit);
    const { done, value } = await (reader ??= source.getReader()).read();
    if (done) out.close();
    else if ((size += value.length) > limit) throw tooLarge(limit);
    else out.enqueue(value);
  };
  return new ReadableStream({ pull, cancel: (reason) => reader?.cancel(reason) }, { highWaterMark: 0 });
}

interface Source {
  readonly incoming: object | undefined;
  request(): Request;
  header(name: string): string | undefined;
}

/** The request with a body that cannot be read past the limit, and that can be read again if its `bytes` are known. */
export function limited(source: Source, limit: number, bytes: Uint8Array | undefined): Request {
  const request = source.request();
  const { url, method } = request;
  const length = source.header('content-length');
  // On a socket, a body has a length or comes in chunks.
  const isSmall =
    length === undefined ? source.incoming && !source.header('transfer-encoding') : Number(length) <= limit;
  if (method === 'GET' || method === 'HEAD' || (isSmall && !bytes)) return request;
  const body = bytes ?? (request.body && !request.bodyUsed && bounded(request.body, limit, Number(length)));
  if (!body) return request;
  return new Request(url, {
    method,
    headers: request.headers,
    signal: request.signal,
    body,
    duplex: 'half',
  } as RequestInit);
}
