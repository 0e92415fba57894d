import type { Constant, Parameter } from '../../model/model.js';
import type { Shape } from '../../model/shape.js';
import type { Absence, TypeRef } from '../../model/type-ref.js';
import { claimedBy, type Node, type Plan } from '../../resolve/plan.js';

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
  readonly absent: Absence | undefined;
  readonly node: Node;
  readonly parameter: Parameter;
}

/** Every use of a setting in a container, in the order of its components. */
export function settingsOf(plan: Plan): Setting[] {
  return claimedBy<Setting>(plan, VALUES).map(({ data }) => data);
}
