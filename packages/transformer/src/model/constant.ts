import type { Constant } from './model.js';

type Tagged = Exclude<Constant, string | number | boolean | null | readonly Constant[]>;

export const isList = (value: Constant | undefined): value is readonly Constant[] => Array.isArray(value);

export function tagged(value: Constant | undefined): Tagged | undefined {
  return typeof value === 'object' && value !== null && !isList(value) ? value : undefined;
}

/** The members of an object literal, less those that are `undefined`. Anything else has none. */
export function entriesOf(value: Constant | undefined): Map<string, Constant> {
  const object = tagged(value);
  const entries = object?.kind === 'object' ? object.entries : [];
  return new Map(entries.filter(([, member]) => !isUndefined(member)));
}

export function isUndefined(value: Constant | undefined): boolean {
  const literal = tagged(value);
  return value === undefined || (literal?.kind === 'literal' && literal.code === 'undefined');
}

/** The id of the class or other value that a constant names. */
export function referenceId(value: Constant | undefined): string | undefined {
  const reference = tagged(value);
  return reference?.kind === 'reference' ? reference.id : undefined;
}

/** A constant and everything in it. */
export function partsOf(value: Constant): Constant[] {
  const inner = isList(value) ? value : [...entriesOf(value).values()];
  return [value, ...inner.flatMap(partsOf)];
}

/** The source text of the first part that could not be worked out. */
export function unknownPart(value: Constant): string | undefined {
  for (const part of partsOf(value).map(tagged)) if (part?.kind === 'unknown') return part.text;
  return undefined;
}
