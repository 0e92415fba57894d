import { member, quote, template, type SourceFile } from '../../extension/index.js';
import { STATEMENT, type Bound, type Query } from './query.js';
import { RUNTIME } from './rows.js';
import { holesIn, type Group, type Hole, type Piece } from './statement.js';

const follow = (start: string, path: Bound['path']): string =>
  path.reduce(
    (holder, { name, mayLackHolder }) =>
      holder + member('', name).replace(/^\.?/, (dot) => (mayLackHolder ? '?.' : dot)),
    start,
  );

/** Writes one statement as a template literal. `parameters` are the names that its method's parameters have. */
export class Template {
  /** The lists that it inserts. With an empty one there is no statement to run. */
  readonly lists: string[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly query: Query,
    private readonly parameters: readonly string[],
    private readonly label: string,
  ) {}

  write(pieces: readonly Piece[] = this.query.pieces): string {
    const [parts, values] = [[''], [] as string[]];
    const add = (piece: Piece): void => {
      if (typeof piece === 'string') return void (parts[parts.length - 1] += piece);
      if (piece.kind === 'row' && !this.listOf(piece)) return piece.pieces.forEach(add);
      const isList = piece.kind === 'hole' && (piece.role === 'in' || piece.role === 'not in');
      if (isList) add(`${piece.role} (`);
      values.push(piece.kind === 'hole' ? this.hole(piece) : this.group(piece));
      parts.push(isList ? ')' : '');
    };
    pieces.forEach(add);
    return template(parts, values);
  }

  private runtime(name: string): string {
    return this.file.runtime(RUNTIME, name);
  }

  private valueOf({ at, path, listAt }: Bound): string {
    return listAt === undefined
      ? follow(this.parameters[at]!, path)
      : follow(this.file.shared('item'), path.slice(listAt));
  }

  private listOf({ pieces }: Group): string | undefined {
    const bound = holesIn(pieces)
      .map((hole) => this.query.bounds.get(hole)!)
      .find(({ listAt }) => listAt !== undefined);
    return bound && follow(this.parameters[bound.at]!, bound.path.slice(0, bound.listAt));
  }

  private hole(hole: Hole): string {
    const { bounds } = this.query;
    const bound = bounds.get(hole)!;
    const { shape } = bound;
    const plain = this.valueOf(bound);
    if (hole.role === 'test') return `${this.runtime('presence')}(${plain})`;
    if (hole.role === 'order' && shape.kind === 'choice') {
      return `${this.runtime('wordOf')}(${plain}, [${shape.values.map((word) => quote(String(word))).join(', ')}], ${quote(`${this.label}: ${hole.path.join('.')}`)})`;
    }
    const isText = (shape.kind === 'array' ? shape.of : shape).converter ?? shape.kind === 'url';
    const value = isText ? `${this.runtime('textOf')}(${plain})` : plain;
    if (hole.role === 'in' || hole.role === 'not in') return `${this.runtime('each')}(${value})`;
    const uses = [...bounds].filter(([{ role }, other]) => role === 'value' && this.valueOf(other) === plain);
    return uses.length > 1 && bound.listAt === undefined && shape.id !== STATEMENT
      ? `${this.runtime('shared')}(${quote(plain)}, ${value})`
      : value;
  }

  private group(group: Group): string {
    const part = this.runtime('part');
    if (group.kind === 'row') {
      const list = this.listOf(group)!;
      this.lists.push(list);
      return `${this.runtime('rowsOf')}(${list} ?? [], (${this.file.shared('item')}) => ${part}${this.write(group.pieces)})`.replace(
        ' ?? []',
        holesIn(group.pieces).some((hole) => this.query.bounds.get(hole)!.mayBeUndefined) ? ' ?? []' : '',
      );
    }
    // A clause inside it drops out on its own.
    const own = holesIn(group.pieces.filter((piece) => typeof piece === 'string' || piece.kind !== 'clause'));
    const bounds = (own.length ? own : holesIn(group.pieces))
      .map((hole) => this.query.bounds.get(hole)!)
      .filter(({ mayBeUndefined }) => mayBeUndefined);
    const tests = [...new Set(bounds.map((bound) => `${this.valueOf(bound)} === undefined`))];
    return `${tests.join(own.length ? ' || ' : ' && ') || 'false'} ? ${part}\` \` : ${part}${this.write([' ', ...group.pieces, ' '])}`;
  }
}
