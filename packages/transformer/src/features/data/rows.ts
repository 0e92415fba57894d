import {
  array,
  block,
  call,
  declared,
  key,
  narrowestFirst,
  quote,
  tall,
  withoutNull,
  writeConstant,
  writeConverter,
  type Shape,
  type ShapeMember,
  type SourceFile,
} from '../../extension/index.js';

export const RUNTIME = 'data/generated';

type ObjectShape = Extract<Shape, { kind: 'object' }>;

/** The functions of the objects that lie around a shape, outermost first. One that is written in place has none. */
type Outer = readonly (string | undefined)[];

/** The members of an object that are lists of objects, also inside its nested objects. A join may fill them. */
function listsIn({ members }: ObjectShape): string[] {
  return members.flatMap(({ name, shape: whole }) => {
    const shape = withoutNull(whole);
    if (shape.kind === 'object') return listsIn(shape).map((inner) => `${name}.${inner}`);
    return shape.kind === 'array' && shape.of.kind === 'object' ? [name] : [];
  });
}

const ifAny = (names: readonly string[]): string[] => (names.length ? [array(names.map(quote))] : []);

/** Writes the functions that turn rows into results. A type that can be imported has one of its own. */
export class Rows {
  readonly functions: string[] = [];
  private readonly names = new Map<string, string>();

  constructor(private readonly file: SourceFile) {}

  /** The function that converts one row, and the lists that may spread a result over several. */
  argumentsFor(whole: Shape): string[] {
    const shape = withoutNull(whole);
    return shape.kind === 'object' ? [this.converterOf(shape, []), ...ifAny(listsIn(shape))] : [this.reader(whole, [])];
  }

  private get row(): string {
    return this.file.shared('row');
  }

  private reader(shape: Shape, outer: Outer): string {
    return `(${this.row}) => ${this.read(shape, [], outer)}`;
  }

  /** The expression for a member, or without one for the only value. */
  private read(shape: Shape, member: readonly string[], outer: Outer): string {
    const { row, file } = this;
    const using = (method: string, ...args: string[]): string => call(`${row}.${method}`, [...args, ...member]);
    const of = (part: Shape): string => this.reader(part, outer);
    if (shape.converter) return using('converted', writeConverter(file, shape.converter), quote(shape.converter.name));
    switch (shape.kind) {
      case 'choice':
        return using('choice', writeConstant(file, shape.values));
      case 'union': {
        const present = withoutNull(shape);
        if (shape.of.some(({ kind }) => kind === 'null')) {
          return `${using('isNull')} ? null : ${this.read(present, member, outer)}`;
        }
        return using('oneOf', array(narrowestFirst(shape.of).map(of)));
      }
      case 'array':
        return shape.of.kind === 'object' && member.length
          ? call(`${row}.objects`, [this.converterOf(shape.of, outer), ...member, ...ifAny(listsIn(shape.of))])
          : using('list', of(shape.of));
      case 'tuple':
        return using('list', array(shape.of.map(of)));
      case 'record':
        return using('record', of(shape.of));
      case 'object':
        return using('object', this.converterOf(shape, outer));
      case 'recursion':
        return outer.at(-1 - shape.up) ? using('object', outer.at(-1 - shape.up)!) : using('json');
      default:
        return using(['unknown', 'unsupported', 'file', 'null'].includes(shape.kind) ? 'value' : shape.kind);
    }
  }

  private converterOf({ id, name, members }: ObjectShape, outer: Outer): string {
    const { file, row } = this;
    const parameter = members.length ? row : `_${row}`;
    if (id === undefined || !file.canWrite(declared(id))) {
      return `(${parameter}) => (${this.literalOf(members, '', [...outer, undefined])})`;
    }
    if (!this.names.has(id)) {
      const [type, own] = [file.type(declared(id)), file.local(`to ${name}`)];
      this.names.set(id, own);
      const head = `function ${own}(${parameter}: ${file.runtime(RUNTIME, 'Row', false)}): ${type}`;
      this.functions.push(`${head} ${block([`return ${this.literalOf(members, `<${type}>`, [...outer, own])};`])}`);
    }
    return this.names.get(id)!;
  }

  private literalOf(members: readonly ShapeMember[], typeArguments: string, outer: Outer): string {
    const lines = members.map(({ name, shape, optional }) => {
      if (!optional) return `${key(name)}: ${this.read(shape, [quote(name)], outer)}`;
      const present = withoutNull(shape);
      const nested = present.kind === 'array' ? present.of : present;
      const required =
        nested.kind === 'object'
          ? [array(nested.members.filter((one) => !one.optional).map((one) => quote(one.name)))]
          : [];
      return `${key(name)}: ${call(`${this.row}.has`, [quote(name), ...required])} ? ${this.read(present, [quote(name)], outer)} : undefined`;
    });
    const literal = tall('{', lines, '}');
    return members.some(({ optional }) => optional)
      ? `${this.file.runtime(RUNTIME, 'withoutUndefined')}${typeArguments}(${literal})`
      : literal;
  }
}
