import {
  claimedBy,
  nameOfId,
  reachable,
  runtimeId,
  shapesIn,
  targetsOf,
  upperFirst,
  withoutNull,
  type Member,
  type Plan,
  type Shape,
} from '../../extension/index.js';
import { apiOf, beforeHandler } from './api.js';
import { isValue, type Route } from './routes.js';
import { described, reference, Schemas, type Json } from './schemas.js';
import { WEB, type ResultFacts, type Source, type Token } from './sources.js';
import { catchesFor } from './surroundings.js';
import { writtenOf } from './writers.js';

/** `renamed` gives the name that a path's value has in the document. */
function parametersOf(source: Source, schemas: Schemas, renamed: (name: string) => string): Json[] {
  if (!('shape' in source) || source.in === 'body') return [];
  const shape = withoutNull(source.shape);
  if (source.name === undefined && shape.kind !== 'object') {
    return [{ name: 'query', in: 'query', explode: true, schema: { type: 'object' } }];
  }
  const members =
    source.name === undefined && shape.kind === 'object' ? shape.members : [{ ...source, name: source.name! }];
  return members.map(({ name, shape: inner, optional, summary }) => ({
    name: source.in === 'path' ? renamed(name) : name,
    in: source.in,
    ...(source.in === 'query' &&
      /^(object|record)$/.test(withoutNull(inner).kind) && { style: 'deepObject', explode: true }),
    ...described(summary),
    schema: schemas.of(withoutNull(inner)),
    required:
      source.in === 'path' ||
      (!optional &&
        !source.optional &&
        (inner.kind !== 'array' || Number(inner.constraints?.['minItems']) > 0) &&
        withoutNull(inner) === inner),
  }));
}

/** The tokens that a route may come to ask for. */
function tokensOf(plan: Plan, route: Route): Token[] {
  const claims = claimedBy<Token>(plan, WEB);
  const used = claims.length ? reachable(beforeHandler(plan, route), targetsOf) : new Set();
  return [
    ...route.sources.filter((source) => source.in === 'bearer'),
    ...claims.filter(({ node }) => used.has(node)).map(({ data }) => data),
  ];
}

/** Only HTTP's own word has a kind of scheme. For another, tools ask for the whole header. */
const securityOf = (scheme: string): Json =>
  /^bearer$/i.test(scheme)
    ? { type: 'http', scheme: 'bearer' }
    : { type: 'apiKey', in: 'header', name: 'Authorization', description: `${scheme} <token>` };

function responsesOf(plan: Plan, route: Route, needsToken: boolean, schemas: Schemas): Json {
  const byStatus = new Map<number | string, { description: string; content: Map<string, Json[]> }>();
  const add = (status: number | string, description: string, type?: string, schema?: Json): void => {
    const { content } = byStatus.get(status) ?? byStatus.set(status, { description, content: new Map() }).get(status)!;
    const others = (content.get(type!) ?? []).filter((one) => JSON.stringify(one) !== JSON.stringify(schema));
    if (type) content.set(type, [...others, schema!]);
  };
  const addResult = ({ facts }: Member, status: number | string | undefined, description: string): void => {
    const { shape, mayBeEmpty } = (facts?.[WEB] ?? {}) as Partial<ResultFacts>;
    const { whole, item } = shape ? writtenOf(shape) : { whole: undefined, item: undefined };
    if (mayBeEmpty) add(status ?? 204, status ? description : 'No content');
    if (shape || !mayBeEmpty) add(status ?? 200, description);
    if (whole) add(status ?? 200, description, 'application/json', schemas.of(whole));
    if (item) {
      add(status ?? 200, description, 'text/event-stream', {
        type: 'string',
        description: 'The data of each event is JSON.',
        contentSchema: schemas.of(item),
      });
    }
  };
  const addProblem = (status: number | string, description: string): void =>
    add(status, description, 'application/problem+json', reference('Problem'));
  addResult(route.member, route.status, 'The result');
  if (route.sources.some((source) => 'shape' in source)) addProblem(400, 'The request is not valid');
  if (needsToken) addProblem(401, 'The token is missing or not valid');
  addProblem('default', 'A problem');
  for (const { member, status, type } of catchesFor(route, apiOf(plan).catches)) {
    // Without a status of its own it may set any, in place of those above too.
    const statuses = status
      ? [status]
      : ['default', ...(type === runtimeId('HttpError') ? [400, 401].filter((one) => byStatus.has(one)) : [])];
    for (const one of statuses) addResult(member, one, member.summary ?? nameOfId(type));
  }
  const written = [...byStatus].map(([status, { description, content }]) => {
    const types = [...content].map(([type, all]) => [type, { schema: all.length === 1 ? all[0] : { anyOf: all } }]);
    return [status, { description, ...(types.length > 0 && { content: Object.fromEntries(types) }) }];
  });
  return Object.fromEntries(written);
}

