import { ts } from 'ts-morph';
import { capturesOf, isStatic, needsContainer } from '../decide/code.js';
import { type Given } from '../draft/attempt.js';
import { Unmovable } from '../draft/draft.js';
import type { FileDraft } from '../draft/file.js';
import { isTimeless } from '../source/purity.js';
import { contains, isClosure, nameOf, textWith, unwrap, wrapped } from '../source/syntax.js';
import type { Binding, Use } from '../survey/model.js';
import { Holder } from './holder.js';
import type { Move } from './move.js';
import { Signature, typedAs, type Typed } from './signature.js';

/** Hands the container what only the function that makes a binding has. It gives the name of the supplied value. */
export interface Supplies {
  value(binding: Binding, value: ts.Node, type: Typed): string;
  variable(binding: Binding, declaration: ts.Node, type: Typed): string;
}

const one = (name: string): Given => ({ form: 'one', names: [name] });

/** Turns the code of a binding into that of a provider. */
export class Bodies {
  constructor(
    private readonly move: Move,
    private readonly supplies?: Supplies,
  ) {}

  /** Some of a binding's code, with parameters in place of its lookups and of the variables around it. */
  of(binding: Binding, holder: Holder, signature: Signature, part: ts.Node, code: ts.Node): string {
    const { survey } = this.move;
    for (const declaration of capturesOf(survey, code).filter((one) => !holder.isOfModule(one))) {
      const isFixed =
        (ts.isParameter(declaration) || ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration)) &&
        survey.sources.assignmentsTo(declaration).length === 0;
      if (!isFixed) throw new Unmovable(`it uses '${nameOf(declaration) || 'this'}' of the function around it`);
      const { type } = declaration as ts.ParameterDeclaration;
      const typed =
        type && !(declaration as ts.ParameterDeclaration).questionToken
          ? typedAs(this.move, type)
          : { write: (file: FileDraft) => this.move.attempt.draft.typeOf(declaration, file), isNominal: false };
      signature.take(declaration, one(this.supplies!.variable(binding, declaration, typed)), typed, {
        name: nameOf(declaration),
        least: 1,
      });
    }
    const isOpaque = !isClosure(code) || binding.target.kind === 'value' || needsContainer(survey, binding, code);
    const lookups = isOpaque
      ? []
      : survey.usesOf('lookup').filter((use) => contains(code, use.call) && isStatic(survey, use));
    const isDirect = (call: ts.Node): boolean => {
      const { parent } = wrapped(call);
      const isPlain = (argument: ts.Node): boolean =>
        lookups.some((use) => use.call === unwrap(argument)) || isTimeless(survey.sources, argument);
      return (
        call === unwrap(part) ||
        (parent === unwrap(part) &&
          ts.isCallOrNewExpression(parent) &&
          parent.expression !== call &&
          (parent.arguments ?? ts.factory.createNodeArray()).every(isPlain))
      );
    };
    const replace = (node: ts.Node): string | undefined => {
      const use = lookups.find(({ call }) => call === node);
      if (use) return this.lookup(use, signature, !isDirect(node), replace);
      const declaration =
        survey.touches.handles.has(node) &&
        !ts.isCallExpression(node) &&
        survey.sources.declarationOf(
          ts.isPropertyAccessExpression(node) &&
            node.name.text === 'container' &&
            node.expression.kind !== ts.SyntaxKind.ThisKeyword
            ? node.expression
            : node,
        );
      return declaration && !contains(code, declaration) ? signature.tokens() : holder.rewrite(node, code);
    };
    return textWith(part, replace);
  }

  private lookup(
    { ask, call }: Use<'lookup'>,
    signature: Signature,
    isLater: boolean,
    replace: (node: ts.Node) => string | undefined,
  ): string {
    const { move } = this;
    if (move.survey.answer(ask)) return signature.lookup(ask, isLater, call);
    const name = ask.qualifier!.value!;
    const { type } = (move.survey.sources.declarationOf(name) ?? {}) as Partial<ts.ParameterDeclaration>;
    const keyType = type
      ? typedAs(move, type)
      : { write: (file: FileDraft) => move.attempt.draft.typeOf(name, file), isNominal: false };
    return signature.pick(ask, textWith(name, replace), keyType, call);
  }
}
