import { indexedClasses } from '../model/class-index.js';
import { partsOf, referenceId, unknownPart } from '../model/constant.js';
import { INDEXED, markerOf } from '../model/markers.js';
import type { Model } from '../model/model.js';
import { notExportedProblem, type Problem } from '../model/problem.js';
import { nameOfId } from '../model/type-ref.js';

/** What keeps the class index from being written. It has to import each class, marker and argument. */
export function checkClassIndex(model: Model): Problem[] {
  const isHidden = (id: string): boolean => !model.declarations[id]?.asValue;
  const entries = indexedClasses(model);
  const classes = [
    ...entries.map((entry) => entry.class),
    ...model.classes.filter((found) => markerOf(found, INDEXED)),
  ];
  const annotations = entries.flatMap(({ markers }) => markers).filter(({ origin }) => origin === 'annotation');
  const used = new Set(annotations.map(({ id }) => id));
  return [
    ...[...classes, ...model.annotations.filter(({ id }) => used.has(id))]
      .filter(({ id }) => isHidden(id))
      .map(({ id, place }) => notExportedProblem(id, place)),
    ...annotations.flatMap(({ id, args, place }) => {
      const hidden = partsOf(args)
        .flatMap((part) => referenceId(part) ?? [])
        .filter(isHidden);
      const unknown = unknownPart(args);
      const message = `the arguments of @${nameOfId(id)} must be known at build time, but \`${unknown}\` is not.`;
      const details = ['Put it in an exported constant, and pass that.'];
      return [
        ...hidden.map((value) => notExportedProblem(value, place)),
        ...(unknown === undefined ? [] : [{ id: 'invalid-marker', place, message, details }]),
      ];
    }),
  ];
}
