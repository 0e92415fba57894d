import { compareText, entriesOf, HEADER, isList, tagged, type Constant, type Shape } from '../../extension/index.js';
import type { Setting } from './settings.js';

/** One key, with what its parameter or member says of it. */
export interface Key {
  readonly key: string;
  readonly shape: Shape;
  readonly required: boolean;
  readonly summary: string;
  readonly default?: unknown;
  readonly usedBy: string;
}

function plain(value: Constant | undefined): unknown {
  if (isList(value)) return value.map(plain);
  const special = tagged(value);
  if (!special) return value;
  return special.kind === 'object'
    ? Object.fromEntries(special.entries.map(([name, member]) => [name, plain(member)]))
    : undefined;
}

/** The keys that settings are made of. A section is listed before its members. */
export function keysOf(settings: readonly Setting[]): Key[] {
  const visit = (own: Omit<Key, 'default'>, fallback: Constant | undefined): Key[] => {
    const { key, shape, required, usedBy } = own;
    if (shape.kind !== 'object') {
      return [
        {
          ...own,
          required: required && fallback === undefined,
          ...(plain(fallback) !== undefined && { default: plain(fallback) }),
        },
      ];
    }
    const members = shape.members.flatMap(({ name, shape: inner, optional, summary = '' }) =>
      visit(
        { key: `${key}.${name}`, shape: inner, required: required && !optional, summary, usedBy },
        entriesOf(fallback).get(name),
      ),
    );
    return [own, ...members];
  };
  const keys = settings.flatMap(({ key, shape, absent, summary, node, default: fallback }) =>
    visit({ key, shape, required: !absent, summary, usedBy: node.label }, fallback),
  );
  return keys.sort((a, b) => compareText(a.key, b.key));
}

type Schema = Record<string, unknown>;

const orText = (schema: Schema, pattern = '\\$\\{'): Schema => ({ anyOf: [schema, { type: 'string', pattern }] });

function schemaOf(shape: Shape, booleans: readonly unknown[]): Schema {
  const of = (part: Shape): Schema => schemaOf(part, booleans);
  const { integer, pattern, format, ...limits } = shape.constraints ?? {};
  if (shape.unit) return { type: ['string', 'number'] };
  switch (shape.kind) {
    case 'string': {
      const text = { type: ['string', 'number', 'boolean'], ...limits, pattern, format };
      return shape.constraints ? orText(text) : text;
    }
    case 'number':
    case 'bigint':
      return orText(
        { type: shape.kind === 'number' && !integer ? 'number' : 'integer', ...limits },
        '^[+-]?[\\d.]+$|\\$\\{',
      );
    case 'boolean':
      return orText({ enum: booleans });
    case 'date':
    case 'url':
      return { type: 'string' };
    case 'null':
      return { type: 'null' };
    case 'choice':
      return orText({ enum: [...new Set([...shape.values, ...(shape.names ?? [])])] });
    case 'array':
      return { type: ['array', 'string'], items: of(shape.of), ...limits };
    case 'tuple':
      return { type: ['array', 'string'], items: shape.of.map(of) };
    case 'record':
      return { type: 'object', additionalProperties: of(shape.of) };
    case 'union':
      return { anyOf: shape.of.map(of) };
    case 'object':
      return {
        type: 'object',
        properties: Object.fromEntries(
          shape.members.map(({ name, shape: inner, summary }) => [name, { ...of(inner), description: summary }]),
        ),
      };
    default:
      return {};
  }
}

/** A JSON Schema for `application.yaml`. Nothing is required in it, since any key may come from elsewhere. */
export function writeSchema(settings: readonly Setting[], spellings: Iterable<string>): string {
  const booleans = [true, false, ...[...spellings].map((text) => (/\d/.test(text) ? Number(text) : text))];
  const section = (): Schema => ({ type: 'object', properties: Object.create(null) });
  const root = section();
  const profiles: Key = {
    key: 'prewire.profiles',
    shape: { kind: 'array', of: { kind: 'string' } },
    required: false,
    summary: 'The active profiles.',
    usedBy: '',
  };
  for (const { key, shape, summary, default: fallback } of [...keysOf(settings), profiles]) {
    let schema = root;
    for (const name of key.split('.')) {
      schema = ((schema.properties ??= Object.create(null)) as Record<string, Schema>)[name] ??= {};
    }
    Object.assign(
      schema,
      shape.kind === 'object' ? { type: 'object' } : schemaOf(shape, booleans),
      summary && { description: summary },
      fallback !== undefined && { default: fallback },
    );
  }
  const whole = { $comment: HEADER.slice(3), $schema: 'http://json-schema.org/draft-07/schema#', ...root };
  return `${JSON.stringify(whole, undefined, 2)}\n`;
}
