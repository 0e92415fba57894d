import { ts } from 'ts-morph';
import { groupBy } from '../../model/groups.js';
import { upperFirst } from '../../model/spelling.js';
import { RUNTIME } from '../../model/type-ref.js';
import { findAll } from '../source/syntax.js';
import { closeGaps, removal, spliced, startWithComments, type Splice } from './splices.js';
import type { Style } from './style.js';
import { parse } from './tidy.js';

interface Import {
  /** A path, or a package. */
  readonly from: string;
  readonly name: string;
  /** What it is best called here. */
  readonly like: string;
  isValue: boolean;
}

const PLACEHOLDER = /__prewire(\d+)__/g;

/** The changes to one file, as stretches of its text, so that everything else keeps its formatting. */
export class FileDraft {
  readonly text: string;
  private readonly splices: Splice[] = [];
  private readonly imports: Import[] = [];
  private readonly loads = new Set<string>();
  private readonly declarations: string[] = [];

  /** `resolve` gives the path that a specifier leads to from here. */
  constructor(
    readonly path: string,
    readonly source: ts.SourceFile | undefined,
    private readonly style: Style,
    private readonly resolve: (specifier: string) => string | undefined,
  ) {
    this.text = source?.text ?? '';
  }

  /** Stands for an export of another module. Its name here is chosen last, when the old imports have gone. */
  use(from: string, name: string, isValue = true, like = name): string {
    if (from === this.path) return like;
    let index = this.imports.findIndex((one) => one.from === from && one.name === name);
    if (index < 0) index = this.imports.push({ from, name, like, isValue }) - 1;
    this.imports[index]!.isValue ||= isValue;
    const own = this.ownName(from, name, isValue);
    return own ?? `__prewire${index}__`;
  }

  runtime(name: string, isValue = true): string {
    return this.use(RUNTIME, name, isValue);
  }

  /** Imports a module for its effect, unless a value of it is imported anyway. */
  load(path: string): void {
    this.loads.add(path);
  }

  splice(start: number, end: number, text: string): void {
    if (!this.splices.some((one) => one[0] === start && one[1] === end && one[2] === text)) {
      this.splices.push([start, end, text]);
    }
  }

  replace(node: ts.Node, text: string): void {
    this.splice(node.getStart(), node.end, text);
  }

  /** A statement's comment goes with it. */
  remove(node: ts.Node): void {
    this.splice(...removal(node, ts.isStatement(node) ? startWithComments(node) : node.getStart()));
  }

  /** What parts a node from one that is put before or after it. */
  gapAt(node: ts.Node): string {
    const lead = /(\r?\n|^)([ \t]*)$/.exec(this.text.slice(Math.max(0, node.getStart() - 200), node.getStart()));
    return lead ? this.style.newLine + lead[2] : ' ';
  }

  before(node: ts.Node, text: string): void {
    this.splice(node.getStart(), node.getStart(), text + this.gapAt(node));
  }

  /** Adds declarations before a statement of the file, or else at its end. */
  declare(code: string, statement?: ts.Node): void {
    const text = this.style.format(code);
    if (!statement) return void this.declarations.push(text);
    const at = startWithComments(statement);
    this.splice(at, at, text + this.style.newLine.repeat(2));
  }

  /** The text with its changes, and with placeholders still in it. */
  changed(): string {
    const { newLine } = this.style;
    const text = spliced(this.text, closeGaps(this.text, this.splices));
    return this.declarations.length
      ? [text.trimEnd(), ...this.declarations].filter(Boolean).join(newLine.repeat(2)) + newLine
      : text;
  }

