import { assistedType } from '../model/component.js';
import { isNominal } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import { isScalar, showType, typeKey, type TypeRef } from '../model/type-ref.js';
import { providersOf } from '../resolve/explain.js';
import { argumentsOfNode, inputsIn, isHard, type Argument, type Node, type Plan } from '../resolve/plan.js';
import { factoryFor, isQuiet, neededBy } from './trace.js';

export function invalidFactory(plan: Plan): Problem[] {
  const problemsAt = (node: Node, { site, input }: Argument): Problem[] =>
    inputsIn(input)
      .filter((part) => part.kind === 'factory')
      .flatMap(({ of, args }) => providersOf(of).flatMap((product) => mismatch(plan, product, args) ?? []))
      .map(({ message, fix }) => ({
        id: 'invalid-factory',
        place: site.place,
        message,
        details: [neededBy(plan, node, site), fix],
      }));
  const askers = plan.nodes.filter((node) => !isQuiet(node) && !node.edges.every(isHard));
  return askers.flatMap((node) => argumentsOfNode(node).flatMap((argument) => problemsAt(node, argument)));
}

function mismatch(
  { model }: Plan,
  product: Node,
  args: readonly TypeRef[] | undefined,
): { message: string; fix: string } | undefined {
  if (product.component.scope !== 'transient') {
    return {
      message: `a Factory builds a new ${product.label} each time, but it is not transient.`,
      fix: "Give it Assisted parameters or { scope: 'transient' }, or ask for a Provider.",
    };
  }
  if (!args) return undefined;
  const wanted = product.assisted.map((parameter) => ({ ...parameter, type: assistedType(parameter)! }));
  const clash = (a: TypeRef, b: TypeRef): boolean =>
    typeKey(a) !== typeKey(b) &&
    [a, b].some(isScalar) &&
    [a, b].every((type) => isScalar(type) || isNominal(model, type));
  const fits =
    args.length <= wanted.length &&
    wanted.every(({ type, optional }, index) => (args[index] ? !clash(args[index], type) : optional));
  return fits
    ? undefined
    : {
        message: `the Factory's arguments do not match the Assisted parameters of ${product.label}.`,
        fix: `Ask for ${factoryFor(product.component, showType(product.types[0]!))}.`,
      };
}
