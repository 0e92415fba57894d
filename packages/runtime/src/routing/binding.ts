import type { Context } from 'hono';
import { getCookie } from 'hono/cookie';
import { HttpError, type FieldFault } from '../web/http-error.js';
import { nest } from './body.js';
import type { OpenExchange } from './exchange.js';
import { compile, MAX_FAULTS, type Findings, type Form } from './validate.js';

/** Where one parameter of a handler comes from. A query with no name is the whole query. */
export type Source =
  | { readonly in: 'exchange' | 'request' }
  | { readonly in: FieldFault['in']; readonly name?: string; readonly form: Form };

export type Body = { readonly value: unknown; readonly isText: boolean } | undefined;

const MAX_VALUES = 2_000_000;

function readerOf(place: FieldFault['in'], name: string | undefined): (context: Context, body: Body) => unknown {
  if (place === 'body') return (_, body) => body!.value;
  if (place === 'path') return ({ req }) => req.param(name!);
  if (place === 'header') return ({ req }) => req.header(name!);
  if (place === 'cookie') return (context) => getCookie(context, name!);
  if (name === undefined) return ({ req }) => nest(new URL(req.url).searchParams);
  return ({ req }) => {
    const values = req.queries(name);
    return values?.length === 1 ? values[0] : values;
  };
}

/** Makes the function that gives a handler's arguments, or throws one 400 that names every bad field. */
export function binderOf(
  sources: readonly Source[],
): (context: Context, exchange: OpenExchange, body: Body) => unknown[] {
  const steps = sources.map((source) =>
    'form' in source
      ? {
          source,
          read: readerOf(source.in, source.name),
          asText: compile(source.form, true),
          asJson: source.in === 'body' && compile(source.form, false),
        }
      : { source },
  );
  return (context, exchange, body) => {
    const findings: Findings = { faults: [], budget: MAX_VALUES };
    let errors: FieldFault[] | undefined;
    const args = steps.map(({ source, read, asText, asJson }) => {
      if (!read) return source.in === 'exchange' ? exchange : exchange.request;
      const value = (asJson && !body!.isText ? asJson : asText)(read(context, body), findings, 0);
      if (findings.faults.length === 0) return value;
      const prefix = source.name === undefined ? [] : [source.name];
      (errors ??= []).push(
        ...findings.faults
          .splice(0)
          .map(({ path, message }) => ({ in: source.in, field: [...prefix, ...path].join('.'), message })),
      );
      return undefined;
    });
    if (errors) throw new HttpError(400, 'The request is not valid.', errors.slice(0, MAX_FAULTS));
    return args;
  };
}
