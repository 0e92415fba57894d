import {
  block,
  declared,
  key,
  quote,
  tall,
  withoutNull,
  type Shape,
  type ShapeMember,
  type SourceFile,
} from '../../extension/index.js';

export const RUNTIME = 'data/generated';

/** The method of the runtime's `Row` that converts a column to a shape. */
function readerOf(shape: Shape): string {
  const { kind } = withoutNull(shape);
  if (['string', 'number', 'bigint', 'boolean', 'date'].includes(kind)) return kind;
  return ['object', 'array', 'record', 'tuple'].includes(kind) ? 'json' : 'value';
}

/** Writes the functions that turn rows into results. A type that can be imported has one of its own. */
export class Rows {
  readonly functions: string[] = [];
  private readonly names = new Map<string, string>();

  constructor(private readonly file: SourceFile) {}

  /** The expression for the function that converts one row. */
  converterOf(shape: Shape): string {
    const { file } = this;
    const row = file.shared('row');
    if (shape.kind !== 'object') return `(${row}) => ${row}.${readerOf(shape)}()`;
    const { id, name, members } = shape;
    if (id === undefined || !file.canWrite(declared(id))) return `(${row}) => (${this.literalOf(members, '')})`;
    if (!this.names.has(id)) {
      const type = file.type(declared(id));
      this.names.set(id, file.local(`to ${name}`));
      const head = `function ${this.names.get(id)}(${row}: ${file.runtime(RUNTIME, 'Row', false)}): ${type}`;
      this.functions.push(`${head} ${block([`return ${this.literalOf(members, `<${type}>`)};`])}`);
    }
    return this.names.get(id)!;
  }

  private literalOf(members: readonly ShapeMember[], typeArguments: string): string {
    const row = this.file.shared('row');
    const lines = members.map(({ name, shape, optional }) => {
      const value = `${row}.${readerOf(shape)}(${quote(name)})`;
      return `${key(name)}: ${optional ? `${row}.has(${quote(name)}) ? ${value} : undefined` : value}`;
    });
    const literal = tall('{', lines, '}');
    return members.some(({ optional }) => optional)
      ? `${this.file.runtime(RUNTIME, 'withoutUndefined')}${typeArguments}(${literal})`
      : literal;
  }
}
