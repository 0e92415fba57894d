import type { Constraints } from '../core/constraints.js';
import { parseBoolean, parseNumber, type SCALARS } from '../core/scalars.js';
import type { Holding } from './records.js';

type Literal = string | number | boolean;

/** What a setting is converted to. The compiler writes it from the declared type. */
export type Form<More = never> =
  | More
  | 'string'
  | keyof typeof SCALARS
  | { readonly choice: readonly Literal[]; readonly names?: readonly string[] }
  | { readonly list: Form<More> }
  | { readonly tuple: readonly Form<More>[] }
  | { readonly record: Form<More> }
  | { readonly object: Readonly<Record<string, Form<More>>> }
  | { readonly union: readonly Form<More>[] }
  | { readonly optional: Form<More> }
  | { readonly nullable: Form<More> }
  | { readonly constrained: Form<More>; readonly by: Constraints }
  /** A `@Converter`, and what errors call its type. */
  | { readonly converter: (text: string) => unknown; readonly name: string }
  /** The object that lies this many objects further out. */
  | { readonly outer: number };

/** What a record of some form holds. */
export function holdingOf(form: Form): Holding {
  if (typeof form === 'string' || 'choice' in form || 'converter' in form) return 'values';
  if ('object' in form) return Object.keys(form.object);
  if ('list' in form || 'tuple' in form) return 'lists';
  if ('record' in form || 'outer' in form) return 'records';
  const inner = [Object.values(form)[0] as Form | Form[]].flat().map(holdingOf);
  return inner.every((one) => one === inner[0])
    ? inner[0]!
    : inner.flatMap((one) => (typeof one === 'string' ? [] : one));
}

/** An exact spelling wins. An enum's member may also be given by its name. */
export function choose({ choice, names = [] }: Extract<Form, { choice: unknown }>, text: string): Literal | undefined {
  const meanings: unknown[] = [text, parseNumber(text), parseBoolean(text)];
  const means = (value: Literal): boolean => meanings.includes(value);
  return choice.find(means) ?? choice[names.findIndex((name) => name.toLowerCase() === text.toLowerCase())];
}
