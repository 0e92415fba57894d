import {
  argumentsOf,
  isDeclared,
  LOST_SHAPE,
  problemAt,
  runtimeId,
  shapesIn,
  stringLiteral,
  withoutNull,
  withoutNullish,
  type Parameter,
  type Report,
  type Shape,
  type TypeRef,
} from '../../extension/index.js';

export const WEB = 'web';
export const EXCHANGE = runtimeId('Exchange');
export const REQUEST = 'global#Request';

type Part = 'path' | 'query' | 'header' | 'cookie' | 'body';

export interface ParameterFacts {
  readonly shape: Shape;
  readonly summary: string;
}

export interface ResultFacts {
  readonly shape: Shape | undefined;
  readonly mayBeEmpty: boolean;
}

/** Where a handler's parameter comes from. A body, or a query that is an object, has no name. */
export type Source =
  | { readonly in: 'exchange' | 'request' }
  | (ParameterFacts & {
      readonly in: Part;
      readonly name: string | undefined;
      readonly optional: boolean;
    });

/** The source of a parameter. One that has none is reported, and gets the request. */
export function sourceOf(parameter: Parameter, segments: readonly string[], report: Report): Source {
  const { name, place } = parameter;
  const invalid = (message: string, fix: string): Source => {
    report(problemAt('invalid-route', place, message, fix));
    return { in: 'request' };
  };
  const { type, hasUndefined } = withoutNullish(parameter.type);
  if (isDeclared(type, EXCHANGE)) return { in: 'exchange' };
  if (isDeclared(type, REQUEST)) return { in: 'request' };
  const wrapper = ['Query', 'Body', 'Header', 'Cookie'].find((one) => isDeclared(type, runtimeId(one)));
  if (!wrapper && !segments.includes(`:${name}`)) {
    const fix = `Add :${name} to the path, or make it a Query, Body, Header or Cookie.`;
    return invalid(`the parameter '${name}' is not in the path /${segments.join('/')}.`, fix);
  }

  const part = (wrapper?.toLowerCase() ?? 'path') as Part;
  const args = argumentsOf(type, runtimeId(wrapper ?? '')) ?? [];
  const facts = (parameter.facts?.[WEB] ?? { shape: LOST_SHAPE, summary: '' }) as ParameterFacts;
  const key = keyOf(part, name, args, facts.shape);
  if (key === '') return invalid(`'${name}' does not name a ${part}.`, `Write it like ${wrapper}<'x-name'>.`);
  const unfit = unfitPart(facts.shape, part, key !== undefined);
  if (unfit) {
    const fix =
      'Use strings, numbers, booleans, literals, Date and URL, and in a body also files, arrays and interfaces.';
    return invalid(
      `'${[name, unfit.path].filter(Boolean).join('.')}' cannot be validated, because it is ${unfit.what}.`,
      fix,
    );
  }
  const isOptionalInside = args.slice(-1).some((inner) => withoutNullish(inner).hasUndefined);
  return { ...facts, in: part, name: key, optional: Boolean(parameter.optional) || hasUndefined || isOptionalInside };
}

/** The name that a value goes by in its part of the request. It is empty where a header or cookie has no valid one. */
function keyOf(part: Part, name: string, args: readonly TypeRef[], shape: Shape): string | undefined {
  if (part === 'header' || part === 'cookie') {
    return /^[\w!#$%&'*+.^`|~-]+$/.exec(stringLiteral(args[0]) ?? '')?.[0] ?? '';
  }
  return part === 'body' || (part === 'query' && withoutNull(shape).kind === 'object') ? undefined : name;
}

function unfitPart(whole: Shape, part: Part, isFlat: boolean): { path: string; what: string } | undefined {
  for (const { shape, path } of shapesIn(whole)) {
    if (shape.kind === 'unsupported') return { path, what: shape.text };
    if (shape.kind === 'file' && part !== 'body') return { path, what: `a file in the ${part}` };
    if (isFlat && shape.kind === 'object') return { path, what: `an object in the ${part}` };
    if (isFlat && shape.kind === 'record') return { path, what: `a record in the ${part}` };
  }
  return undefined;
}
