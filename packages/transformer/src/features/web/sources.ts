import {
  argumentsOf,
  isDeclared,
  LOST_SHAPE,
  problemAt,
  runtimeId,
  shapesIn,
  stringLiteral,
  withConverters,
  withoutNull,
  withoutNullish,
  type Model,
  type Parameter,
  type Report,
  type Shape,
  type TypeRef,
} from '../../extension/index.js';
import { checkInput, withDefaults } from './inputs.js';

export const WEB = 'web';
export const EXCHANGE = runtimeId('Exchange');
export const INJECTED = runtimeId('Injected');
export const BEARER = runtimeId('Bearer');
export const REQUEST = 'global#Request';

type Part = 'path' | 'query' | 'header' | 'cookie' | 'body';

export interface ParameterFacts {
  readonly shape: Shape;
  readonly summary: string;
}

export interface ResultFacts {
  readonly shape: Shape | undefined;
  readonly mayBeEmpty: boolean;
  /** For an interceptor's method: a type that it may give, and that is no response. */
  readonly stray?: string;
}

/** A `Bearer` that something takes. `scheme` is empty where it is not a word. */
export interface Token {
  readonly scheme: string;
  readonly optional: boolean;
}

export const tokenOf = (type: TypeRef, optional: boolean): Token => ({
  scheme: /^[a-z][\w.-]*$/i.exec(stringLiteral(argumentsOf(type, BEARER)![0]) ?? '')?.[0] ?? '',
  optional,
});

export const NO_SCHEME = ['the scheme of this Bearer is not a word.', "Write it like Bearer<'Token'>."] as const;

/** Where a handler's parameter comes from. A body, or a query that is an object, has no name. */
export type Source =
  | { readonly in: 'exchange' | 'request' | 'injected' }
  | ({ readonly in: 'bearer' } & Token)
  | (ParameterFacts & {
      readonly in: Part;
      readonly name: string | undefined;
      readonly optional: boolean;
    });

/** The source of a parameter. One that has none is reported, and gets the request. */
export function sourceOf(parameter: Parameter, segments: readonly string[], model: Model, report: Report): Source {
  const { name, place } = parameter;
  const invalid = (message: string, fix: string): Source => {
    report(problemAt('invalid-route', place, message, fix));
    return { in: 'request' };
  };
  const { type, hasUndefined } = withoutNullish(parameter.type);
  if (isDeclared(type, EXCHANGE)) return { in: 'exchange' };
  if (isDeclared(type, REQUEST)) return { in: 'request' };
  if (isDeclared(type, INJECTED)) return { in: 'injected' };
  const isOptional = Boolean(parameter.optional) || hasUndefined;
  if (isDeclared(type, BEARER)) {
    const token = tokenOf(type, isOptional);
    return token.scheme ? { in: 'bearer', ...token } : invalid(...NO_SCHEME);
  }
  const wrapper = ['Query', 'Body', 'Header', 'Cookie'].find((one) => isDeclared(type, runtimeId(one)));
  if (!wrapper && !segments.includes(`:${name}`)) {
    const fix = `Add :${name} to the path, or make it a Query, Body, Header, Cookie, Bearer or Injected.`;
    return invalid(`the parameter '${name}' is not in the path /${segments.join('/')}.`, fix);
  }

  const part = (wrapper?.toLowerCase() ?? 'path') as Part;
  const args = argumentsOf(type, runtimeId(wrapper ?? '')) ?? [];
  const read = (parameter.facts?.[WEB] ?? { shape: LOST_SHAPE, summary: '' }) as ParameterFacts;
  const facts = {
    ...read,
    shape: read.shape.schema ? read.shape : withDefaults(withConverters(read.shape, model), model),
  };
  const key = keyOf(part, name, args, facts.shape);
  if (key === '') return invalid(`'${name}' does not name a ${part}.`, `Write it like ${wrapper}<'x-name'>.`);
  if (!checkInput(parameter, facts.shape, part, key !== undefined, model, report)) return { in: 'request' };
  const isOptionalInside = args.slice(-1).some((inner) => withoutNullish(inner).hasUndefined);
  return { ...facts, in: part, name: key, optional: isOptional || isOptionalInside };
}

/** The name that a value goes by in its part of the request. It is empty where a header or cookie has no valid one. */
function keyOf(part: Part, name: string, args: readonly TypeRef[], shape: Shape): string | undefined {
  if (part === 'header' || part === 'cookie') {
    return /^[\w!#$%&'*+.^`|~-]+$/.exec(stringLiteral(args[0]) ?? '')?.[0] ?? '';
  }
  const { kind } = withoutNull(shape);
  // A schema may take an object of a kind that Prewire could not check by itself.
  const isWhole =
    kind === 'object' ||
    (shape.schema && shapesIn(shape).some(({ shape: one }) => /^(object|record|unsupported)$/.test(one.kind)));
  return part === 'body' || (part === 'query' && isWhole) ? undefined : name;
}
