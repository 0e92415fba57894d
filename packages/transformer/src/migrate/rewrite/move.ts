import { ts } from 'ts-morph';
import { groupBy } from '../../model/groups.js';
import type { Attempt, Given } from '../draft/attempt.js';
import type { FileDraft } from '../draft/file.js';
import { nameOf } from '../source/syntax.js';
import type { Ask, Binding } from '../survey/model.js';
import { classBehind, type Survey } from '../survey/survey.js';

/** How the program gets at its components: directly, through a class that knows the tokens, or beside the old container. */
export type Form = 'direct' | 'by-token' | 'beside';

/** The bindings that move in one attempt, and the component that each becomes. */
export class Move {
  /** The bindings of each class that moves. */
  readonly classes: ReadonlyMap<ts.ClassDeclaration, readonly Binding[]>;
  /** Something needs the class that finds components by token. */
  needsTokens: boolean;
  private readonly names = new Map<Binding | ts.Node, string>();
  private readonly listed: ReadonlySet<Ask['token']>;

  constructor(
    readonly survey: Survey,
    readonly attempt: Attempt,
    readonly bindings: ReadonlySet<Binding>,
    readonly form: Form,
  ) {
    this.classes = groupBy([...bindings].filter(classBehind), (binding) => classBehind(binding)!);
    this.needsTokens = form === 'by-token';
    const asks = [...bindings].flatMap((binding) => survey.asksOf(binding));
    this.listed = new Set(asks.filter(({ isMany }) => isMany).map(({ token }) => token));
    for (const declaration of this.classes.keys()) this.names.set(declaration, attempt.name(nameOf(declaration)));
  }

  nameOfClass(declaration: ts.ClassDeclaration): string {
    return this.names.get(declaration)!;
  }

  /** Whether a binding is its class's own component. Otherwise the class is transient, and a provider stands for it. */
  isClassItself(binding: Binding): boolean {
    const all = this.classes.get(classBehind(binding)!);
    return all !== undefined && !binding.activations && (all.length === 1 || binding.lifetime === 'transient');
  }

  /** Whether a binding is only another token for a component. */
  isAlias({ target, lifetime, activations }: Binding): boolean {
    return target.kind === 'alias' && lifetime === 'transient' && !activations;
  }

  nameOf(binding: Binding): string {
    if (this.isClassItself(binding)) return this.nameOfClass(classBehind(binding)!);
    if (this.isAlias(binding)) return this.nameOf(this.survey.answer((binding.target as { ask: Ask }).ask)![0]!);
    return (
      this.names.get(binding) ??
      this.call(binding, this.attempt.name(`${wordsIn(binding.qualifier?.value)} ${wordsIn(binding.written)}`))
    );
  }

  /** Says that a binding is the component of some name. */
  call(binding: Binding, name: string): string {
    this.names.set(binding, name);
    return name;
  }

  /** What an ask gets, if all of that moves. */
  given(ask: Ask): Given | undefined {
    const answer = this.survey.answer(ask);
    if (!answer || this.survey.bindingsOf(ask.token).some((binding) => !this.bindings.has(binding))) return undefined;
    const names = answer.map((binding) => this.nameOf(binding));
    if (ask.isMany) return { form: 'list', names };
    return names.length > 1 ? undefined : { form: names.length ? 'one' : 'none', names };
  }

  /** The marker of a component, with the options that keep the meaning of its binding. Without one it is transient. */
  marker(
    file: FileDraft,
    kind: string,
    binding: Binding | undefined,
    more: readonly string[] = [],
    isEager = false,
  ): string {
    const { style } = this.attempt.draft;
    const place =
      binding &&
      this.listed.has(binding.token) &&
      this.survey.bindingsOf(binding.token).length > 1 &&
      this.survey.bindingsOf(binding.token).indexOf(binding) + 1;
    const isSingleton = binding?.lifetime === 'singleton';
    const options = [
      ...more,
      binding && this.hasKey(binding) && `key: ${this.attempt.draft.copy(binding.qualifier!.value!, file)}`,
      isSingleton ? !isEager && 'lazy: true' : `scope: ${style.quote('transient')}`,
      place && !isEager && `order: ${place * 10}`,
    ].filter(Boolean);
    return `@${file.runtime(kind)}${options.length ? `({ ${options.join(', ')} })` : ''}`;
  }

  /** Whether a binding's component has its name or tag as a `key`. */
  hasKey(binding: Binding): boolean {
    const value = binding.qualifier?.value;
    const own = classBehind(binding);
    const declaration = value && this.survey.sources.declarationOf(value);
    const isLater = own && declaration?.getSourceFile() === own.getSourceFile() && declaration.pos > own.pos;
    const isShared = this.isAlias(binding) || (this.isClassItself(binding) && this.classes.get(own!)!.length > 1);
    const constant = value && this.survey.sources.valueOf(value);
    return (
      constant !== undefined &&
      (ts.isEnumMember(constant) || ts.isStringLiteralLike(constant) || ts.isNumericLiteral(constant)) &&
      !isLater &&
      !isShared
    );
  }
}

/** The words of a token, without what it is a member of. */
export function wordsIn(written: ts.Node | undefined): string {
  return (written?.getText() ?? '')
    .replace(/^Symbol\.for|\.name$/, '')
    .replace(/^[\w$.]*\./, '')
    .replace(/(?<![A-Za-z])[IT](?=[A-Z][a-z])/g, '');
}
