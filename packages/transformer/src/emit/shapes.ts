import type { Shape, ValueConstraints } from '../model/shape.js';
import { writeConstant } from './constant.js';
import type { SourceFile } from './source-file.js';
import { member } from './text.js';

export const writeConstraints = (file: SourceFile, constraints: ValueConstraints): string =>
  writeConstant(file, { kind: 'object', entries: Object.entries(constraints) });

/** The function that calls a `@Converter`. */
export function writeConverter(file: SourceFile, { holder, method }: NonNullable<Shape['converter']>): string {
  const text = file.shared('text');
  return `(${text}) => ${member(file.value(holder), method)}(${text})`;
}
