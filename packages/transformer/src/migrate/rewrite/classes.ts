import { ts } from 'ts-morph';
import { append } from '../../model/groups.js';
import { lowerFirst } from '../../model/spelling.js';
import type { Given, Level, Want } from '../draft/attempt.js';
import { Unmovable } from '../draft/draft.js';
import type { FileDraft } from '../draft/file.js';
import { decorationsOf } from '../source/libraries.js';
import { decoratorsOf, hasModifier, nameOf, presentIn } from '../source/syntax.js';
import { constructorOf, lineageOf } from '../source/tokens.js';
import { builderIn } from '../survey/blueprints.js';
import type { Ask, Point } from '../survey/model.js';
import { classBehind } from '../survey/survey.js';
import type { Move } from './move.js';

/** Gives a class what the old container still has, as a supplied value. */
export type Bridge = (subject: ts.Node, ask: Ask, point: Point) => Given;

/** Turns the classes that move into components, and takes the old decorators off whatever no longer needs them. */
export class ClassRewriter {
  private readonly wants = new Map<ts.Node, Want>();
  /** The moving classes that each class is, or is a base of. */
  private readonly heirs = new Map<ts.ClassDeclaration, ts.ClassDeclaration[]>();
  /** The classes that the old container may still build, and their bases. */
  private readonly old: ReadonlySet<ts.ClassDeclaration | undefined>;
  private readonly marks = new Map<ts.Node, string>();

  constructor(
    private readonly move: Move,
    private readonly bridge?: Bridge,
  ) {
    const { sources, bindings } = move.survey;
    for (const declaration of move.classes.keys()) {
      for (const base of lineageOf(sources, declaration)) append(this.heirs, base!, declaration);
    }
    const staying = bindings.filter((binding) => !move.bindings.has(binding)).map(classBehind);
    const others =
      move.form === 'beside' ? sources.classes.filter((one) => !this.heirs.has(one) || staying.includes(one)) : [];
    this.old = new Set(others.flatMap((one) => lineageOf(sources, one)).filter((one) => !move.classes.has(one!)));
  }

  rewrite(): void {
    const { sources } = this.move.survey;
    for (const declaration of this.move.classes.keys()) {
      this.move.attempt.for(declaration, () => this.convert(declaration));
    }
    for (const declaration of sources.classes.filter((one) => sources.isEditable(one))) {
      const members = declaration.members.flatMap((member) => [
        member,
        ...(ts.isConstructorDeclaration(member) ? member.parameters : []),
      ]);
      for (const holder of [declaration, ...members]) this.redecorate(holder, this.old.has(declaration));
    }
  }

  private convert(declaration: ts.ClassDeclaration): void {
    const { move } = this;
    const { attempt, survey } = move;
    const file = attempt.draft.of(declaration);
    const name = move.nameOfClass(declaration);
    const own = move.classes.get(declaration)!.find((binding) => move.isClassItself(binding));
    const named = name === lowerFirst(nameOf(declaration)) ? [] : [`name: ${attempt.draft.style.quote(name)}`];
    this.marks.set(declaration, move.marker(file, 'Component', own, named));
    attempt.draft.export(declaration);

    const { parameters, skipsConstructor, fields, startHooks, closeHooks } = survey.blueprintOf(declaration);
    const lineage = lineageOf(survey.sources, declaration) as ts.ClassDeclaration[];
    for (const base of lineage.filter((one) => survey.sources.isEditable(one))) {
      attempt.own(attempt.draft.of(base), nameOf(base), declaration);
    }
    if (skipsConstructor) {
      const args = constructorOf(builderIn(lineage))!
        .parameters.filter((one) => !one.dotDotDotToken)
        .map(() => 'undefined as never');
      this.addMember(
        declaration,
        `/** ${survey.dialect.title} passed nothing to the constructor that this class inherits. */ constructor() { super(${args.join(', ')}); }`,
      );
    }
    const wantOf = (point: Point): Want =>
      this.wants.get(point.node) ?? this.wants.set(point.node, this.retype(declaration, point)).get(point.node)!;
    // The container never destroys a transient, and neither did the old one.
    const closing = own?.lifetime === 'singleton' ? closeHooks : [];
    const members = {
      fields: new Map(fields.map((field) => [nameOf(field.node), wantOf(field)])),
      hooks: [...startHooks, ...closing].map(nameOf),
    };
    attempt.expected.set(name, { subject: declaration, args: parameters.map(wantOf), members });
    for (const { node } of fields) this.markMember(declaration, node, 'Inject', members.fields.get(nameOf(node)));
    for (const hook of startHooks) this.markMember(declaration, hook, 'PostConstruct');
    for (const hook of closing) this.markMember(declaration, hook, 'PreDestroy');
  }

