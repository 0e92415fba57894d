import {
  CONVERTERS,
  convertersIn,
  markerOf,
  nameOfId,
  notExportedProblem,
  problemAt,
  runtimeId,
  showPlace,
  typeKey,
  withoutNull,
  type Extension,
} from '../../extension/index.js';

const CONVERTER = runtimeId('Converter');

/** `@Converter`. Settings, requests and mappers find the converters in the model. */
export const converters: Extension = {
  name: CONVERTERS,

  inspectResult(markers, inspector) {
    const id = markerOf({ markers }, CONVERTER) && withoutNull(inspector.shape()).id;
    return id ? { id } : undefined;
  },

  check({ model }, { report }) {
    const all = convertersIn(model);
    for (const converter of all) {
      const { holder, method, id } = converter;
      const invalid = (message: string, fix: string): void =>
        report(problemAt('invalid-marker', method.place, message, fix));
      const [text, ...more] = method.parameters;
      const first = all.find((other) => other.id === id)!;
      if (
        !text ||
        typeKey(text.type) !== 'string' ||
        more.some(({ optional }) => !optional) ||
        method.async ||
        method.hidden
      ) {
        invalid(
          `the converter ${method.name} must be public, take one string, and not be async.`,
          'Declare it as static parse(text: string): T.',
        );
      } else if (!id) {
        invalid(
          `the converter ${method.name} must give a class, an interface or a branded type, with no type arguments.`,
          'Give its result a type of its own.',
        );
      } else if (first !== converter) {
        invalid(`${nameOfId(id)} has a converter already, at ${showPlace(first.method.place)}.`, 'Keep one.');
      } else if (!model.declarations[holder.id]?.asValue) report(notExportedProblem(holder.id, method.place));
    }
  },
};
