import type { Condition } from './condition.js';
import type { ClassModel, Constant, MarkerUse, Member, Parameter, Place, TypeParameter } from './model.js';
import { argumentsOf, runtimeId, withoutNullish, type Substitution, type TypeRef } from './type-ref.js';

/** Asks for a component by its type, or by its key. By key, one that is switched off gives `undefined`. */
export type Need = ({ readonly key: string } | { readonly type: TypeRef; readonly place: Place }) & {
  /** What an error calls it. */
  readonly label: string;
  /** Gives a function, as a `Provider` would. */
  readonly later?: boolean;
};

/** Where a component's instance comes from. */
export type Recipe =
  | { readonly kind: 'class'; readonly class: ClassModel }
  /** A provider. `owner` is the key of the component to call it on, unless it is static. */
  | { readonly kind: 'method'; readonly class: ClassModel; readonly method: Member; readonly owner?: string }
  | { readonly kind: 'supplied'; readonly id: string }
  /** A component of the parent container, under its id there. */
  | { readonly kind: 'inherited'; readonly id: string; readonly async: boolean }
  /** An extension writes the expression, in its `construct` hook. */
  | {
      readonly kind: 'extension';
      readonly extension: string;
      readonly parameters: readonly Parameter[];
      readonly async?: boolean;
      readonly data?: unknown;
    }
  /** No component: how `container.inject` fills an object of this class. */
  | { readonly kind: 'injector'; readonly class: ClassModel; readonly quiet: boolean };

/** Something that the container builds, hands out and closes. */
export interface Component {
  /** Unique in the model: the id of its class, with a provider's method name after it. */
  readonly key: string;
  /** What errors call it, such as `SystemClock` or `Setup.pool`. */
  readonly label: string;
  readonly place: Place;
  readonly recipe: Recipe;
  readonly name: string;
  readonly explicitName: boolean;
  readonly aliases: readonly string[];
  /** Its own type, and then its supertypes. */
  readonly types: readonly TypeRef[];
  readonly typeParameters: readonly TypeParameter[];
  /** Its provider may return `null` or `undefined`. */
  readonly nullable: boolean;
  /** It has `Assisted` parameters, so only a `Factory` can build it. */
  readonly assisted: boolean;
  readonly scope: string;
  readonly lazy: boolean;
  readonly primary: boolean;
  readonly fallback: boolean;
  readonly order: number;
  readonly condition: Condition;
  /** Names, and references to classes. */
  readonly dependsOn: readonly Constant[];
  /** The options of its marker as they were written, for extensions. */
  readonly options: ReadonlyMap<string, Constant>;
  /** The markers on its class or method. */
  readonly markers: readonly MarkerUse[];
  /** Its instance members, inherited ones included, base class first. */
  readonly members: readonly Member[];
  /** The fields, setters and methods to fill, in order. */
  readonly injected: readonly Member[];
  readonly startHooks: readonly Member[];
  /** In the order in which they run. */
  readonly closeHooks: readonly Member[];
  /** Whether to look for `Symbol.asyncDispose` or `Symbol.dispose` on the instance. */
  readonly disposable: boolean;
  /** Components that are built first, for an extension's `construct` hook. */
  readonly needs: readonly Need[];
  /** The keys of the components whose `imports` option made this one. */
  readonly importedBy: readonly string[];
  /** What extensions keep on it, by their names. */
  readonly data: Readonly<Record<string, unknown>>;
}

/** Makes a component, with the defaults for what is left out. */
export function component(
  fields: Pick<Component, 'key' | 'label' | 'place' | 'recipe' | 'name' | 'types'> & Partial<Component>,
): Component {
  return {
    explicitName: false,
    aliases: [],
    typeParameters: [],
    nullable: false,
    assisted: false,
    scope: 'singleton',
    lazy: false,
    primary: false,
    fallback: false,
    order: 0,
    condition: true,
    dependsOn: [],
    options: new Map(),
    markers: [],
    members: [],
    injected: [],
    startHooks: [],
    closeHooks: [],
    disposable: false,
    needs: [],
    importedBy: [],
    data: {},
    ...fields,
  };
}

/** The lists of parameters that a component can be made with. Only a constructor may have several. */
export function overloadsOf(recipe: Recipe): readonly (readonly Parameter[])[] {
  if (recipe.kind === 'class') return recipe.class.constructors ?? [];
  if (recipe.kind === 'method') return [recipe.method.parameters];
  return recipe.kind === 'extension' ? [recipe.parameters] : [];
}

/** What a generic component's type parameters stand for in one of its instances. */
export function substitutionOf({ typeParameters }: Component, typeArguments: readonly TypeRef[]): Substitution {
  return new Map(typeParameters.map(({ name }, index) => [name, typeArguments[index]!]));
}

/** The `T` of a parameter that is declared as `Assisted<T>`. */
export const assistedType = ({ type }: Parameter): TypeRef | undefined =>
  argumentsOf(withoutNullish(type).type, runtimeId('Assisted'))?.[0];

export const isAssisted = (parameter: Parameter): boolean => assistedType(parameter) !== undefined;
