/** The structure of a data type, for code that converts or validates values of it. */
export type Shape = Structure & Traits;

/** What doc tags demand of a value, as JSON Schema names it. */
export type ValueConstraints = Readonly<Record<string, string | number | boolean>>;

interface Traits {
  /** The declaration that is just this type, for an object, a branded primitive or a class. */
  readonly id?: string;
  readonly constraints?: ValueConstraints;
  /** What is wrong with a doc tag on it. */
  readonly misfit?: string;
  /** A doc tag inside it that has no effect, and where. */
  readonly unchecked?: string;
  /** For a number that is written with a unit. */
  readonly unit?: 'duration' | 'size';
  /** The id of the Standard Schema that takes this shape. */
  readonly schema?: string;
  /** For a class with initial values: whether `new` makes one without arguments. */
  readonly isMadeByNew?: boolean;
  /** For an array in a result: its items come one by one, from an `AsyncIterable`. */
  readonly isStream?: boolean;
  /** For text that a `@Converter` turns into the type `name`. The method is a static one of the class `holder`. */
  readonly converter?: { readonly holder: string; readonly method: string; readonly name: string };
}

type Structure =
  | { readonly kind: 'string' | 'number' | 'boolean' | 'bigint' | 'date' | 'url' | 'file' | 'null' | 'unknown' }
  /** One of some literals. An enum's values also have `names`. */
  | {
      readonly kind: 'choice';
      readonly values: readonly (string | number | boolean)[];
      readonly names?: readonly string[];
    }
  | { readonly kind: 'array' | 'record'; readonly of: Shape }
  | { readonly kind: 'union' | 'tuple'; readonly of: readonly Shape[] }
  | { readonly kind: 'object'; readonly name?: string; readonly members: readonly ShapeMember[] }
  /** The object that lies `up` objects further out: 0 is the nearest. */
  | { readonly kind: 'recursion'; readonly up: number }
  | { readonly kind: 'unsupported'; readonly text: string };

export interface ShapeMember {
  readonly name: string;
  readonly shape: Shape;
  readonly optional?: boolean;
  readonly summary?: string;
  /** It is a class's field with an initial value. */
  readonly hasDefault?: boolean;
  /** It has a decorator of this validation package. */
  readonly checkedBy?: string;
}

/** Stands for a shape that a library's index should hold and does not. */
export const LOST_SHAPE: Shape = { kind: 'unsupported', text: "a type that the library's index lacks" };

/** Stands for a part of a type that is past the limits of reading. */
export const ENDLESS = 'a type that is too large or never ends';

/** A shape and every shape in it, each with the path of members that leads to it. */
export function shapesIn(shape: Shape, path = ''): { shape: Shape; path: string }[] {
  const own = { shape, path };
  if (shape.kind === 'object') {
    return [
      own,
      ...shape.members.flatMap(({ name, shape: inner }) => shapesIn(inner, path ? `${path}.${name}` : name)),
    ];
  }
  return 'of' in shape ? [own, ...[shape.of].flat().flatMap((part) => shapesIn(part, path))] : [own];
}

/** A shape in a few words. */
export function showShape(shape: Shape): string {
  if (shape.converter ?? shape.unit) return shape.converter?.name ?? shape.unit!;
  if (shape.kind === 'choice') return (shape.names ?? shape.values).join(' | ');
  if (shape.kind === 'union') return shape.of.map(showShape).join(' | ');
  if (shape.kind === 'tuple') return `[${shape.of.map(showShape).join(', ')}]`;
  if (shape.kind === 'array' || shape.kind === 'record') {
    return `${shape.kind === 'array' ? 'list' : 'map'} of ${showShape(shape.of)}`;
  }
  return shape.kind === 'object' ? `{ ${shape.members.map(({ name }) => name).join(', ')} }` : shape.kind;
}

/** A shape with `change` applied to it, and then to each part of the result. */
export function mapShape(whole: Shape, change: (shape: Shape) => Shape): Shape {
  const shape = change(whole);
  const inner = (part: Shape): Shape => mapShape(part, change);
  if (shape.kind === 'object') {
    return { ...shape, members: shape.members.map((member) => ({ ...member, shape: inner(member.shape) })) };
  }
  if (shape.kind === 'array' || shape.kind === 'record') return { ...shape, of: inner(shape.of) };
  return shape.kind === 'union' || shape.kind === 'tuple' ? { ...shape, of: shape.of.map(inner) } : shape;
}

export function withoutNull(shape: Shape): Shape {
  if (shape.kind !== 'union') return shape;
  const of = shape.of.filter(({ kind }) => kind !== 'null');
  return of.length === 1 ? of[0]! : { kind: 'union', of };
}

const NARROWEST_FIRST = [
  'choice',
  'number',
  'bigint',
  'boolean',
  'date',
  'url',
  'object',
  'recursion',
  'tuple',
  'string',
  'array',
  'record',
];

const rankOf = ({ kind, converter }: Shape): number => NARROWEST_FIRST.indexOf(converter ? 'url' : kind);

/** The members of a union in the order in which they are tried, since any text is a string. */
export const narrowestFirst = (shapes: readonly Shape[]): Shape[] => [...shapes].sort((a, b) => rankOf(a) - rankOf(b));
