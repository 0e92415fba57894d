import type { Constant, MarkerUse, Parameter } from './model.js';
import type { Shape } from './shape.js';
import type { TypeRef } from './type-ref.js';

/** One member of a union type, or a type that is no union. */
export interface Variant {
  /** The type itself, and then its supertypes. */
  readonly types: readonly TypeRef[];
  /** The properties whose type is a single literal. */
  readonly tags: Readonly<Record<string, string | number | boolean>>;
}

/** Questions about one type that need the checker. The answers are plain data. */
export interface TypeInspector {
  shape(): Shape;
  /** What JSON would show of a value: its public data, with a `Set` as an array and a `Map` as a record. */
  written(): Shape;
  variants(): readonly Variant[];
  /** For a function type: its first parameter's type. */
  argument(): TypeInspector | undefined;
}

/** What an extension may ask about a parameter or field while the project is read. */
export interface ParameterInspector extends TypeInspector {
  /** The markers of the member that it belongs to, and those of its class that apply to all methods. */
  readonly markers: readonly MarkerUse[];
  summary(): string;
  defaultValue(): Constant | undefined;
}

/** The part of an extension that runs while the project is read. */
export interface Inspection {
  readonly name: string;
  /** Whatever this returns is stored in `parameter.facts[name]`, and in a library's index. */
  inspectParameter?(parameter: Parameter, inspector: ParameterInspector): unknown;
  /** Likewise for `member.facts[name]`. The inspector is for the method's result, with any promise taken off. */
  inspectResult?(markers: readonly MarkerUse[], inspector: TypeInspector, written: TypeRef | undefined): unknown;
  /** A module whose use means that the model must know of every method whether it returns a promise. */
  readonly needsMethodsWith?: string;
}
