import type { Component } from './component.js';
import type { Model } from './model.js';
import type { TypeRef } from './type-ref.js';

/** A component's `key` option. */
export const keyOption = ({ options }: Component): string | number | undefined =>
  options.get('key') as string | number | undefined;

/** The keys that a type allows, each as `string`, `number` or a literal. A type that is no key allows none. */
export function keysOf(type: TypeRef, model: Model): readonly string[] {
  if (type.kind === 'primitive') return /^(string|number|".*|-?\d.*(?<!n))$/s.test(type.text) ? [type.text] : [];
  if (type.kind === 'union' || type.kind === 'intersection') return type.args.flatMap((part) => keysOf(part, model));
  return (type.kind === 'declared' && model.declarations[type.id]?.keys) || [];
}
