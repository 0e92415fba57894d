import { array, listed, object, quote } from '../../emit/text.js';
import type { Member, Parameter } from '../../model/model.js';
import { LOST_SHAPE, withoutNull, type Shape, type ShapeMember } from '../../model/shape.js';
import { suggest } from '../../model/spelling.js';
import type { Absence } from '../../model/type-ref.js';
import { splitStatement, type Split } from './statement.js';

export const MAPPERS = 'mappers';

/** What was read about a method's result. */
export interface Returned {
  readonly shape: Shape;
  readonly absent: Absence | undefined;
  readonly isVoid: boolean;
}

export type Invalid = (message: string, fix: string) => void;

const RESULTS = 'Promise<Row[]>, Promise<Row>, Promise<Row | undefined>, Promise<number> or Promise<void>';

/** Writes the runtime's description of one method. After a fault the text is of no use. */
export function writeMethod(method: Member, text: string, invalid: Invalid): string {
  const { name, parameters } = method;
  const split = splitStatement(text);
  const returned = method.async ? (method.facts?.[MAPPERS] as Returned | undefined) : undefined;
  if ('fault' in split) invalid(`the statement of ${name} cannot be read: ${split.fault}.`, 'Close it.');
  else if (!returned) invalid(`${name} must be declared to return a promise.`, `Return ${RESULTS}.`);
  if ('fault' in split || !returned) return '';

  const unused = new Set(parameters);
  const values = split.parameters.map((parameter) => writeValue(parameter, method, unused, invalid));
  for (const parameter of unused) {
    const fix = `Write :${parameter.name} in it, or take the parameter out.`;
    invalid(`the statement of ${name} does not use the parameter '${parameter.name}'.`, fix);
  }
  return object([
    `method: ${quote(name)}`,
    `parts: ${array(split.parts.map(quote))}`,
    `values: ${array(values)}`,
    ...writeResult(name, returned, split, invalid),
  ]);
}

function membersOf(shape: Shape): readonly ShapeMember[] {
  const present = withoutNull(shape);
  return present.kind === 'object' ? present.members : [];
}

/** Says which argument a `:name` stands for, and takes its parameter out of `unused`. */
function writeValue(
  { path, list }: Split['parameters'][number],
  method: Member,
  unused: Set<Parameter>,
  invalid: Invalid,
): string {
  const parameters = method.parameters.map(({ name, facts }) => ({
    name,
    shape: (facts?.[MAPPERS] ?? LOST_SHAPE) as Shape,
  }));
  // The members of a lone object need no prefix.
  const lone = parameters.length === 1 ? parameters[0] : undefined;
  const steps = lone && lone.name !== path[0] && membersOf(lone.shape).length ? [lone.name, ...path] : path;
  let known: readonly ShapeMember[] = parameters;
  let shape: Shape | undefined;
  for (const step of steps) {
    shape = known.find(({ name }) => name === step)?.shape;
    if (!shape) {
      const names = known.map(({ name }) => name);
      invalid(
        `the statement of ${method.name} uses :${path.join('.')}, which its parameters do not have.`,
        suggest(step, names),
      );
      unused.clear();
      return '';
    }
    known = membersOf(shape);
  }
  const at = parameters.findIndex(({ name }) => name === steps[0]);
  unused.delete(method.parameters[at]!);
  if (list && withoutNull(shape!).kind !== 'array') {
    invalid(
      `:${path.join('.')} stands alone in "${list} (…)", but is not an array.`,
      'Compare it with =, or pass an array.',
    );
  }
  return object([`at: ${at}`, ...listed('path', steps.slice(1).map(quote)), ...(list ? [`list: '${list}'`] : [])]);
}

function writeResult(
  name: string,
  { shape: whole, absent, isVoid }: Returned,
  { givesRows }: Split,
  invalid: Invalid,
): string[] {
  const shape = withoutNull(whole);
  if (isVoid) return ["returns: 'nothing'"];
  if (!givesRows && shape.kind === 'number') return ["returns: 'count'"];
  const row = shape.kind === 'array' ? withoutNull(shape.of) : shape;
  if (!givesRows) {
    invalid(
      `the statement of ${name} gives no rows.`,
      'Return Promise<number> or Promise<void>, or add a RETURNING clause.',
    );
  } else if (['unsupported', 'unknown', 'record', 'union'].includes(row.kind)) {
    invalid(`a row cannot be mapped to what ${name} returns.`, 'Return an interface of plain data, or a single value.');
  }
  const writeMember = (member: ShapeMember): string =>
    array([quote(member.name), columnOf(member.shape), ...(member.optional ? ['true'] : [])]);
  return [
    `returns: '${shape.kind === 'array' ? 'many' : (absent ?? 'one')}'`,
    `row: ${row.kind === 'object' ? array(row.members.map(writeMember)) : columnOf(row)}`,
  ];
}

function columnOf(shape: Shape): string {
  const present = withoutNull(shape);
  if (['string', 'number', 'bigint', 'boolean', 'date'].includes(present.kind)) return `'${present.kind}'`;
  return ['object', 'array', 'record', 'tuple'].includes(present.kind) ? "'json'" : "'asIs'";
}
