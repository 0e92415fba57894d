import type { OptionRule } from './marker-options.js';
import type { MarkerUse } from './model.js';
import { runtimeId } from './type-ref.js';

export type MarkerTarget = 'class' | 'method' | 'static method' | 'field' | 'setter';

/** Where one of the runtime's markers may stand, and what it does there. */
export interface MarkerRule {
  readonly targets: readonly MarkerTarget[];
  /** The module that exports it, if that is not the runtime's main entry. */
  readonly from?: string;
  /** It makes its class a component. The number is the position of the options among its arguments. */
  readonly componentOptionsAt?: number;
  /** How many arguments it takes at most, if not one. TypeScript sees to that for a decorator, and not for a tag. */
  readonly takes?: number;
  /** On a member, it only works in a component. */
  readonly needsComponent?: boolean;
  /** It may stand on one declaration several times. */
  readonly repeatable?: boolean;
  /** On a class it stands for all of its methods, so the model holds them all. */
  readonly appliesToMethods?: boolean;
  /** An extension implements its class, which may therefore be abstract. */
  readonly implementsClass?: boolean;
  /** Options that only this stereotype has. */
  readonly options?: Readonly<Record<string, OptionRule>>;
}

export const INJECT = runtimeId('Inject');
export const PROVIDES = runtimeId('Provides');
export const POST_CONSTRUCT = runtimeId('PostConstruct');
export const PRE_DESTROY = runtimeId('PreDestroy');
export const CONVERTER = runtimeId('Converter');
export const INDEXED = runtimeId('Indexed');

const stereotype: MarkerRule = { targets: ['class'], componentOptionsAt: 0 };

/** The core's markers, by id. Extensions add theirs. */
export const CORE_MARKERS: Readonly<Record<string, MarkerRule>> = {
  [runtimeId('Component')]: stereotype,
  [runtimeId('Service')]: stereotype,
  [runtimeId('Repository')]: stereotype,
  [runtimeId('Configuration')]: stereotype,
  [INDEXED]: { targets: ['class'], takes: 0 },
  [CONVERTER]: { targets: ['static method'], takes: 0 },
  [PROVIDES]: { targets: ['method', 'static method'] },
  [INJECT]: { targets: ['field', 'setter', 'method'], takes: 0 },
  [POST_CONSTRUCT]: { targets: ['method'], takes: 0, needsComponent: true },
  [PRE_DESTROY]: { targets: ['method'], takes: 0, needsComponent: true },
};

/** The use of a marker on a class or member, if it has one. */
export function markerOf(holder: { readonly markers: readonly MarkerUse[] }, id: string): MarkerUse | undefined {
  return holder.markers.find((marker) => marker.id === id);
}
