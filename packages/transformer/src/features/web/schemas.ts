import { shapesIn, type Shape } from '../../extension/index.js';

export type Json = Record<string, unknown>;

const SIMPLE: Partial<Record<Shape['kind'], Json>> = {
  ...Object.fromEntries(['string', 'number', 'boolean', 'null'].map((type) => [type, { type }])),
  bigint: { type: 'string', pattern: '^[+-]?\\d+$' },
  date: { type: 'string', format: 'date-time' },
  url: { type: 'string', format: 'uri' },
  file: { type: 'string', contentMediaType: 'application/octet-stream' },
};

const text = { type: 'string' };
const PROBLEM = {
  type: 'object',
  required: ['title', 'status'],
  properties: {
    type: text,
    title: text,
    detail: text,
    instance: text,
    status: { type: 'integer' },
    errors: {
      type: 'array',
      items: {
        type: 'object',
        required: ['in', 'field', 'message'],
        properties: { in: text, field: text, message: text },
      },
    },
  },
};

export const reference = (name: string): Json => ({ $ref: `#/components/schemas/${name}` });
export const described = (summary: string | undefined): Json => (summary ? { description: summary } : {});

/** Turns shapes into schemas. A named or recursive object stands once, under `components`. */
export class Schemas {
  readonly named = new Map<string, Json>([['Problem', PROBLEM]]);
  private readonly names = new Map<string, string>();

  of(shape: Shape, outer: readonly string[] = []): Json {
    const { integer, ...constraints } = shape.constraints ?? {};
    return {
      ...this.structure(shape, outer),
      ...constraints,
      ...(integer && shape.kind === 'number' && { type: 'integer' }),
    };
  }

  private structure(shape: Shape, outer: readonly string[]): Json {
    if (shape.unit) return { type: ['number', 'string'] };
    const inner = (part: Shape): Json => this.of(part, outer);
    switch (shape.kind) {
      case 'choice':
        return { enum: shape.values };
      case 'array':
        return { type: 'array', items: inner(shape.of) };
      case 'record':
        return { type: 'object', additionalProperties: inner(shape.of) };
      case 'tuple':
        return {
          type: 'array',
          ...(shape.of.length > 0 && { prefixItems: shape.of.map(inner) }),
          minItems: shape.of.length,
          maxItems: shape.of.length,
        };
      case 'union':
        return { anyOf: shape.of.map(inner) };
      case 'recursion':
        return reference(outer.at(-1 - shape.up)!);
      case 'object':
        return this.object(shape, outer);
      default:
        return SIMPLE[shape.kind] ?? {};
    }
  }

  private object(shape: Extract<Shape, { kind: 'object' }>, outer: readonly string[]): Json {
    const write = (name: string): Json => ({
      type: 'object',
      properties: Object.fromEntries(
        shape.members.map((member) => [
          member.name,
          { ...this.of(member.shape, [...outer, name]), ...described(member.summary) },
        ]),
      ),
      required: shape.members.filter(({ optional }) => !optional).map((member) => member.name),
    });
    const recurs = shapesIn(shape).some((part) => part.shape.kind === 'recursion');
    if (!shape.name && !recurs) return write('');
    const key = JSON.stringify([shape, recurs && outer]);
    if (!this.names.has(key)) {
      const base = shape.name?.replace(/[^\w.-]/g, '_') ?? 'Item';
      let name = base;
      for (let count = 2; this.named.has(name); count++) name = base + count;
      this.names.set(key, name);
      this.named.set(name, {}).set(name, write(name));
    }
    return reference(this.names.get(key)!);
  }
}
