// Turns the bytes of a body into data.
import { fieldsOf, nest, utf8, type Field } from './form.js';
import { HttpError, malformed } from './http-error.js';

export interface Parsed {
  readonly value: unknown;
  readonly isText: boolean;
}

const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;
const LONG = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,1000}(?![\d.eE])/g;

/** A whole number that would lose digits becomes a bigint. */
export function parseJson(text: string): Parsed {
  try {
    if (text === '') return { value: undefined, isText: false };
    const json = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
    const value: unknown = JSON.parse(json);
    if (!/\d{16}/.test(json)) return { value, isText: false };
    const mark = crypto.randomUUID();
    const marked = json.replace(LONG, (token) =>
      token[0] === '"' || Number.isSafeInteger(Number(token)) ? token : `"${mark}${token}"`,
    );
    const revive = (_: string, one: unknown): unknown =>
      typeof one === 'string' && one.startsWith(mark) ? BigInt(one.slice(mark.length)) : one;
    return { value: marked === json ? value : JSON.parse(marked, revive), isText: false };
  } catch {
    throw malformed('body', 'is not valid JSON');
  }
}

function charsetOf(type: string, [first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : (/;\s*charset="?([^\s";]+)/i.exec(type)?.[1] ?? 'utf-8');
}

function decoderOf(charset: string): (bytes: Uint8Array) => string {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    throw new HttpError(415, 'The charset of the body is not known. Send UTF-8.');
  }
  return (bytes) => {
    try {
      return decoder.decode(bytes);
    } catch {
      throw malformed('body', `is not valid ${decoder.encoding.toUpperCase()}`);
    }
  };
}

/** Text in which each character stands for a byte. */
function bytewise(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

/** A browser sends a file field that was left empty as a file with no name. */
export function parseFields(form: Iterable<Field>): Parsed {
  const isEmptyFile = (value: unknown): boolean => value instanceof Blob && value.size === 0 && !(value as File).name;
  return { value: nest([...form].filter(([, value]) => !isEmptyFile(value))), isText: true };
}

async function parseMultipart(bytes: Uint8Array, type: string): Promise<Parsed> {
  const response = new Response(bytes as Uint8Array<ArrayBuffer>, { headers: { 'content-type': type } });
  const fields = [...(await response.formData().catch(() => Promise.reject(malformed('body', 'could not be read'))))];
  const isReplaced = fields.some(([, value]) => typeof value === 'string' && value.includes('\ufffd'));
  if (isReplaced && !bytewise(bytes).includes('\xef\xbf\xbd')) throw malformed('body', 'is not valid UTF-8');
  return parseFields(fields);
}

/** In a form every value is text. An empty body is `undefined`. */
export function parseBody(bytes: Uint8Array, type: string): Parsed | Promise<Parsed> {
  if (/^multipart\/form-data/i.test(type)) return parseMultipart(bytes, type);
  if (/^application\/x-www-form-urlencoded/i.test(type)) {
    const charset = charsetOf(type, new Uint8Array());
    if (/^utf-?16/i.test(charset)) throw new HttpError(415, 'A form cannot be UTF-16. Send UTF-8.');
    return parseFields(fieldsOf(bytewise(bytes).replace(/^\xef\xbb\xbf/, ''), decoderOf(charset)));
  }
  if (bytes.length === 0) return parseJson('');
  if (JSON_TYPE.test(type)) return parseJson(decoderOf(charsetOf(type, bytes))(bytes));
  throw new HttpError(415, 'The body must be application/json, a form, or multipart/form-data.');
}

/** With `only`, the fields of that name. */
export function parseQuery(search: string, only?: string): Record<string, unknown> {
  try {
    return nest(fieldsOf(search, utf8, only));
  } catch {
    throw malformed('query', 'is not valid UTF-8');
  }
}
