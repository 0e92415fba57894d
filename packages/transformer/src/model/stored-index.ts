import { createHash } from 'node:crypto';
import { allOf, flag, isObject, list, number, object, oneOf, optional, record, text, where } from './form.js';
import type { Member, Model } from './model.js';
import { compareText } from './spelling.js';
import { constant, parameterFacts, resultFacts, type } from './stored-values.js';

export const INDEX_FILE = 'prewire.index.json';
export const INDEX_VERSION = 2;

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

const place = object({ file: text, line: number, column: number, length: number });
const markers = list(
  object({ id: text, origin: oneOf('runtime', 'annotation', 'foreign'), args: list(constant), place }),
);
const parameter = object({ name: text, type, place, optional: flag, rest: flag, facts: optional(parameterFacts) });
const typeParameters = list(object({ name: text, otherwise: type }));

const member = allOf(
  object({
    kind: oneOf('field', 'setter', 'method'),
    name: text,
    place,
    markers,
    parameters: list(parameter),
    facts: optional(resultFacts),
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
    if (path !== undefined) return { fault: `is corrupt at ${path}` };
    const index = parsed as unknown as StoredIndex;
    const isWhole = (index.version === 1 && !('checksum' in parsed)) || parsed.checksum === checksumOf(index);
    return isWhole ? { index } : { fault: 'is corrupt: it has changed since it was written' };
  } catch (error) {
    return { fault: `is corrupt: ${(error as Error).message}` };
  }
}

/** Parts of an index are copied into generated code, so any damage has to show. Layout and the order of keys do not count. */
function checksumOf({ version, name, sharedNames, model }: StoredIndex): string {
  const sorted = (_: string, value: unknown): unknown =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b))) : value;
  return createHash('sha256')
    .update(JSON.stringify([version, name, sharedNames, model], sorted))
    .digest('hex');
}

export function printIndex({ model, ...head }: StoredIndex): string {
  return `${JSON.stringify({ ...head, checksum: checksumOf({ ...head, model }), model }, undefined, 1)}\n`;
}
