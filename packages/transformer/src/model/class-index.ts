import { INDEXED, markerOf } from './markers.js';
import type { ClassModel, MarkerUse, Model } from './model.js';

/** A class that the class index lists. */
export interface IndexedClass {
  readonly class: ClassModel;
  readonly markers: readonly MarkerUse[];
  /** The ids of the indexed types that it extends or implements. */
  readonly bases: readonly string[];
}

/** The classes that carry a marker, or that extend or implement an indexed type. */
export function indexedClasses(model: Model): IndexedClass[] {
  const indexed = new Set([
    ...model.indexed,
    ...model.classes.filter((found) => markerOf(found, INDEXED)).map(({ id }) => id),
  ]);
  return model.classes.flatMap((found) => {
    const markers = found.markers.filter(({ id }) => id !== INDEXED);
    const bases = [
      ...new Set(
        found.types.slice(1).flatMap((type) => (type.kind === 'declared' && indexed.has(type.id) ? [type.id] : [])),
      ),
    ];
    return !found.unscanned && markers.length + bases.length > 0 ? [{ class: found, markers, bases }] : [];
  });
}
