import { indexedClasses, type IndexedClass } from '../model/class-index.js';
import { uniqueBy } from '../model/groups.js';
import type { Model } from '../model/model.js';
import type { ModuleStyle } from '../model/module-style.js';
import type { Problem } from '../model/problem.js';
import { declared, nameOfId } from '../model/type-ref.js';
import { writeConstant } from './constant.js';
import { writeFailure } from './failure.js';
import { SourceFile } from './source-file.js';
import { array, block, key, listed, object, quote, tall } from './text.js';

/** Writes the module that exports `classIndex`. After a failed build, its queries throw the errors. */
export function emitClassIndex(model: Model, output: string, style: ModuleStyle, errors: readonly Problem[]): string {
  const file = new SourceFile(output, style, model.declarations, ['classIndex', 'Bases']);
  const entries = indexedClasses(model);
  const isGeneric = (id: string): boolean =>
    entries.some((entry) =>
      entry.class.types.some((type) => type.kind === 'declared' && type.id === id && type.args.length > 0),
    );
  const bases = uniqueBy(
    model.indexed.filter((id) => model.declarations[id]?.kind !== 'value'),
    nameOfId,
  ).map((id) => {
    const isKnownPlain =
      !isGeneric(id) && entries.some((entry) => entry.bases.includes(id)) && file.canWrite(declared(id));
    return `${key(nameOfId(id))}: ${isKnownPlain ? file.type(declared(id)) : 'object'};`;
  });
  const entryType = file.runtime('class-index', 'IndexedClass', false);
  const write = (entry: IndexedClass): string => writeEntry(file, model, entry);
  const list = errors.length ? block([writeFailure(errors)]) : file.array(entries.map(write), tall, entryType);
  const type = `${file.runtime('class-index', 'ClassIndex', false)}<Bases>`;
  const create = `${file.runtime('class-index', 'createClassIndex')}((): ${entryType}[] => ${list})`;
  return file.print([
    `/** The types that the \`index\` option names. */\nexport interface Bases ${block(bases)}`,
    `export const classIndex: ${type} = ${create};`,
  ]);
}

function writeEntry(file: SourceFile, model: Model, { class: found, markers, bases }: IndexedClass): string {
  const keysOf = (id: string): string[] => [
    ...(file.canImport(id) ? [file.key(id)] : []),
    ...(model.indexed.includes(id) ? [quote(nameOfId(id))] : []),
  ];
  const uses = markers.flatMap(({ id, args }) =>
    keysOf(id).map((marker) => array([marker, ...args.map((arg) => writeConstant(file, arg))])),
  );
  return object([
    `name: ${quote(found.name)}`,
    `file: ${quote(found.place.file)}`,
    `type: ${file.value(found.id)}`,
    ...(found.abstract ? ['abstract: true'] : []),
    ...(found.summary ? [`summary: ${quote(found.summary)}`] : []),
    ...listed('markers', uses),
    ...listed('bases', bases.flatMap(keysOf)),
  ]);
}
