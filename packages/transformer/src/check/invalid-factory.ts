import type { Problem } from '../model/problem.js';
import { argumentsOf, runtimeId, showType, typeKey, withoutNullish, type TypeRef } from '../model/type-ref.js';
import { argumentsOfNode, inputsIn, type Node, type Plan } from '../resolve/plan.js';
import { isQuiet, neededBy } from './trace.js';

export function invalidFactory(plan: Plan): Problem[] {
  return plan.nodes
    .filter((node) => !isQuiet(node))
    .flatMap((node) =>
      argumentsOfNode(node).flatMap(({ site, input }) =>
        inputsIn(input).flatMap((factory) => {
          if (factory.kind !== 'factory') return [];
          const faults = inputsIn(factory.of).flatMap((product) =>
            product.kind === 'component' ? (mismatch(plan, product.node, factory.args) ?? []) : [],
          );
          return faults.map(({ message, fix }) => ({
            id: 'invalid-factory',
            place: site.place,
            message,
            details: [neededBy(plan, node, site), fix],
          }));
        }),
      ),
    );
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
  const wanted = product.assisted.map(({ type, optional, name }) => ({
    name,
    optional,
    type: argumentsOf(withoutNullish(type).type, runtimeId('Assisted'))![0]!,
  }));
  const isKeyword = (type: TypeRef): boolean => ['string', 'number', 'boolean', 'bigint'].includes(typeKey(type));
  const isObject = (type: TypeRef): boolean =>
    type.kind === 'declared' && ['class', 'interface'].includes(model.declarations[type.id]?.kind ?? '');
  const clash = (a: TypeRef, b: TypeRef): boolean =>
    typeKey(a) !== typeKey(b) && (isKeyword(a) ? isKeyword(b) || isObject(b) : isObject(a) && isKeyword(b));
  const fits =
    args.length <= wanted.length &&
    wanted.every(({ type, optional }, index) => (args[index] ? !clash(args[index], type) : optional));
  const list = wanted.map(({ name, type }) => `${name}: ${showType(type)}`).join(', ');
  return fits
    ? undefined
    : {
        message: `the Factory's arguments do not match the Assisted parameters of ${product.label}.`,
        fix: `Ask for Factory<[${list}], ${product.label}>.`,
      };
}
