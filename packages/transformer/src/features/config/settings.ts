import type * as Runtime from '@prewire/runtime/config/generated';
import {
  claimedBy,
  type Absence,
  type Constant,
  type Files,
  type Node,
  type Parameter,
  type Plan,
  type Shape,
  type TypeRef,
} from '../../extension/index.js';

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

/** The project's own runtime, which knows how values are spelt. */
export const runtimeOf = (files: Files): typeof Runtime =>
  files.load('@prewire/runtime/config/generated') as typeof Runtime;
