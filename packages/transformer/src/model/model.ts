import { uniqueBy } from './groups.js';
import { compareText } from './spelling.js';
import { someType, type TypeRef } from './type-ref.js';

/** A stretch of a source file. `file` is relative to the project, with forward slashes. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

/** How generated code reaches a declaration: a module, one of its exports, and then members of that. */
export interface Reference {
  /** A source file of the project. */
  readonly file?: string;
  /** A package, or a public subpath of one. A reference with neither `file` nor `package` is a global. */
  readonly package?: string;
  /** The name of the export. `*` is the module itself. */
  readonly name: string;
  readonly members?: readonly string[];
}

/** A named type or value. Its id is where it is declared and its name, such as `src/time.ts#Clock`. */
export interface Declaration {
  readonly kind: 'class' | 'interface' | 'alias' | 'enum' | 'value';
  readonly asType?: Reference;
  readonly asValue?: Reference;
  /** It is an alias that a class can implement. */
  readonly implementable?: boolean;
  /** For an enum, or an alias that is the key of a map: its members, each as `string`, `number` or a literal. */
  readonly keys?: readonly string[];
}

/** A declaration without the ways to import it. */
export const unreached = (declaration: Declaration): Declaration =>
  Object.fromEntries(
    Object.entries(declaration).filter(([key]) => key !== 'asType' && key !== 'asValue'),
  ) as Declaration;

/** Tells whether a type argument is known to break a constraint, which the class with the id `owner` declares. */
export type Constraints = (argument: TypeRef, constraint: TypeRef, owner: string) => boolean;

/** An argument of a marker, worked out at build time. */
export type Constant =
  | string
  | number
  | boolean
  | null
  | readonly Constant[]
  | { readonly kind: 'object'; readonly entries: readonly (readonly [key: string, value: Constant])[] }
  /** A class, function or other declared value. */
  | { readonly kind: 'reference'; readonly id: string }
  /** `undefined`, a bigint or a regular expression, as source text. */
  | { readonly kind: 'literal'; readonly code: string }
  /** Something that only running the program would tell. */
  | { readonly kind: 'unknown'; readonly text: string };

/** One use of a marker, or of a decorator that the `index` option names. */
export interface MarkerUse {
  readonly id: string;
  readonly origin: 'runtime' | 'annotation' | 'foreign';
  readonly args: readonly Constant[];
  readonly place: Place;
}

/** What extensions learned from the checker, by the extension's name. It must survive `JSON.stringify`. */
export type Facts = Readonly<Record<string, unknown>>;

/** A parameter or field that asks for something. */
export interface Parameter {
  readonly name: string;
  readonly type: TypeRef;
  readonly place: Place;
  /** It has a `?` or a default. */
  readonly optional?: boolean;
  readonly rest?: boolean;
  readonly facts?: Facts;
}

export interface TypeParameter {
  readonly name: string;
  /** What it is where nothing says: its default, its constraint or `unknown`. */
  readonly otherwise: TypeRef;
  readonly default?: TypeRef;
  readonly constraint?: TypeRef;
}

/** What a provider returns, with any promise taken off. */
export interface Result {
  /** The type itself, and then its supertypes. */
  readonly types: readonly TypeRef[];
  readonly nullable?: boolean;
  /** The names of its methods. */
  readonly methods: readonly string[];
  /** Those that return a promise, among the ones that the marker's arguments name or, as for a class, all. */
  readonly asyncMethods: readonly string[];
}

/** A member that carries a marker, overrides one that does, or might be autowired. */
export interface Member {
  readonly kind: 'field' | 'setter' | 'method';
  /** For a member that is keyed by a well-known symbol: `Symbol.dispose`. */
  readonly name: string;
  readonly place: Place;
  readonly markers: readonly MarkerUse[];
  /** A field or setter has exactly one. */
  readonly parameters: readonly Parameter[];
  readonly typeParameters?: readonly TypeParameter[];
  readonly isStatic?: boolean;
  /** It is a provider outside any class, and the one member of a `ClassModel` that has its id. */
  readonly standalone?: 'function' | 'constant';
  /** It is `private` or `protected`. */
  readonly hidden?: boolean;
  readonly readonly?: boolean;
  readonly abstract?: boolean;
  /** A field that is declared with `!`. */
  readonly definite?: boolean;
  /** It may return a promise. */
  readonly async?: boolean;
  /** That is not spelt as a plain promise, but as an alias or as another type with a `then` method. */
  readonly thenable?: boolean;
  /** For a provider whose `result` is such a type: what awaiting it gives, and whether it is declared to be a promise. */
  readonly awaited?: { readonly result: Result; readonly isPromise: boolean };
  readonly summary?: string;
  readonly result?: Result;
  readonly facts?: Facts;
}

