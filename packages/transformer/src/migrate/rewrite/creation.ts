import { ts } from 'ts-morph';
import { isInPlace } from '../decide/code.js';
import { Unmovable } from '../draft/draft.js';
import { namesUsedIn } from '../draft/tidy.js';
import { isInert, isTimeless } from '../source/purity.js';
import {
  contains,
  isAssignment,
  nameOf,
  scopeOf,
  statementsOf,
  textWith,
  topStatementOf,
  wrapped,
} from '../source/syntax.js';
import type { Moment } from '../survey/flow.js';
import type { Binding } from '../survey/model.js';
import type { Survey } from '../survey/survey.js';
import { wordsIn, type Move } from './move.js';
import type { Supplies } from './bodies.js';
import type { Typed } from './signature.js';

/** The one function or file that fills the container, and its statements that do so. */
export function setUpOf(
  survey: Survey,
  bindings: Iterable<Binding>,
): { root: ts.Node; statements: ts.Statement[] } | undefined {
  const moments = [...bindings].filter(({ receiver }) => receiver).map(({ node }) => survey.momentOf(node) as Moment);
  const root = moments[0]?.root;
  if (!root || moments.some((moment) => moment.root !== root)) return undefined;
  return {
    root,
    statements: statementsOf(root).filter(({ pos, end }) =>
      moments.some(({ path: [at = 0] }) => pos < at && at <= end),
    ),
  };
}

/** Makes the Prewire container where the old one was made, and hands it what was bound from local values. */
export class Creation implements Supplies {
  /** What takes the place of each binding's call. */
  readonly leftovers = new Map<Binding, string[]>();
  private readonly supplied = new Map<ts.Node, string>();
  private readonly entries: string[] = [];
  private readonly late: string[] = [];
  private readonly setUp: ReturnType<typeof setUpOf>;
  /** The container can be made once all its values are there. Otherwise they are added to `supply` as they come. */
  private readonly canWait: boolean;

  /** `write` gives an expression as it is once the old container has gone. */
  constructor(
    private readonly move: Move,
    private readonly write: (node: ts.Node) => string,
  ) {
    const { survey } = move;
    this.setUp = survey.creation && setUpOf(survey, move.bindings);
    const { root, statements = [] } = this.setUp ?? {};
    const isEarly = (node: ts.Node): boolean => scopeOf(node) === root && node.pos < statements.at(-1)!.end;
    const isSetUp = (node: ts.Node): boolean =>
      survey.uses.some(({ kind, call }) => kind !== 'lookup' && contains(call.expression, node));
    const isOwn = (node: ts.Node): boolean => contains(wrapped(survey.creation!).parent, node);
    const isPassed = (node: ts.Node): boolean =>
      ts.isCallExpression(node.parent) && statements.includes(node.parent.parent as ts.Statement);
    this.canWait =
      statements.length > 0 &&
      [...survey.touches.handles].filter(isEarly).every((node) => isSetUp(node) || isOwn(node) || isPassed(node));
  }

  value(binding: Binding, value: ts.Node, type: Typed): string {
    const { survey } = this.move;
    const declaration =
      ts.isIdentifier(value) && isTimeless(survey.sources, value) && survey.sources.declarationOf(value);
    if (declaration) return this.variable(binding, declaration, type);
    const name = this.declare(binding, `${wordsIn(binding.qualifier?.value)} ${wordsIn(binding.written)}`, type);
    const local = namesUsedIn(value.getSourceFile()).has(name) ? `${name}Value` : name;
    this.hand(binding, name, this.canWait ? local : this.write(value));
    if (this.canWait) this.leave(binding, `const ${local} = ${this.write(value)}`);
    return name;
  }

  variable(binding: Binding, declaration: ts.Node, type: Typed): string {
    if (!this.supplied.has(declaration)) {
      this.supplied.set(declaration, this.declare(binding, nameOf(declaration), type));
      this.hand(binding, this.supplied.get(declaration)!, nameOf(declaration));
    }
    return this.supplied.get(declaration)!;
  }

  private declare({ node }: Binding, words: string, type: Typed): string {
    const { attempt, survey } = this.move;
    const home = this.canWait ? this.setUp!.root : survey.creation && scopeOf(survey.creation);
    if (home && scopeOf(node) !== home) {
      throw new Unmovable('its value comes from a function other than the one that makes the container');
    }
    return attempt.supplied(node, words, type.write(attempt.wiring), !this.canWait);
  }

  private hand(binding: Binding, name: string, value: string): void {
    const { attempt, survey } = this.move;
    this.entries.push(name === value ? name : `${name}: ${value}`);
    if (this.canWait) return;
    const supply = survey.creation ? 'supply' : attempt.draft.of(binding.node).use(attempt.wiring.path, 'supply');
    this.leave(binding, `${supply}.${name} = ${value}`);
    this.late.push(name);
  }

