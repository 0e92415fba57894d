import { marker, type Marker } from './decorator.js';
import type { ComponentOptions } from './markers.js';

/** A marker of your own. The compiler knows one by its `annotationArgs`, which exists in the type only. */
export type Annotation<Args extends readonly unknown[] = []> = Marker<Args> & { readonly annotationArgs: Args };

/** The options of `annotation()`. */
export interface AnnotationOptions {
  /** Makes every class that carries the marker a component, with these options if any are given. */
  readonly component?: boolean | Omit<ComponentOptions, 'name' | 'aliases'>;
}

/** Declares a marker of your own, for the class index, pointcuts and stereotypes. Assign it to an exported constant. */
export const annotation = (() => {
  const plain = marker<(...args: unknown[]) => unknown>();
  // Where markers are not erased, a lone class is ambiguous. It may be an argument, as in `@Handles(Order)`, and then
  // the result must be callable. With `experimentalDecorators` it may be the marked class, which the result replaces.
  return (...args: unknown[]) =>
    args.length === 1 && typeof args[0] === 'function'
      ? new Proxy(args[0], { apply: () => undefined })
      : plain(...args);
}) as <Args extends readonly unknown[] = []>(options?: AnnotationOptions) => Annotation<Args>;
