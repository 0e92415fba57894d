import { ts } from 'ts-morph';
import { isInPlace, moduleAround, needsContainer } from '../decide/code.js';
import { BARE, type Given } from '../draft/attempt.js';
import { Unmovable } from '../draft/draft.js';
import type { FileDraft } from '../draft/file.js';
import { startWithComments } from '../draft/splices.js';
import { isTimeless } from '../source/purity.js';
import { hasModifier, isClosure, resultsOf, unwrap } from '../source/syntax.js';
import type { Ask, Binding } from '../survey/model.js';
import { classBehind } from '../survey/survey.js';
import { Bodies, type Supplies } from './bodies.js';
import { resultOf } from './results.js';
import { Holder } from './holder.js';
import type { Move } from './move.js';
import { Signature, typedAs, typeOfBinding, type Typed } from './signature.js';

/** What one provider is made of. */
interface Method {
  readonly signature: Signature;
  readonly body: string;
  readonly result?: string | undefined;
  readonly isAsync?: boolean;
  /** It gives another component, whose hooks have run. */
  readonly handsOn?: boolean;
}

const one = (name: string): Given => ({ form: 'one', names: [name] });

/** Writes a provider for each binding that is not just a class. */
export class Providers {
  /** The constants that are built when the container starts, as their module built them when it loaded. */
  readonly eager: Binding[] = [];
  private readonly holders = new Map<FileDraft, Holder>();

  constructor(
    private readonly move: Move,
    private readonly supplies?: Supplies,
  ) {}

  write(): void {
    const { move } = this;
    const all = [...move.bindings].filter((binding) => !move.isClassItself(binding) && !move.isAlias(binding));
    const isSupplied = (binding: Binding): boolean =>
      isInPlace(move.survey, binding) && !moduleAround(move.survey, binding.node);
    const handed = new Map<Binding, string>();
    // These come first, since they name their own components.
    for (const binding of all.filter(isSupplied)) {
      const { value } = binding.target as { value: ts.Node };
      const name = move.attempt.for(binding.node, () =>
        this.supplies!.value(binding, value, typeOfBinding(move, binding)!),
      );
      handed.set(binding, binding.activations ? name : move.call(binding, name));
    }
    for (const binding of all) move.attempt.for(binding.node, () => this.provide(binding, handed.get(binding)));
    for (const holder of this.holders.values()) holder.close();
  }

  /** An activation is a provider that takes what the one before it gives. Only the last has the binding's lifetime. */
  private provide(binding: Binding, handed: string | undefined): void {
    const { move } = this;
    const { attempt } = move;
    const { activations = [], target } = binding;
    const hasCode = activations.length > 0 || target.kind === 'value' || target.kind === 'computed';
    const file = hasCode ? attempt.draft.of(binding.node) : attempt.wiring;
    const holder = this.holders.get(file) ?? this.holders.set(file, new Holder(move, file)).get(file)!;
    const name = move.nameOf(binding);
    let inner =
      handed ?? (activations.length && classBehind(binding) ? move.nameOfClass(classBehind(binding)!) : undefined);
    const steps = [
      ...(inner ? [] : [() => this.base(binding, holder)]),
      ...activations.map((code) => () => this.computed(binding, holder, code, inner)),
    ];
    steps.forEach((step, index) => {
      const isLast = index === steps.length - 1;
      inner = this.add(holder, binding, step(), isLast ? name : attempt.name(`plain ${name}`), isLast);
    });
  }

  private add(
    holder: Holder,
    binding: Binding,
    { signature, body, result, isAsync: waits, handsOn }: Method,
    name: string,
    isLast: boolean,
  ): string {
    const { attempt, survey } = this.move;
    const { target } = binding;
    const isEager =
      target.kind === 'value' &&
      !isTimeless(survey.sources, target.value) &&
      moduleAround(survey, binding.node) !== undefined;
    if (isEager && binding.activations) {
      throw new Unmovable('its value is worked out when its module loads, and activated later');
    }
    if (isEager) this.eager.push(binding);
    const lends = isLast && binding.lifetime === 'singleton' && survey.usesOf('close').length > 0 && !handsOn;
    const options = [...(lends ? ['destroy: false'] : []), ...(isEager ? [`order: ${this.rankOf(binding)}`] : [])];
    const marker = this.move.marker(holder.file, 'Provides', isLast ? binding : undefined, options, isEager);
    const statement = ts.findAncestor(binding.node, ts.isExpressionStatement);
    const comment =
      isLast && statement && holder.file.source
        ? holder.file.text.slice(startWithComments(statement), statement.getStart())
        : '';
    const head = `${/\bthis\./.test(body) ? '' : 'static '}${waits ? 'async ' : ''}${name}(${signature.parameters.join(', ')})${result ? `: ${result}` : ''}`;
    holder.add(`${comment}${marker}\n${head} ${body}`, binding.node);
    attempt.expected.set(name, { subject: binding.node, args: signature.wants, ...(!handsOn && { members: BARE }) });
    attempt.own(holder.file, name, binding.node);
    return name;
  }

