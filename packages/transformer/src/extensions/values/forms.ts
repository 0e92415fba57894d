import { writeConstant } from '../../emit/constant.js';
import type { SourceFile } from '../../emit/source-file.js';
import { array, key, object } from '../../emit/text.js';
import { withoutNull, type Shape } from '../../model/shape.js';

/** In a union the narrowest form is tried first, since any text is a string. */
const NARROWEST_FIRST = [
  'choice',
  'number',
  'bigint',
  'boolean',
  'date',
  'url',
  'object',
  'recursion',
  'tuple',
  'string',
  'array',
  'record',
];

const byWidth = (a: Shape, b: Shape): number => NARROWEST_FIRST.indexOf(a.kind) - NARROWEST_FIRST.indexOf(b.kind);

/** Writes the runtime's description of what to convert a setting to. */
export function writeForm(file: SourceFile, shape: Shape): string {
  const inner = (part: Shape): string => writeForm(file, part);
  switch (shape.kind) {
    case 'choice':
      return object([
        `choice: ${writeConstant(file, shape.values)}`,
        ...(shape.names ? [`names: ${writeConstant(file, shape.names)}`] : []),
      ]);
    case 'array':
      return object([`list: ${inner(shape.of)}`]);
    case 'record':
      return object([`record: ${inner(shape.of)}`]);
    case 'tuple':
      return object([`tuple: ${array(shape.of.map(inner))}`]);
    case 'union':
      if (shape.of.some(({ kind }) => kind === 'null')) return object([`nullable: ${inner(withoutNull(shape))}`]);
      return object([`union: ${array([...shape.of].sort(byWidth).map(inner))}`]);
    case 'object': {
      const members = shape.members.map(
        (member) =>
          `${key(member.name)}: ${member.optional ? object([`optional: ${inner(member.shape)}`]) : inner(member.shape)}`,
      );
      return object([`object: ${object(members)}`]);
    }
    case 'recursion':
      return object([`outer: ${shape.up}`]);
    default:
      return `'${shape.kind}'`;
  }
}
