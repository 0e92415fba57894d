import {
  LOST_SHAPE,
  someType,
  suggest,
  typeKey,
  withoutNull,
  type Absence,
  type Member,
  type Need,
  type Parameter,
  type Shape,
  type ShapeMember,
} from '../../extension/index.js';
import { splitStatement, type Split } from './statement.js';

export const MAPPERS = 'mappers';

/** What was read about a method's result. */
export interface Returned {
  readonly shape: Shape;
  readonly absent: Absence | undefined;
  readonly isVoid: boolean;
}

/** One `:name` of a statement: a parameter, and the members to follow from it. */
export interface Bound {
  readonly at: number;
  /** Each member, and whether what holds it may be missing. */
  readonly path: readonly { readonly name: string; readonly mayLackHolder: boolean }[];
  readonly list: 'in' | 'not in' | undefined;
}

/** One abstract method, and the statement that implements it. */
export interface Query {
  readonly method: Member;
  readonly parts: readonly string[];
  readonly values: readonly Bound[];
  readonly returns: 'many' | 'one' | Absence | 'count' | 'nothing';
  readonly row?: Shape;
}

/** What this feature keeps on a mapper's component. */
export interface Mapper {
  readonly need: Need;
  readonly queries: readonly Query[];
}

export type Invalid = (message: string, fix: string) => void;

const RESULTS = 'Promise<Row[]>, Promise<Row>, Promise<Row | undefined>, Promise<number> or Promise<void>';

/** Checks a statement against its method. After a fault the result is of no use. */
export function readQuery(method: Member, text: string, invalid: Invalid): Query | undefined {
  const { name, parameters } = method;
  const split = splitStatement(text);
  const returned = method.async ? (method.facts?.[MAPPERS] as Returned | undefined) : undefined;
  if ('fault' in split) invalid(`the statement of ${name} cannot be read: ${split.fault}.`, 'Close it.');
  else if (!returned) invalid(`${name} must be declared to return a promise.`, `Return ${RESULTS}.`);
  if ('fault' in split || !returned) return undefined;

  const unused = new Set(parameters);
  const values = split.parameters.flatMap((parameter) => boundOf(parameter, method, unused, invalid) ?? []);
  for (const parameter of unused) {
    const fix = `Write :${parameter.name} in it, or take the parameter out.`;
    invalid(`the statement of ${name} does not use the parameter '${parameter.name}'.`, fix);
  }
  return { method, parts: split.parts, values, ...resultOf(name, returned, split, invalid) };
}

function membersOf(shape: Shape): readonly ShapeMember[] {
  const present = withoutNull(shape);
  return present.kind === 'object' ? present.members : [];
}

/** Says which argument a `:name` stands for, and takes its parameter out of `unused`. */
function boundOf(
  { path, list }: Split['parameters'][number],
  method: Member,
  unused: Set<Parameter>,
  invalid: Invalid,
): Bound | undefined {
  const parameters = method.parameters.map(({ name, facts, type, optional }) => ({
    name,
    optional: Boolean(optional) || someType(type, (part) => typeKey(part) === 'undefined'),
    shape: (facts?.[MAPPERS] ?? LOST_SHAPE) as Shape,
  }));
  // The members of a lone object need no prefix.
  const lone = parameters.length === 1 ? parameters[0] : undefined;
  const steps = lone && lone.name !== path[0] && membersOf(lone.shape).length ? [lone.name, ...path] : path;
  let known: readonly ShapeMember[] = parameters;
  let shape: Shape | undefined;
  const followed: Bound['path'][number][] = [];
  let mayLackHolder = false;
  for (const step of steps) {
    const found = known.find(({ name }) => name === step);
    shape = found?.shape;
    if (!shape) {
      const names = known.map(({ name }) => name);
      invalid(
        `the statement of ${method.name} uses :${path.join('.')}, which its parameters do not have.`,
        suggest(step, names),
      );
      unused.clear();
      return undefined;
    }
    followed.push({ name: step, mayLackHolder });
    mayLackHolder = Boolean(found!.optional) || shape.kind === 'union';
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
  return { at, path: followed.slice(1), list };
}

function resultOf(
  name: string,
  { shape: whole, absent, isVoid }: Returned,
  { givesRows }: Split,
  invalid: Invalid,
): Pick<Query, 'returns' | 'row'> {
  const shape = withoutNull(whole);
  if (isVoid) return { returns: 'nothing' };
  if (!givesRows && shape.kind === 'number') return { returns: 'count' };
  const row = shape.kind === 'array' ? withoutNull(shape.of) : shape;
  if (!givesRows) {
    invalid(
      `the statement of ${name} gives no rows.`,
      'Return Promise<number> or Promise<void>, or add a RETURNING clause.',
    );
  } else if (['unsupported', 'unknown', 'record', 'union'].includes(row.kind)) {
    invalid(`a row cannot be mapped to what ${name} returns.`, 'Return an interface of plain data, or a single value.');
  }
  return { returns: shape.kind === 'array' ? 'many' : (absent ?? 'one'), row };
}
