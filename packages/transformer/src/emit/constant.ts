import { isList, tagged } from '../model/constant.js';
import type { Constant } from '../model/model.js';
import type { SourceFile } from './source-file.js';
import { array, key, object, quote } from './text.js';

/** Writes a marker's argument as an expression. What could not be worked out or imported is `undefined`. */
export function writeConstant(file: SourceFile, value: Constant): string {
  if (isList(value)) return array(value.map((item) => writeConstant(file, item)));
  const special = tagged(value);
  switch (special?.kind) {
    case undefined:
      return typeof value === 'string' ? quote(value) : String(value);
    case 'object':
      return object(special.entries.map(([name, member]) => `${key(name)}: ${writeConstant(file, member)}`));
    case 'reference':
      return file.canImport(special.id) ? file.value(special.id) : 'undefined';
    case 'literal':
      return special.code;
    case 'unknown':
      return 'undefined';
  }
}