  /** Names the placeholders that are left in a text, and imports them. New imports go last, so the old ones load as they did. */
  withImports(text: string): string {
    const file = parse(this.path, text);
    const isName = (node: ts.Node): node is ts.Identifier =>
      ts.isIdentifier(node) &&
      !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node) &&
      !((ts.isPropertyAssignment(node.parent) || ts.isClassElement(node.parent)) && node.parent.name === node);
    const taken = new Set(findAll(file, isName).map((name) => name.text));
    const locals = new Map<Import, string>();
    for (const [, index] of text.matchAll(PLACEHOLDER)) {
      const one = this.imports[Number(index)]!;
      let local = one.like;
      for (let count = 1; !locals.has(one) && taken.has(local); count++) {
        local = count === 1 ? renamed(one) : one.like + count;
      }
      if (!locals.has(one)) taken.add(locals.set(one, local).get(one)!);
    }
    const groups = groupBy(locals, ([{ from }]) => from);
    const lines = [...groups]
      .toSorted(([a], [b]) => Number(isPath(a)) - Number(isPath(b)))
      .flatMap(([from, list]) => this.importsOf(from, list));
    for (const path of this.loads) {
      if (!groups.get(path)?.some(([{ isValue }]) => isValue)) lines.push(`import ${this.specifierOf(path)}`);
    }
    const { newLine, semicolon } = this.style;
    const block = lines.map((line) => line + semicolon).join(newLine);
    const head = file.statements.findIndex(ts.isClassDeclaration);
    const last = file.statements.slice(0, head < 0 ? undefined : head).findLast(ts.isImportDeclaration);
    const first = file.statements.find((one) => !(ts.isExpressionStatement(one) && ts.isStringLiteral(one.expression)));
    const at = last
      ? last.end + /^[ \t]*\/\/.*|^/.exec(text.slice(last.end))![0].length
      : ((first && (first.pos === 0 && text.startsWith('/**') ? 0 : startWithComments(first))) ?? 0);
    const whole = block ? spliced(text, [[at, at, last ? newLine + block : block + newLine.repeat(2)]]) : text;
    return whole.replace(PLACEHOLDER, (_, index: string) => locals.get(this.imports[Number(index)]!)!);
  }

  private importsOf(from: string, list: readonly (readonly [Import, string])[]): string[] {
    const specifier = this.specifierOf(from);
    const isAlone = ({ name }: Import): boolean => name === '*' || name === 'default';
    const named = list.filter(([one]) => !isAlone(one)).toSorted(([a], [b]) => a.name.localeCompare(b.name, 'en'));
    const isTypes = named.every(([{ isValue }]) => !isValue);
    const items = named.map(
      ([{ name, isValue }, local]) =>
        `${isValue || isTypes ? '' : 'type '}${name}${local === name ? '' : ` as ${local}`}`,
    );
    return [
      ...list
        .filter(([one]) => isAlone(one))
        .map(
          ([{ name, isValue }, local]) =>
            `import ${isValue ? '' : 'type '}${name === '*' ? '* as ' : ''}${local} from ${specifier}`,
        ),
      ...(items.length ? [`import ${isTypes ? 'type ' : ''}{ ${items.join(', ')} } from ${specifier}`] : []),
    ];
  }

  private specifierOf(from: string): string {
    return this.style.quote(isPath(from) ? this.style.specifier(from, this.path) : from);
  }

  /** The name under which the file imports something already. */
  private ownName(from: string, name: string, isValue: boolean): string | undefined {
    const isFrom = ({ moduleSpecifier }: ts.ImportDeclaration): boolean => {
      const { text } = moduleSpecifier as ts.StringLiteral;
      return text === from || this.resolve(text) === from;
    };
    const specifiers = this.source?.statements
      .filter(ts.isImportDeclaration)
      .filter(isFrom)
      .flatMap((node) => findAll(node, ts.isImportSpecifier));
    return specifiers?.find(
      (one) => (one.propertyName ?? one.name).text === name && !(isValue && ts.isTypeOnlyImportDeclaration(one)),
    )?.name.text;
  }
}

const isPath = (from: string): boolean => /^(\/|[a-z]:\/)/i.test(from);

function renamed({ like, from }: Import): string {
  if (from !== RUNTIME && !from.startsWith(`${RUNTIME}/`) && like !== 'components') return `${like}1`;
  return (like === upperFirst(like) ? 'Prewire' : 'prewire') + upperFirst(like);
}
