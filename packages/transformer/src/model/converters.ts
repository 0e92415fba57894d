import { CONVERTER, markerOf } from './markers.js';
import { oncePer } from './memo.js';
import type { ClassModel, Member, Model, Place } from './model.js';
import { asWarning, problemAt, type Problem } from './problem.js';
import { mapShape, shapesIn, type Shape } from './shape.js';
import { runtimeId, shortNameOfId } from './type-ref.js';

/** The key of a converter's facts, which are the shape of its result. */
export const CONVERTERS = 'converters';

/** A method that is marked `@Converter`, and the declaration of what it gives. */
export interface Converter {
  readonly holder: ClassModel;
  readonly method: Member;
  readonly id: string | undefined;
}

export const convertersIn: (model: Model) => readonly Converter[] = oncePer(({ classes }) =>
  classes.flatMap((holder) =>
    holder.members
      .filter((method) => markerOf(method, CONVERTER))
      .map((method) => ({ holder, method, id: (method.facts?.[CONVERTERS] as { id?: string } | undefined)?.id })),
  ),
);

const UNITS = new Map([
  [runtimeId('Duration'), 'duration' as const],
  [runtimeId('DataSize'), 'size' as const],
]);

/** A shape in which each type that has a converter is text, and each duration and size has its unit. */
export function withConverters(whole: Shape, model: Model): Shape {
  return mapShape(whole, (shape): Shape => {
    const found = shape.id && convertersIn(model).find(({ id }) => id === shape.id);
    if (!found) return UNITS.has(shape.id!) ? { ...shape, unit: UNITS.get(shape.id!)! } : shape;
    const { constraints, misfit } = shape;
    return {
      kind: 'string',
      converter: { holder: found.holder.id, method: found.method.name, name: shortNameOfId(shape.id!) },
      ...(constraints && { constraints }),
      ...(misfit && { misfit }),
    };
  });
}

/** An error for each doc tag in a shape that does not fit its type, and a warning for each that has no effect. */
export function misfitsIn(whole: Shape, name: string, id: Problem['id'], place: Place): Problem[] {
  return shapesIn(whole).flatMap(({ shape: { misfit, unchecked }, path }) => {
    const problem = (what: string, fix: string): Problem =>
      problemAt(id, place, `on '${[name, path].filter(Boolean).join('.')}', ${what}.`, fix);
    return [
      ...(misfit ? [problem(misfit, 'Correct the tag, or take it off.')] : []),
      ...(unchecked ? [asWarning(problem(unchecked, 'Write the type out, with the alias on a member.'))] : []),
    ];
  });
}