/** `segments` are those of its path in the document. */
function operationOf(
  plan: Plan,
  route: Route,
  segments: readonly string[],
  tokens: readonly Token[],
  schemas: Schemas,
): Json {
  const { node, member, sources } = route;
  const body = sources.find((source) => source.in === 'body') as Extract<Source, { shape: Shape }> | undefined;
  const hasFile = body && shapesIn(body.shape).some(({ shape }) => shape.kind === 'file');
  const renamed = (name: string): string => segments[route.segments.indexOf(`:${name}`)]!.slice(1);
  const needed = tokens.filter(({ optional }) => !optional);
  const security = [...new Set((needed.length ? needed : tokens).map(({ scheme }) => scheme))].map((scheme) => ({
    [scheme]: [],
  }));
  return {
    tags: [node.component.label],
    ...(member.summary && { summary: member.summary }),
    ...(tokens.length > 0 && { security: needed.length ? security : [{}, ...security] }),
    parameters: sources.flatMap((source) => parametersOf(source, schemas, renamed)),
    ...(body && {
      requestBody: {
        ...described(body.summary),
        required: !body.optional,
        content: { [hasFile ? 'multipart/form-data' : 'application/json']: { schema: schemas.of(body.shape) } },
      },
    }),
    responses: responsesOf(plan, route, tokens.length > 0, schemas),
  };
}

/** The OpenAPI 3.1 document of a container's routes. */
export function openApiOf(plan: Plan, info: { title: string; version: string }): Json {
  const schemas = new Schemas();
  const paths: Record<string, Json> = {};
  const [ids, schemes] = [new Set<string>(), new Set<string>()];
  // Paths that differ only in the names of their values are one.
  const spellings = new Map<string, readonly string[]>();
  const tags = new Map<string, Json>();
  for (const route of apiOf(plan).routes) {
    const { name, label, recipe } = route.node.component;
    const base = name + upperFirst(route.member.name);
    const operationId = ids.has(base) ? base + ids.size : base;
    ids.add(operationId);
    tags.set(label, { name: label, ...described(recipe.kind === 'class' ? recipe.class.summary : undefined) });
    const pattern = route.segments.map((segment) => (isValue(segment) ? ':' : segment)).join('/');
    const segments = spellings.get(pattern) ?? spellings.set(pattern, route.segments).get(pattern)!;
    const path = `/${segments.map((segment) => (isValue(segment) ? `{${segment.slice(1)}}` : segment)).join('/')}`;
    const tokens = tokensOf(plan, route);
    for (const { scheme } of tokens) schemes.add(scheme);
    (paths[path] ??= {})[route.method.toLowerCase()] = {
      operationId,
      ...operationOf(plan, route, segments, tokens, schemas),
    };
  }
  const securitySchemes = Object.fromEntries([...schemes].map((scheme) => [scheme, securityOf(scheme)]));
  const components = { schemas: Object.fromEntries(schemas.named), ...(schemes.size > 0 && { securitySchemes }) };
  // The document is served beside the routes, wherever the app is mounted.
  return { openapi: '3.1.0', info, servers: [{ url: '.' }], tags: [...tags.values()], paths, components };
}
