import type { Model } from './model.js';

export const INDEX_FILE = 'prewire.index.json';
export const INDEX_VERSION = 1;

/** What a library publishes as `prewire.index.json`. Its ids and files start with the library's name. */
export interface StoredIndex {
  readonly format: 'prewire-index';
  readonly version: number;
  readonly name: string;
  /**
   * A library's declaration is known by its name alone, since its published files need not mirror its sources. These
   * are the names that several of its files declare, with each file's path from the source root, less its extension.
   */
  readonly sharedNames: Readonly<Record<string, readonly string[]>>;
  readonly model: Model;
}

/** Tells where a value is not of the right form, if it is not. */
type Form = (value: unknown, path: string) => string | undefined;

const typed =
  (type: string): Form =>
  (value, path) =>
    typeof value === type ? undefined : path;
const text = typed('string');
const number = typed('number');
const optional =
  (form: Form): Form =>
  (value, path) =>
    value === undefined ? undefined : form(value, path);
const flag = optional(typed('boolean'));
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function first<T>(values: Iterable<T>, fault: (value: T) => string | undefined): string | undefined {
  for (const value of values) {
    const found = fault(value);
    if (found !== undefined) return found;
  }
  return undefined;
}

const list =
  (form: Form, least = 0): Form =>
  (value, path) =>
    Array.isArray(value) && value.length >= least
      ? first(value.entries(), ([index, item]) => form(item, `${path}[${index}]`))
      : path;
const record =
  (form: Form): Form =>
  (value, path) =>
    isObject(value) ? first(Object.entries(value), ([key, item]) => form(item, `${path}.${key}`)) : path;
const object =
  (forms: Record<string, Form>): Form =>
  (value, path) =>
    isObject(value) ? first(Object.entries(forms), ([key, form]) => form(value[key], `${path}.${key}`)) : path;
const oneOf =
  (...allowed: string[]): Form =>
  (value, path) =>
    allowed.includes(value as string) ? undefined : path;
const byKind =
  (forms: () => Record<string, Form>): Form =>
  (value, path) => {
    const known = forms();
    return isObject(value) && Object.hasOwn(known, String(value.kind)) ? known[String(value.kind)]!(value, path) : path;
  };

const type: Form = byKind(() => typeForms);
const withArgs = object({ args: list(type) });
const withText = object({ text });
const literal: Form = (value, path) =>
  typeof value === 'string' && /^(?:[a-z]+|-?[\d.e+-]+n?|"(?:[^"\\\p{Cc}]|\\["\\bfnrt]|\\u[\da-f]{4})*")$/u.test(value)
    ? undefined
    : path;
const typeForms: Record<string, Form> = {
  declared: object({ id: text, args: list(type) }),
  primitive: object({ text: literal }),
  parameter: object({ name: text }),
  union: withArgs,
  intersection: withArgs,
  tuple: withArgs,
  anonymous: (value, path) =>
    object({ parts: list(text), args: list(type) })(value, path) ??
    ((value as { parts: []; args: [] }).parts.length === (value as { args: [] }).args.length + 1 ? undefined : path),
  opaque: withText,
  unresolved: withText,
};
const constant: Form = (value, path) => {
  if (Array.isArray(value)) return list(constant)(value, path);
  return isObject(value) ? taggedConstant(value, path) : value === undefined ? path : undefined;
};
const taggedConstant = byKind(() => ({
  object: object({ entries: list(list(constant, 2)) }),
  reference: object({ id: text }),
  literal: object({ code: text }),
  unknown: withText,
}));
const place = object({ file: text, line: number, column: number, length: number });
const reference = optional(
  object({ file: optional(text), package: optional(text), name: text, members: optional(list(text)) }),
);
const markers = list(
  object({ id: text, origin: oneOf('runtime', 'annotation', 'foreign'), args: list(constant), place }),
);
const facts = optional(object({}));
const parameters = list(object({ name: text, type, place, optional: flag, rest: flag, facts }));
const typeParameters = list(object({ name: text, otherwise: type }));
const member = object({
  kind: oneOf('field', 'setter', 'method'),
  ...{
    name: text,
    place,
    markers,
    parameters,
    facts,
    summary: optional(text),
    typeParameters: optional(typeParameters),
  },
  result: optional(object({ types: list(type, 1), methods: list(text), asyncMethods: list(text) })),
});
const storedIndex = object({
  name: text,
  sharedNames: record(list(text)),
  model: object({
    declarations: record(
      object({ kind: oneOf('class', 'interface', 'alias', 'enum', 'value'), asType: reference, asValue: reference }),
    ),
    classes: list(
      object({
        ...{
          id: text,
          name: text,
          place,
          markers,
          typeParameters,
          types: list(type, 1),
          bases: list(type),
          summary: optional(text),
        },
        ...{
          constructors: optional(list(parameters)),
          members: list(member),
          methods: list(text),
          asyncMethods: optional(list(text)),
        },
      }),
    ),
    supplied: list(object({ id: text, place, types: list(type, 1), options: optional(constant) })),
    annotations: list(object({ id: text, place, options: optional(constant) })),
    aliases: list(object({ id: text, type })),
    indexed: list(text),
  }),
});

/** Reads the text of an index, or says in a phrase what is wrong with it. */
export function parseIndex(source: string): { index: StoredIndex } | { fault: string; newer?: boolean } {
  try {
    const parsed: unknown = JSON.parse(source);
    if (!isObject(parsed) || parsed.format !== 'prewire-index' || typeof parsed.version !== 'number') {
      return { fault: 'is not a Prewire index' };
    }
    if (parsed.version > INDEX_VERSION) {
      return {
        fault: `has format version ${parsed.version}, and this Prewire reads up to ${INDEX_VERSION}`,
        newer: true,
      };
    }
    const path = storedIndex(parsed, 'index');
    return path === undefined ? { index: parsed as unknown as StoredIndex } : { fault: `is corrupt at ${path}` };
  } catch (error) {
    return { fault: `is corrupt: ${(error as Error).message}` };
  }
}

export const printIndex = (index: StoredIndex): string => `${JSON.stringify(index, undefined, 1)}\n`;