  /** A binding's place among all, in the order in which they are made. */
  private rankOf(binding: Binding): number {
    return this.move.survey.inOrder().indexOf(binding) + 1;
  }

  private base(binding: Binding, holder: Holder): Method {
    const { move } = this;
    const { target } = binding;
    const { file } = holder;
    if (target.kind === 'computed') return this.computed(binding, holder, target.code);
    const signature = new Signature(move, binding, file, target.kind === 'value' ? target.value : undefined);
    const giving = (value: string, result?: string, handsOn = false): Method => ({
      signature,
      result,
      handsOn,
      body: `{\nreturn ${value};\n}`,
    });
    if (target.kind === 'value') {
      const value = new Bodies(move, this.supplies).of(binding, holder, signature, target.value, target.value);
      return giving(value, binding.type && typedAs(move, binding.type).write(file));
    }
    if (target.kind === 'finder') {
      const type = signature.typeOf(target.ask).write(file);
      if (!target.isNamed) return giving(`() => ${signature.lookup(target.ask, true)}`, `() => ${type}`);
      return giving(
        `(name) => ${signature.pick(target.ask, 'name', { write: () => 'string', isNominal: false })}`,
        `(name: string) => ${type}`,
      );
    }
    const ask = target.kind === 'alias' ? target.ask : undefined;
    const type = ask ? signature.typeOf(ask) : typeOfBinding(move, { ...binding, type: undefined })!;
    const given = ask ? move.given(ask)! : one(move.nameOfClass(classBehind(binding)!));
    return giving(
      signature.take(binding.node, given, type, { least: 1 }),
      (binding.type ? typedAs(move, binding.type) : type).write(file),
      true,
    );
  }

  /** A dynamic value or a factory, or with `inner` an activation of the component of that name. */
  private computed(binding: Binding, holder: Holder, code: ts.Node, inner?: string): Method {
    const { move } = this;
    const { file } = holder;
    const closure = unwrap(code);
    const signature = new Signature(move, binding, file, code);
    const parameters = isClosure(closure) ? closure.parameters : [];
    const type = typeOfBinding(move, binding);
    const asks = (!inner && binding.target.kind === 'computed' && binding.target.asks) || undefined;
    const args = asks?.map((ask, index) => this.argument(signature, ask, parameters[index])) ?? [];
    if (!asks && needsContainer(move.survey, binding, code)) {
      args.push(signature.tokens(parameters[0]?.name.getText().replace(/^\{[^]*/, 'container')));
    }
    if (inner) {
      args[1] = this.activated(signature, code, inner, parameters[1], type);
    }
    const text = new Bodies(move, this.supplies).of(
      binding,
      holder,
      signature,
      isClosure(closure) ? closure.body! : code,
      closure,
    );
    const result = resultOf(move, binding, closure, file, inner ? type : undefined);
    if (!isClosure(closure)) {
      const callee =
        ts.isCallExpression(closure) && binding.lifetime === 'transient'
          ? holder.keep(move.attempt.name('make value'), text)
          : text;
      return {
        signature,
        result,
        body: `{\nreturn ${callee}(${Array.from(args, (one) => one ?? 'undefined as never').join(', ')});\n}`,
      };
    }
    const handsOn = inner !== undefined && resultsOf(closure).every((value) => value.getText() === args[1]);
    const body = ts.isBlock(closure.body!) ? text : `{\nreturn ${text.replace(/^\((\{[^]*\})\)$/, '$1')};\n}`;
    return { signature, result, body, handsOn, isAsync: hasModifier(closure, ts.ModifierFlags.Async) };
  }

  /** The parameter by which an activation gets its component. */
  private activated(
    signature: Signature,
    code: ts.Node,
    inner: string,
    parameter: ts.ParameterDeclaration | undefined,
    type: Typed | undefined,
  ): string {
    const taken = (parameter?.type ? typedAs(this.move, parameter.type) : type) ?? {
      write: () => 'any',
      isNominal: false,
    };
    return signature.take(code, one(inner), taken, { name: parameter?.name.getText() ?? 'instance', least: 1 });
  }

  private argument(signature: Signature, ask: Ask, parameter: ts.ParameterDeclaration | undefined): string {
    if (!parameter?.type) return signature.lookup(ask, false, undefined, parameter?.name.getText());
    return signature.take(ask.written, this.move.given(ask)!, typedAs(this.move, parameter.type), {
      name: parameter.name.getText(),
    });
  }
}
