import { member, quote, template, type SourceFile } from '../../extension/index.js';
import { mayDrop, STATEMENT, type Bound, type Query } from './query.js';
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

  write(pieces: readonly Piece[] = this.query.pieces, isInRow = false): string {
    const [parts, values] = [[''], [] as string[]];
    const add = (piece: Piece): void => {
      if (typeof piece === 'string') return void (parts[parts.length - 1] += piece);
      if (piece.kind === 'row' && !this.listOf(piece)) return piece.pieces.forEach(add);
      const isList = piece.kind === 'hole' && (piece.role === 'in' || piece.role === 'not in');
      if (isList) add(`${piece.role} (`);
      if (piece.kind === 'hole') values.push(this.hole(piece));
      else values.push(piece.kind === 'row' ? this.row(piece) : this.clause(piece, isInRow));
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

  /** The list whose items have a value, or else the value itself. */
  private holderOf({ at, path, listAt }: Bound): string {
    return follow(this.parameters[at]!, path.slice(0, listAt));
  }

  private listOf({ pieces }: Group): string | undefined {
    const bound = holesIn(pieces)
      .map((hole) => this.query.bounds.get(hole)!)
      .find(({ listAt }) => listAt !== undefined);
    return bound && this.holderOf(bound);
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

  private row(group: Group): string {
    const list = this.listOf(group)!;
    const isSkipped = this.query.onlyInserts && group.depth === 0;
    if (isSkipped) this.lists.push(list);
    const row = `(${this.file.shared('item')}) => ${this.runtime('part')}${this.write(group.pieces, true)}`;
    return `${this.runtime('rowsOf')}(${list}, ${row}${isSkipped ? '' : `, ${quote(`${this.label}: ${list}`)}`})`;
  }

  private clause({ pieces }: Group, isInRow: boolean): string {
    const part = this.runtime('part');
    // A clause inside it drops out on its own.
    const own = holesIn(pieces.filter((piece) => typeof piece === 'string' || piece.kind !== 'clause'));
    const values = (own.length ? own : holesIn(pieces))
      .map((hole) => this.query.bounds.get(hole)!)
      .filter((bound) => mayDrop(bound, isInRow))
      .map((bound) => (isInRow ? this.valueOf(bound) : this.holderOf(bound)));
    const tests = [...new Set(values)].map((value) => `${value} === undefined`);
    return `${tests.join(own.length ? ' || ' : ' && ') || 'false'} ? ${part}\` \` : ${part}${this.write([' ', ...pieces, ' '], isInRow)}`;
  }
}
