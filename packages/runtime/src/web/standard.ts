// Standard Schema, the interface that Zod, Valibot and ArkType share.
import { parseBoolean, parseNumber } from '../core/scalars.js';

export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Result = { readonly value?: unknown; readonly issues?: readonly Issue[] | undefined };

export interface StandardSchema {
  readonly '~standard': { validate(value: unknown): Result | Promise<Result> };
}

/** What a schema takes, where that is not text: a kind of value, a list of one, or an object's members. */
export type Takes = 'number' | 'boolean' | 'other' | readonly [Takes] | { readonly [member: string]: Takes };

/** Converts what a query or a form has as text. What does not convert is left for the schema to refuse. */
export function fromText(value: unknown, takes: Takes = 'other'): unknown {
  if (Array.isArray(takes)) return value === undefined ? value : [value].flat().map((item) => fromText(item, takes[0]));
  if (typeof value === 'string') {
    return (
      (takes === 'number' ? parseNumber(value) : undefined) ??
      (takes === 'boolean' ? parseBoolean(value) : undefined) ??
      value
    );
  }
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value)) return value;
  const of = (name: string): Takes | undefined =>
    typeof takes === 'object' && Object.hasOwn(takes, name) ? (takes as Record<string, Takes>)[name] : undefined;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, fromText(member, of(name))]));
}

export const pathOf = ({ path = [] }: Issue): string[] =>
  Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