/** A type as its source spells it: the text around the declarations and the class's type parameters that it names. */
export interface Spelling {
  readonly parts: readonly string[];
  readonly args: readonly TypeRef[];
}

/** What it takes to write a method again. A type that was inferred, or cannot be written elsewhere, is left out. */
export interface Signature {
  readonly parameters: readonly {
    /** Empty for a destructured one. */
    readonly name: string;
    readonly type?: Spelling;
    /** It has a `?` or a default. */
    readonly optional?: boolean;
    readonly rest?: boolean;
  }[];
  readonly result?: Spelling;
  /** Its result is a plain `Promise`, as that of an `async` method must be. */
  readonly promise?: boolean;
  readonly protected?: boolean;
  readonly typeParameters?: { readonly names: readonly string[]; readonly spelling: Spelling };
}

export interface ClassModel {
  readonly id: string;
  readonly name: string;
  readonly place: Place;
  readonly abstract?: boolean;
  /** It is only here because a scanned class extends, imports or returns it. */
  readonly unscanned?: boolean;
  readonly summary?: string;
  readonly markers: readonly MarkerUse[];
  readonly typeParameters: readonly TypeParameter[];
  /** The class itself, and then everything that it extends or implements. */
  readonly types: readonly TypeRef[];
  /** The classes that it extends, nearest first. */
  readonly bases: readonly TypeRef[];
  /** The public overloads, inherited or its own. Read only for classes that might be components. */
  readonly constructors?: readonly (readonly Parameter[])[];
  readonly members: readonly Member[];
  /** The names of its own public instance methods, and of the fields that hold a function. */
  readonly methods: readonly string[];
  /** Those that may return a promise, and inherited ones that do so only here. It is complete only where an extension has `needsMethodsWith`. */
  readonly asyncMethods?: readonly string[];
  /** Those whose result is `any` or `unknown`. */
  readonly untypedMethods?: readonly string[];
  readonly disposable?: boolean;
  /** The instance methods that a feature may write code for. One that a subclass cannot override has `null`. */
  readonly signatures?: readonly (readonly [name: string, signature: Signature | null])[];
}

/** A constant that is initialised by `supplied()`. */
export interface SuppliedModel {
  readonly id: string;
  readonly place: Place;
  readonly types: readonly TypeRef[];
  readonly nullable?: boolean;
  readonly options?: Constant;
}

/** A constant that is initialised by `annotation()`. */
export interface AnnotationModel {
  readonly id: string;
  readonly place: Place;
  readonly options?: Constant;
}

/** Everything that the later stages know of a project. A library stores it as its index. */
export interface Model {
  readonly declarations: Readonly<Record<string, Declaration>>;
  /** In the order of file and position. */
  readonly classes: readonly ClassModel[];
  readonly supplied: readonly SuppliedModel[];
  readonly annotations: readonly AnnotationModel[];
  /** Exported aliases that are another name for a type. */
  readonly aliases: readonly { readonly id: string; readonly type: TypeRef }[];
  /** What the `index` option names. */
  readonly indexed: readonly string[];
  /** Some source opens a scope, so containers need scopes even if no component lives in one. */
  readonly opensScopes: boolean;
}

/** What kind of declaration a type has, if any. */
export function kindOfType({ declarations }: Model, type: TypeRef): Declaration['kind'] | undefined {
  return type.kind === 'declared' ? declarations[type.id]?.kind : undefined;
}

/** Whether a type is a class or an interface. */
export const isNominal = (model: Model, type: TypeRef): boolean =>
  ['class', 'interface'].includes(kindOfType(model, type) ?? '');

/** Whether generated code can write a type down. */
export function canWrite(declarations: Model['declarations'], type: TypeRef): boolean {
  return !someType(type, (part) =>
    part.kind === 'declared'
      ? !part.id.startsWith('global#') && !declarations[part.id]?.asType
      : ['opaque', 'unresolved', 'parameter'].includes(part.kind),
  );
}

export const showPlace = (place: Place): string => `${place.file}:${place.line}`;

export function comparePlaces(a: Place, b: Place): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

export function mergeModels(models: readonly Model[]): Model {
  const declarations: Record<string, Declaration> = {};
  for (const [id, declaration] of models.flatMap((model) => Object.entries(model.declarations))) {
    declarations[id] = { ...declaration, ...declarations[id] };
  }
  return {
    declarations,
    classes: uniqueBy(
      models.flatMap((model) => model.classes),
      ({ id }) => id,
    ),
    supplied: models.flatMap((model) => model.supplied),
    annotations: uniqueBy(
      models.flatMap((model) => model.annotations),
      ({ id }) => id,
    ),
    aliases: models.flatMap((model) => model.aliases),
    indexed: [...new Set(models.flatMap((model) => model.indexed))],
    opensScopes: models.some((model) => model.opensScopes),
  };
}