  /** Makes a parameter or a field ask for what it got. */
  private retype(subject: ts.Node, point: Point): Want {
    const { attempt } = this.move;
    const { node, ask } = point;
    const { type } = node;
    const given: Given = ask
      ? (this.move.given(ask) ?? this.bridge!(subject, ask, point))
      : { form: 'none', names: [] };
    const mayLack = Boolean(node.questionToken ?? node.initializer) || (type !== undefined && presentIn(type) !== type);
    const isPlain = { one: attempt.isNominal(type), none: mayLack, list: true, map: true }[given.form];
    const write = (file: FileDraft): string =>
      type ? attempt.draft.copy(type, file) : attempt.draft.typeOf(node, file);
    const want = attempt.want(subject, node, given, write, Number(!isPlain) as Level);
    if (!want.named) return want;
    const owner = ts.findAncestor(node, ts.isClassDeclaration)!;
    // The metadata of `Named<…>` is `Object`.
    if (!type || (this.old.has(owner) && ask?.written.parent === type)) {
      throw new Unmovable(`the type of '${nameOf(node)}' would have to change`);
    }
    const file = attempt.draft.of(node);
    const [before, after] = attempt.typeFor(want, '\0', file).split('\0') as [string, string];
    file.splice(type.getStart(), type.getStart(), before);
    file.splice(type.end, type.end, after);
    return want;
  }

  /** Marks a member where it is. If some subclass did not inherit what it does, those that did get a marked one of their own. */
  private markMember(declaration: ts.ClassDeclaration, member: ts.Node, marker: string, want?: Want): void {
    const { attempt, survey } = this.move;
    const has = (one: ts.ClassDeclaration): boolean => {
      const { fields, startHooks, closeHooks } = survey.blueprintOf(one);
      return [...fields.map(({ node }) => node), ...startHooks, ...closeHooks].includes(member as ts.MethodDeclaration);
    };
    const owner = member.parent as ts.ClassDeclaration;
    if (owner === declaration || this.heirs.get(owner)!.every(has)) {
      return void this.marks.set(member, `@${attempt.draft.of(member).runtime(marker)}`);
    }
    const file = attempt.draft.of(declaration);
    const name = nameOf(member);
    const own = declaration.members.find((one) => nameOf(one) === name);
    if (own) return void this.marks.set(own, `@${file.runtime(marker)}`);
    const access = hasModifier(member, ts.ModifierFlags.Protected) ? 'protected ' : '';
    const field = (): string =>
      `declare ${access}${name}: ${attempt.typeFor(want!, attempt.draft.copy((member as ts.PropertyDeclaration).type!, file), file)};`;
    this.addMember(
      declaration,
      `@${file.runtime(marker)} ${want ? field() : `${access}override ${name}() { return super.${name}(); }`}`,
    );
  }

  private addMember(declaration: ts.ClassDeclaration, text: string): void {
    const file = this.move.attempt.draft.of(declaration);
    const [first] = declaration.members;
    file.splice(declaration.members.pos, declaration.members.pos, first ? file.gapAt(first) + text : ` ${text} `);
  }

  /** Puts a holder's marker in place of its old decorators, or beside them where they are still needed. */
  private redecorate(holder: ts.Node, keepsOld: boolean): void {
    const { attempt, survey } = this.move;
    const isOld = ({ from, name }: { from?: string; name?: string }): boolean =>
      from === survey.dialect.library && !keepsOld && (name !== 'registry' || this.move.form !== 'beside');
    const old = decorationsOf(survey.sources, holder)
      .filter(isOld)
      .map(({ node }) => node);
    const marker = this.marks.get(holder);
    if (old.length === 0 && !marker) return;
    const file = attempt.draft.of(holder);
    const isHusk =
      !marker && ts.isClassDeclaration(holder) && holder.members.length === 0 && /^@\w*registry/.test(holder.getText());
    if (isHusk && survey.sources.referencesTo(holder).length === 0 && decoratorsOf(holder).length === old.length) {
      return file.remove(holder);
    }
    const replaced = marker && old.pop();
    for (const node of old) file.remove(node);
    if (replaced) file.replace(replaced, marker);
    else if (marker) file.before(holder, marker);
  }
}
