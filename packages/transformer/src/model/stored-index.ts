import {
  allOf,
  byKind,
  flag,
  isObject,
  list,
  matching,
  number,
  object,
  oneOf,
  optional,
  record,
  text,
  where,
  type Form,
} from './form.js';
import type { Member, Model } from './model.js';
import type { TypeRef } from './type-ref.js';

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

// These three are copied into generated code as they are, so they must be just what the compiler writes.
const QUOTED = String.raw`"(?:[^"\\\x00-\x1f]|\\["\\bfnrt]|\\u[\da-f]{4})*"`;
const primitiveText = matching(new RegExp(String.raw`^(?:[a-z]+|-?[\d.e+-]+n?|${QUOTED})$`));
const anonymousPart = matching(new RegExp(String.raw`^(?:[\w$ {}();:,?.]|=>|${QUOTED})*$`));
const literalCode = matching(
  /^(?:undefined|NaN|-?Infinity|-?\d\w*n|\/(?![*/])(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\/[a-z]*)$/,
);

const type: Form = byKind(() => ({
  declared: object({ id: text, args: list(type) }),
  primitive: object({ text: primitiveText }),
  parameter: object({ name: text }),
  union: object({ args: list(type) }),
  intersection: object({ args: list(type) }),
  tuple: object({ args: list(type) }),
  anonymous: allOf(
    object({ parts: list(anonymousPart), args: list(type) }),
    where((value) => (value as Anonymous).parts.length === (value as Anonymous).args.length + 1),
  ),
  opaque: object({ text }),
  unresolved: object({ text }),
}));
type Anonymous = Extract<TypeRef, { kind: 'anonymous' }>;

const constant: Form = (value, path) => {
  if (Array.isArray(value)) return list(constant)(value, path);
  if (isObject(value)) return taggedConstant(value, path);
  return value === undefined ? path : undefined;
};
const entry = allOf(
  list(constant, 2),
  where((value) => typeof (value as unknown[])[0] === 'string'),
);
const taggedConstant = byKind(() => ({
  object: object({ entries: list(entry) }),
  reference: object({ id: text }),
  literal: object({ code: literalCode }),
  unknown: object({ text }),
}));

const place = object({ file: text, line: number, column: number, length: number });
const markers = list(
  object({ id: text, origin: oneOf('runtime', 'annotation', 'foreign'), args: list(constant), place }),
);
const facts = optional(object({}));
const parameter = object({ name: text, type, place, optional: flag, rest: flag, facts });
const typeParameters = list(object({ name: text, otherwise: type }));

const member = allOf(
  object({
    kind: oneOf('field', 'setter', 'method'),
    name: text,
    place,
    markers,
    parameters: list(parameter),
    facts,
    summary: optional(text),
    typeParameters: optional(typeParameters),
    result: optional(object({ types: list(type, 1), methods: list(text), asyncMethods: list(text) })),
  }),
  where((value) => (value as Member).kind === 'method' || (value as Member).parameters.length === 1),
);

const classModel = object({
  id: text,
  name: text,
  place,
  markers,
  typeParameters,
  types: list(type, 1),
  bases: list(type),
  summary: optional(text),
  constructors: optional(list(list(parameter))),
  members: list(member),
  methods: list(text),
  asyncMethods: optional(list(text)),
});

const reference = optional(
  object({ file: optional(text), package: optional(text), name: text, members: optional(list(text)) }),
);
const declaration = object({
  kind: oneOf('class', 'interface', 'alias', 'enum', 'value'),
  asType: reference,
  asValue: reference,
});

const storedIndex = object({
  name: text,
  sharedNames: record(list(text)),
  model: object({
    declarations: record(declaration),
    classes: list(classModel),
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
