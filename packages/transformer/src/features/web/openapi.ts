import { shapesIn, upperFirst, withoutNull, type Shape } from '../../extension/index.js';
import { isValue, type Route } from './routes.js';
import { WEB, type ResultFacts, type Source } from './sources.js';

type Json = Record<string, unknown>;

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
    title: text,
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

const reference = (name: string): Json => ({ $ref: `#/components/schemas/${name}` });
const described = (summary: string | undefined): Json => (summary ? { description: summary } : {});

/** Turns shapes into schemas. A named or recursive object stands once, under `components`. */
class Schemas {
  readonly named = new Map<string, Json>([['Problem', PROBLEM]]);
  private readonly names = new Map<string, string>();

  of(shape: Shape, outer: readonly string[] = []): Json {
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

function parametersOf(source: Source, schemas: Schemas): Json[] {
  if (!('shape' in source) || source.in === 'body') return [];
  const shape = withoutNull(source.shape);
  const members =
    source.name === undefined && shape.kind === 'object' ? shape.members : [{ ...source, name: source.name! }];
  return members.map(({ name, shape: inner, optional, summary }) => ({
    name,
    in: source.in,
    ...described(summary),
    schema: schemas.of(withoutNull(inner)),
    required:
      source.in === 'path' || (!optional && !source.optional && inner.kind !== 'array' && withoutNull(inner) === inner),
  }));
}

function operationOf({ node, member, sources, status }: Route, operationId: string, schemas: Schemas): Json {
  const result = member.facts?.[WEB] as ResultFacts | undefined;
  const body = sources.find((source) => source.in === 'body') as Extract<Source, { shape: Shape }> | undefined;
  const hasFile = body && shapesIn(body.shape).some(({ shape }) => shape.kind === 'file');
  const content =
    result?.shape && result.shape.kind !== 'unsupported'
      ? { content: { 'application/json': { schema: schemas.of(result.shape) } } }
      : {};
  return {
    operationId,
    tags: [node.component.label],
    ...(member.summary && { summary: member.summary }),
    parameters: sources.flatMap((source) => parametersOf(source, schemas)),
    ...(body && {
      requestBody: {
        ...described(body.summary),
        required: !body.optional,
        content: { [hasFile ? 'multipart/form-data' : 'application/json']: { schema: schemas.of(body.shape) } },
      },
    }),
    responses: {
      ...(result?.mayBeEmpty && { [status ?? 204]: { description: 'No content' } }),
      ...((result?.shape || !result?.mayBeEmpty) && { [status ?? 200]: { description: 'The result', ...content } }),
      default: { description: 'A problem', content: { 'application/problem+json': { schema: reference('Problem') } } },
    },
  };
}

/** The OpenAPI 3.1 document of some routes. */
export function openApiOf(routes: readonly Route[], info: { title: string; version: string }): Json {
  const schemas = new Schemas();
  const paths: Record<string, Json> = {};
  const ids = new Set<string>();
  for (const route of routes) {
    const base = route.node.component.name + upperFirst(route.member.name);
    const id = ids.has(base) ? base + ids.size : base;
    ids.add(id);
    const path = `/${route.segments.map((segment) => (isValue(segment) ? `{${segment.slice(1)}}` : segment)).join('/')}`;
    (paths[path] ??= {})[route.method.toLowerCase()] = operationOf(route, id, schemas);
  }
  return { openapi: '3.1.0', info, paths, components: { schemas: Object.fromEntries(schemas.named) } };
}