  private leave(binding: Binding, statement: string): void {
    this.leftovers.set(binding, [...(this.leftovers.get(binding) ?? []), statement]);
  }

  /** `eager` are the bindings that are built when the container is made. */
  finish(eager: readonly Binding[]): void {
    const { attempt, survey, form } = this.move;
    const { draft, wiring } = attempt;
    const { creation } = survey;
    const file = creation ? draft.of(creation) : wiring;
    const options = this.canWait ? `{ supply: { ${this.entries.join(', ')} } }` : '{ supply }';
    const plain = `${file.use(draft.generated, 'createContainer')}(${this.entries.length ? options : ''})`;
    const made = form === 'by-token' ? `new ${file.use(draft.add('by-token').path, 'Tokens')}(${plain})` : plain;
    const type = (): string =>
      `{ -readonly [Name in keyof ${file.use(draft.generated, 'Options', false)}['supply']]: ${file.use(draft.generated, 'Options', false)}['supply'][Name] }`;
    const blanks = this.late.map((name) => `${name}: undefined as never`).join(', ');
    const holder = (): string => `const supply: ${type()} = { ${blanks} };`;
    if (!creation) {
      if (this.late.length) wiring.declare(`/** Filled in where each value was registered. */\nexport ${holder()}`);
      return wiring.declare(`export const ${form === 'by-token' ? 'tokens' : 'components'} = ${made};`);
    }
    const isRefilled = survey.usesOf('close').length > 0 && this.setUp?.root !== scopeOf(creation);
    if (this.canWait && (this.entries.length > 0 || eager.length > 0 || isRefilled)) return this.postpone(made, eager);
    if (eager.length > 0 || isRefilled) throw new Unmovable('the container is asked while it is being filled');
    if (this.late.length) file.before(topStatementOf(creation)!, holder());
    file.replace(creation, made);
  }

  /** Makes the container after the last statement that filled the old one. */
  private postpone(made: string, eager: readonly Binding[]): void {
    const { survey, attempt } = this.move;
    const creation = survey.creation!;
    const { root, statements } = this.setUp!;
    const last = statements.at(-1)!;
    const [first] = eager.map(({ node }) => (survey.momentOf(node) as Moment).path[0]!).sort((a, b) => a - b);
    const isBusy = (one: ts.Statement): boolean =>
      statements.includes(one)
        ? [...this.move.bindings].some(
            (binding) =>
              contains(one, binding.node) &&
              isInPlace(survey, binding) &&
              !isTimeless(survey.sources, (binding.target as { value: ts.Node }).value),
          )
        : !isInert(survey.sources, one);
    if (
      statementsOf(root).some((one) => first !== undefined && one.pos >= first && one.pos < last.end && isBusy(one))
    ) {
      throw new Unmovable('a module works out a value when it loads, before something else happens');
    }
    const file = attempt.draft.of(creation);
    const { parent } = wrapped(creation);
    const statement = topStatementOf(creation);
    const lineEnd = last.end + /^[ \t]*(\r?\n)?/.exec(file.text.slice(last.end))![0].length;
    const put = (text: string): void => {
      const gap = file.gapAt(last);
      attempt.draft
        .of(last)
        .splice(
          lineEnd,
          lineEnd,
          gap === ' ' ? `${text} ` : gap.replace(/^\r?\n/, '') + text + attempt.draft.style.newLine,
        );
    };
    if (statement && scopeOf(creation) === root) {
      file.remove(statement);
      return put(
        textWith(
          statement,
          (node) => (node === creation && made) || (ts.isTypeReferenceNode(node) ? this.write(node) : undefined),
        ),
      );
    }
    const field = isAssignment(parent) ? survey.sources.declarationOf(parent.left) : parent;
    if (!field || !ts.isPropertyDeclaration(field) || field.parent !== root.parent) {
      throw new Unmovable('the container is made in one place, and filled in another');
    }
    const fixed = field.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ReadonlyKeyword);
    if (fixed) file.remove(fixed);
    const type =
      this.move.form === 'by-token'
        ? file.use(attempt.draft.add('by-token').path, 'Tokens', false)
        : file.use(attempt.draft.generated, 'AppContainer', false);
    file.splice(field.name.end, field.end, `!: ${type}${attempt.draft.style.semicolon}`);
    const scope = scopeOf(creation);
    const isSpent =
      ts.isConstructorDeclaration(scope) && scope.parameters.length === 0 && statementsOf(scope).length === 1;
    if (statement) file.remove(isSpent ? scope : statement);
    put(`this.${nameOf(field)} = ${made}${attempt.draft.style.semicolon}`);
  }
}
