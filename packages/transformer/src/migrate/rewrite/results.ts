import { ts } from 'ts-morph';
import { isAsync } from '../decide/code.js';
import type { FileDraft } from '../draft/file.js';
import { isClosure, resultsOf, unwrap, type Closure } from '../source/syntax.js';
import type { Binding } from '../survey/model.js';
import type { Move } from './move.js';
import { typedAs, type Typed } from './signature.js';

/** The type that a provider declares. Without one it is inferred. */
export function resultOf(
  move: Move,
  binding: Binding,
  code: ts.Node,
  file: FileDraft,
  activated: Typed | undefined,
): string | undefined {
  const stated = isClosure(code) ? code.type : undefined;
  if (stated) return typedAs(move, stated).write(file);
  const { checker } = move.survey.sources;
  const gives = checker.getTypeAtLocation(code).getCallSignatures()[0]?.getReturnType();
  const factory = !activated && gives?.getCallSignatures().length ? factoryType(move, binding, code, file) : false;
  if (factory !== false) return factory;
  const type = (activated ?? (binding.type && typedAs(move, binding.type)))?.write(file);
  return type && gives?.getProperty('then') && isAsync(move.survey, binding) ? `Promise<${type}>` : type;
}

/** For code that gives a function. It is `false` where the binding's own type will do. */
function factoryType(move: Move, binding: Binding, code: ts.Node, file: FileDraft): string | undefined | false {
  const isTyped = resultsOf(code)
    .map(unwrap)
    .every((made) => !isClosure(made) || (made as Closure).parameters.every(({ type }) => type));
  if (isTyped) return undefined;
  const [product, args] =
    ts.findAncestor(code, ts.isCallExpression)?.typeArguments?.map((one) => typedAs(move, one).write(file)) ?? [];
  if (product) return `(...args: ${args ?? 'any[]'}) => ${product}`;
  const isCallable =
    binding.type && move.survey.sources.checker.getTypeFromTypeNode(binding.type).getCallSignatures().length > 0;
  return !isCallable && '(...args: any[]) => any';
}
