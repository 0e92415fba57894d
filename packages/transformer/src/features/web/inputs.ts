import {
  asWarning,
  mapShape,
  misfitsIn,
  notExportedProblem,
  problemAt,
  shapesIn,
  type Model,
  type Parameter,
  type Report,
  type Shape,
} from '../../extension/index.js';

// What a value of a request may be.

const hasDefaults = (shape: Shape): boolean =>
  shape.kind === 'object' && shape.members.some(({ hasDefault }) => hasDefault);

/** Whether a value is read into a new instance of its class, so that it has the initial values. */
export const isConstructed = (shape: Shape, { declarations }: Model): boolean =>
  hasDefaults(shape) && Boolean(shape.isMadeByNew && shape.id && declarations[shape.id]?.asValue);

/** A member with an initial value may be left out. */
export const withDefaults = (whole: Shape, model: Model): Shape =>
  mapShape(whole, (shape) =>
    shape.kind === 'object' && isConstructed(shape, model)
      ? {
          ...shape,
          members: shape.members.map((member) => (member.hasDefault ? { ...member, optional: true } : member)),
        }
      : shape,
  );

function unfitPart(whole: Shape, part: string, isFlat: boolean): { path: string; what: string } | undefined {
  for (const { shape, path } of shapesIn(whole)) {
    if (shape.schema) return { path, what: 'a Valid inside another type' };
    if (shape.kind === 'unsupported') return { path, what: shape.text };
    if (shape.kind === 'file' && part !== 'body') return { path, what: `a file in the ${part}` };
    if (isFlat && shape.kind === 'object') return { path, what: `an object in the ${part}` };
    if (isFlat && shape.kind === 'record') return { path, what: `a record in the ${part}` };
  }
  return undefined;
}

/** Reports what keeps a parameter from being read as it is declared, and tells whether code can be written for it. */
export function checkInput(
  { name, place }: Parameter,
  whole: Shape,
  part: string,
  isFlat: boolean,
  model: Model,
  report: Report,
): boolean {
  const named = (path: string): string => `'${[name, path].filter(Boolean).join('.')}'`;
  if (whole.schema) {
    const isExported = Boolean(model.declarations[whole.schema]?.asValue);
    if (!isExported) report(notExportedProblem(whole.schema, place));
    return isExported;
  }
  const unfit = unfitPart(whole, part, isFlat);
  if (unfit) {
    const fix =
      'Use strings, numbers, booleans, literals, Date, URL or a type with a @Converter, and in a body also files, arrays and interfaces.';
    report(
      problemAt('invalid-route', place, `${named(unfit.path)} cannot be validated, because it is ${unfit.what}.`, fix),
    );
    return false;
  }
  misfitsIn(whole, name, 'invalid-route', place).forEach(report);
  for (const { shape, path } of shapesIn(whole)) {
    const checked = shape.kind === 'object' && shape.members.find(({ checkedBy }) => checkedBy);
    if (checked) {
      const message = `${named([path, checked.name].filter(Boolean).join('.'))} has a decorator of ${checked.checkedBy}, which would not be checked.`;
      report(
        problemAt(
          'invalid-route',
          place,
          message,
          'Write a doc tag such as /** @minLength 8 */ in its place, or use Valid<typeof schema>.',
        ),
      );
    } else if (hasDefaults(shape) && !isConstructed(shape, model)) {
      const fix = 'Export the class, and give it no type parameters and a constructor that needs no arguments.';
      report(asWarning(problemAt('invalid-route', place, `the initial values in ${named(path)} do not apply.`, fix)));
    }
  }
  return true;
}
