import { ts } from 'ts-morph';
import { lowerFirst } from '../../model/spelling.js';
import type { Given, Level, Want } from '../draft/attempt.js';
import type { FileDraft } from '../draft/file.js';
import { findAll } from '../source/syntax.js';
import { classOf } from '../source/tokens.js';
import type { Ask, Binding } from '../survey/model.js';
import { classBehind } from '../survey/survey.js';
import { wordsIn, type Move } from './move.js';
import { typeIn } from './types.js';

/** A type that can be written in any file, and whether Prewire matches it by its declaration. */
export interface Typed {
  write(file: FileDraft): string;
  readonly isNominal: boolean;
}

export const typedAs = (move: Move, type: ts.TypeNode): Typed => ({
  write: (file) => typeIn(move, type, file),
  isNominal: move.attempt.isNominal(type),
});

/** The type of what a binding gives: the one that it is declared with, or else that of its class or its value. */
export function typeOfBinding(move: Move, binding: Binding | undefined): Typed | undefined {
  const { draft } = move.attempt;
  if (!binding) return undefined;
  const { type, target } = binding;
  const own = classBehind(binding) ?? classOf(binding.token);
  if (type) return typedAs(move, type);
  if (own) return { write: (file) => draft.name(own, file, false), isNominal: true };
  return target.kind === 'value' ? { write: (file) => draft.typeOf(target.value, file), isNominal: false } : undefined;
}

const UNKNOWN: Typed = { write: () => 'unknown', isNominal: false };

/** The parameters of one provider. */
export class Signature {
  readonly parameters: string[] = [];
  readonly wants: (Want | undefined)[] = [];
  private readonly taken: Set<string>;
  private readonly known = new Map<string, string>();

  /** No parameter takes a name that the provider's `code` has. */
  constructor(
    private readonly move: Move,
    private readonly binding: Binding,
    private readonly file: FileDraft,
    code?: ts.Node,
  ) {
    const isVariable = (name: ts.Identifier): boolean =>
      !(ts.isPropertyAccessExpression(name.parent) && name.parent.name === name);
    this.taken = new Set(
      code
        ? findAll(code, ts.isIdentifier)
            .filter(isVariable)
            .map(({ text }) => text)
        : [],
    );
  }

  fresh(like: string): string {
    let name = like;
    for (let count = 2; this.taken.has(name); count++) name = like + count;
    this.taken.add(name);
    return name;
  }

  /** Takes some components, and gives the parameter's name. Where it `isLater`, that is a function which gives them. */
  take(
    place: ts.Node,
    given: Given,
    type: Typed,
    { name, isLater = false, least }: { name?: string; isLater?: boolean; least?: Level } = {},
  ): string {
    const { attempt } = this.move;
    const key = JSON.stringify([given.form, given.names, isLater, name, type.write(this.file)]);
    if (this.known.has(key)) return this.known.get(key)!;
    const want = attempt.want(
      this.binding.node,
      place,
      given,
      type.write,
      least ?? (Number(given.form === 'one' ? !type.isNominal : given.form === 'none') as Level),
    );
    const written = attempt.typeFor(want, type.write(this.file), this.file);
    const chosen = name ?? this.fresh(given.form === 'one' ? given.names[0]! : 'all');
    this.parameters.push(`${chosen}: ${isLater ? `${this.file.runtime('Provider', false)}<${written}>` : written}`);
    this.wants.push(want);
    this.known.set(key, chosen);
    return chosen;
  }

  /** The type of one of the things that an ask gets. `call` may say it. */
  typeOf(ask: Ask, call?: ts.CallExpression): Typed {
    const { survey, attempt } = this.move;
    const [stated] = call?.typeArguments ?? [];
    if (stated) return typedAs(this.move, stated);
    const own = classOf(ask.token);
    if (own) return { write: (file) => attempt.draft.name(own, file, false), isNominal: true };
    const isTyped =
      call && !ask.isMany && !(survey.sources.checker.getTypeAtLocation(call).flags & ts.TypeFlags.Unknown);
    if (isTyped) return { write: (file) => attempt.draft.typeOf(call, file), isNominal: false };
    const all = survey.bindingsOf(ask.token);
    return typeOfBinding(this.move, all.find(({ type }) => type) ?? (all.length === 1 ? all[0] : undefined)) ?? UNKNOWN;
  }

  /** The expression that gives what a lookup did. */
  lookup(ask: Ask, isLater: boolean, call?: ts.CallExpression, name?: string): string {
    const element = this.typeOf(ask, call);
    const type = ask.isMany ? { ...element, write: (file: FileDraft) => `Array<${element.write(file)}>` } : element;
    const parameter = this.take(ask.written, this.move.given(ask)!, type, {
      isLater,
      ...(name && { name }),
      ...(element === UNKNOWN && { least: 1 }),
    });
    return isLater ? `${parameter}()` : parameter;
  }

  /** The expression that gives the binding of a name, which is only known at run time. */
  pick(ask: Ask, name: string, keyType: Typed, call?: ts.CallExpression): string {
    const { move } = this;
    const all = move.survey.bindingsOf(ask.token);
    const element = this.typeOf(ask, call);
    const write = (file: FileDraft): string =>
      `Map<${keyType.write(file)}, ${file.runtime('Provider', false)}<${element.write(file)}>>`;
    const given: Given = {
      form: 'map',
      names: all.map((one) => move.nameOf(one)),
      keys: all.map(({ qualifier }) => qualifier!.value!),
    };
    const isPlain = element.isNominal && all.every((one) => move.hasKey(one));
    const like = `${lowerFirst(wordsIn(ask.written).replace(/[^\p{L}]/gu, '')) || 'value'}ByKey`;
    return `${this.take(ask.written, given, { write, isNominal: false }, { name: this.fresh(like), least: isPlain ? 0 : 2 })}.get(${name})!()`;
  }

  /** Takes the class that finds components by token. */
  tokens(name = this.fresh('tokens')): string {
    if (this.known.has('')) return this.known.get('')!;
    this.move.needsTokens = true;
    this.parameters.push(`${name}: ${this.file.use(this.move.attempt.draft.add('by-token').path, 'Tokens', false)}`);
    this.wants.push(undefined);
    return this.known.set('', name).get('')!;
  }
}
