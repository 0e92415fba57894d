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
  | { readonly kind: 'object'; readonly name?: string; readonly members: readonly ShapeMember[] }
  /** The object that lies `up` objects further out: 0 is the nearest. */
  | { readonly kind: 'recursion'; readonly up: number }
  | { readonly kind: 'unsupported'; readonly text: string };

export interface ShapeMember {
  readonly name: string;
  readonly shape: Shape;
  readonly optional?: boolean;
  readonly summary?: string;
}

/** A shape and every shape in it, each with the path of members that leads to it. */
export function shapesIn(shape: Shape, path = ''): { shape: Shape; path: string }[] {
  const inner =
    shape.kind === 'object'
      ? shape.members.flatMap((member) => shapesIn(member.shape, path ? `${path}.${member.name}` : member.name))
      : 'of' in shape
        ? [shape.of].flat().flatMap((part) => shapesIn(part, path))
        : [];
  return [{ shape, path }, ...inner];
}

/** A shape in a few words. */
export function showShape(shape: Shape): string {
  if (shape.kind === 'choice') return (shape.names ?? shape.values).join(' | ');
  if (shape.kind === 'union') return shape.of.map(showShape).join(' | ');
  if (shape.kind === 'tuple') return `[${shape.of.map(showShape).join(', ')}]`;
  if (shape.kind === 'array' || shape.kind === 'record')
    return `${shape.kind === 'array' ? 'list' : 'map'} of ${showShape(shape.of)}`;
  return shape.kind === 'object' ? `{ ${shape.members.map(({ name }) => name).join(', ')} }` : shape.kind;
}
