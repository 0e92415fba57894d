import { MAX_NESTING } from '../core/scalars.js';

export type Field = readonly [key: string, value: unknown];

const isSection = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === null;

/** Turns `owner.name` and `owner[name]` into nested objects, and a repeated key into a list. */
export function nest(fields: Iterable<Field>): Record<string, unknown> {
  const root = Object.create(null) as Record<string, unknown>;
  const put = (holder: Record<string, unknown>, name: string, value: unknown): void => {
    const known = holder[name];
    if (Array.isArray(known)) known.push(value);
    else holder[name] = known === undefined ? value : [known, value];
  };
  for (const [key, value] of fields) {
    const path = (key.match(/(?<=\[)[^[\]]+(?=\])|[^.[\]]+/g) ?? []).slice(0, MAX_NESTING + 1);
    const last = path.pop() ?? '';
    let holder = root;
    for (const name of path) {
      const known = holder[name];
      const section = isSection(known) ? known : (Object.create(null) as typeof root);
      // Beside a value of the same name it makes a list, which is then refused.
      if (section !== known) put(holder, name, section);
      holder = section;
    }
    put(holder, last, value);
  }
  return root;
}

/** Undoes the escapes of a form, in which each character stands for a byte. It throws if those are not text. */
function unescaped(text: string, decode: (bytes: Uint8Array) => string): string {
  if (!/[%+\x80-\xff]/.test(text)) return text;
  const bytes = text
    .replaceAll('+', ' ')
    .replace(/%[\da-f]{2}/gi, (escape) => String.fromCharCode(parseInt(escape.slice(1), 16)));
  return decode(Uint8Array.from(bytes, (character) => character.charCodeAt(0)));
}

/** The fields of a query or a form. With `only`, those of that name, with or without brackets after it. */
export function fieldsOf(text: string, decode: (bytes: Uint8Array) => string, only?: string): Field[] {
  const fields: Field[] = [];
  for (const pair of text.split('&')) {
    const at = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const key = unescaped(pair.slice(0, at), decode);
    const isWanted = only === undefined ? pair !== '' : key === only || key.startsWith(`${only}[`);
    if (isWanted) fields.push([key, unescaped(pair.slice(at + 1), decode)]);
  }
  return fields;
}

const UTF8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
export const utf8 = (bytes: Uint8Array): string => UTF8.decode(bytes);
