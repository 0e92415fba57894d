// The forms that types, constants and the built-in extensions' facts have in a library's index.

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
import type { TypeRef } from './type-ref.js';

// These three are copied into generated code as they are, so they must be just what the compiler writes.
const QUOTED = String.raw`"(?:[^"\\\x00-\x1f]|\\["\\bfnrt]|\\u[\da-f]{4})*"`;
const primitiveText = matching(new RegExp(String.raw`^(?:[a-z]+|-?[\d.e+-]+n?|${QUOTED})$`));
const listOf = (item: string, separator: string): string => `(?:${item})(?:${separator}(?:${item}))*`;
/** The text of an anonymous type, with a zero where each type in it stands. */
const ANONYMOUS = new RegExp(
  `^(?:${[
    String.raw`\{\}|\{ ${listOf(String.raw`(?:[A-Za-z_$][\w$]*|${QUOTED})\??: \0`, '; ')} \}`,
    String.raw`\((?:${listOf(String.raw`(?:\.{3})?arg\d+\??: \0`, ', ')})?\) => \0`,
    String.raw`(?:readonly )?\[${listOf(String.raw`(?:\.{3})?\0|\(\0\)\?`, ', ')}\]`,
    String.raw`typeof \0|\x60(?:[\w ./:#@-]|\$\{\0\})*\x60`,
  ].join('|')})$`,
);
const literalCode = matching(
  /^(?:undefined|NaN|-?Infinity|-?\d\w*n|\/(?![*/])(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\/[a-z]*)$/,
);

export const type: Form = byKind(() => ({
  declared: object({ id: text, args: list(type) }),
  primitive: object({ text: primitiveText }),
  parameter: object({ name: text }),
  union: object({ args: list(type) }),
  intersection: object({ args: list(type) }),
  tuple: object({ args: list(type) }),
  anonymous: allOf(
    object({ parts: list(text), args: list(type) }),
    where((value) => isWellFormed(value as Anonymous)),
  ),
  opaque: object({ text }),
  unresolved: object({ text }),
}));
type Anonymous = Extract<TypeRef, { kind: 'anonymous' }>;

const isWellFormed = ({ parts, args }: Anonymous): boolean =>
  parts.length === args.length + 1 && !parts.join('').includes('\0') && ANONYMOUS.test(parts.join('\0'));

export const constant: Form = (value, path) => {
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

const scalar = where((value) => ['string', 'number', 'boolean'].includes(typeof value));
const PLAIN_SHAPES = ['string', 'number', 'boolean', 'bigint', 'date', 'url', 'file', 'null', 'unknown'];

const TAGS = ['minimum', 'maximum', 'minLength', 'maxLength', 'minItems', 'maxItems'];
const constraints = allOf(
  record(scalar),
  object({
    ...Object.fromEntries(TAGS.map((tag) => [tag, optional(number)])),
    integer: flag,
    pattern: optional(text),
    format: optional(oneOf('email', 'uuid', 'uri', 'date')),
  }),
);
const traits = object({
  id: optional(text),
  misfit: optional(text),
  unchecked: optional(text),
  constraints: optional(constraints),
});
const shape: Form = (value, path) => structure(value, path) ?? traits(value, path);

const structure: Form = byKind(() => ({
  ...Object.fromEntries(PLAIN_SHAPES.map((kind) => [kind, object({})])),
  choice: object({ values: list(scalar), names: optional(list(text)) }),
  array: object({ of: shape }),
  record: object({ of: shape }),
  union: object({ of: list(shape) }),
  tuple: object({ of: list(shape) }),
  object: object({
    name: optional(text),
    id: optional(text),
    members: list(object({ name: text, shape, optional: flag, summary: optional(text) })),
  }),
  recursion: object({ up: number }),
  unsupported: object({ text }),
}));

export const parameterFacts: Form = object({
  events: optional(list(object({ types: list(type, 1), tags: record(scalar) }))),
  mappers: optional(shape),
  values: optional(object({ shape, summary: text, default: optional(constant) })),
  web: optional(object({ shape, summary: text })),
});

export const resultFacts: Form = object({
  converters: optional(object({ id: optional(text) })),
  mappers: optional(object({ shape, absent: optional(oneOf('undefined', 'null')), isVoid: flag })),
  web: optional(object({ shape: optional(shape), mayBeEmpty: flag })),
});
