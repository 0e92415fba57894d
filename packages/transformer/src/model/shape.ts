/** The structure of a data type, for code that converts or validates values of it. */
export type Shape =
  | { readonly kind: 'string' | 'number' | 'boolean' | 'bigint' | 'date' | 'url' | 'file' | 'null' | 'unknown' }
  /** One of some literals. An enum's values also have `names`. */
  | {
      readonly kind: 'choice';
      readonly values: readonly (string | number | boolean)[];
      readonly names?: readonly string[];
    }
  | { readonly kind: 'array' | 'record'; readonly of: Shape }
  | { readonly kind: 'union' | 'tuple'; readonly of: readonly Shape[] }
  /** `id` is the declaration that has just these members, if there is one. */
  | { readonly kind: 'object'; readonly name?: string; readonly id?: string; readonly members: readonly ShapeMember[] }
  /** The object that lies `up` objects further out: 0 is the nearest. */
  | { readonly kind: 'recursion'; readonly up: number }
  | { readonly kind: 'unsupported'; readonly text: string };

export interface ShapeMember {
  readonly name: string;
  readonly shape: Shape;
  readonly optional?: boolean;
  readonly summary?: string;
}

/** Stands for a shape that a library's index should hold and does not. */
export const LOST_SHAPE: Shape = { kind: 'unsupported', text: "a type that the library's index lacks" };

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
  if (shape.kind === 'choice') return (shape.names ?? shape.values).join(' | ');
  if (shape.kind === 'union') return shape.of.map(showShape).join(' | ');
  if (shape.kind === 'tuple') return `[${shape.of.map(showShape).join(', ')}]`;
  if (shape.kind === 'array' || shape.kind === 'record') {
    return `${shape.kind === 'array' ? 'list' : 'map'} of ${showShape(shape.of)}`;
  }
  return shape.kind === 'object' ? `{ ${shape.members.map(({ name }) => name).join(', ')} }` : shape.kind;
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

/** The members of a union in the order in which they are tried, since any text is a string. */
export const narrowestFirst = (shapes: readonly Shape[]): Shape[] =>
  [...shapes].sort((a, b) => NARROWEST_FIRST.indexOf(a.kind) - NARROWEST_FIRST.indexOf(b.kind));
