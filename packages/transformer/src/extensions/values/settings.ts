import type { Constant, Parameter } from '../../model/model.js';
import type { Shape } from '../../model/shape.js';
import type { TypeRef } from '../../model/type-ref.js';
import { argumentsOfNode, inputsIn, type Node, type Plan } from '../../resolve/plan.js';

export const VALUES = 'values';

/** What was read about a `Value` parameter. */
export interface ValueFacts {
  readonly shape: Shape;
  readonly summary: string;
  readonly default?: Constant;
}

/** One use of a setting. */
export interface Setting extends ValueFacts {
  readonly key: string;
  readonly type: TypeRef;
  readonly absent: 'undefined' | 'null' | undefined;
  readonly node: Node;
  readonly parameter: Parameter;
}

/** Every use of a setting in a container, in the order of its components. */
export function settingsOf(plan: Plan): Setting[] {
  return plan.nodes
    .flatMap(argumentsOfNode)
    .flatMap(({ input }) => inputsIn(input))
    .flatMap((input) => (input.kind === 'extension' && input.extension === VALUES ? [input.data as Setting] : []));
}
