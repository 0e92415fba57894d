import {
  LOST_SHAPE,
  runtimeId,
  someType,
  suggest,
  typeKey,
  withConverters,
  withoutNull,
  type Absence,
  type Member,
  type Model,
  type Need,
  type Parameter,
  type Shape,
  type ShapeMember,
} from '../../extension/index.js';
import { holesIn, splitStatement, type Hole, type Piece, type Split } from './statement.js';

export const MAPPERS = 'mappers';
export const STATEMENT = runtimeId('Statement');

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
  readonly shape: Shape;
  readonly mayBeUndefined: boolean;
  /** How many of the members lead to a list, whose items have the rest. */
  readonly listAt?: number;
  readonly mayLackList?: boolean;
}

/** One abstract method, and the statement that implements it. */
export interface Query {
  readonly method: Member;
  readonly pieces: readonly Piece[];
  readonly onlyInserts: boolean;
  readonly bounds: ReadonlyMap<Hole, Bound>;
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
export function readQuery(method: Member, text: string, model: Model, invalid: Invalid): Query | undefined {
  const { name, parameters } = method;
  const split = splitStatement(text);
  const returned = method.async ? (method.facts?.[MAPPERS] as Returned | undefined) : undefined;
  if ('fault' in split) invalid(`the statement of ${name} cannot be read: ${split.fault}.`, 'Close it.');
  else if (!returned) invalid(`${name} must be declared to return a promise.`, `Return ${RESULTS}.`);
  if ('fault' in split || !returned) return undefined;

  const unused = new Set(parameters);
  const bounds = new Map<Hole, Bound>();
  for (const hole of holesIn(split.pieces)) {
    const bound = boundOf(hole, method, model, unused, invalid);
    if (bound) bounds.set(hole, bound);
  }
  if (bounds.size === holesIn(split.pieces).length) checkPieces(split.pieces, bounds, false, invalid);
  for (const parameter of unused) {
    const fix = `Write :${parameter.name} in it, or take the parameter out.`;
    invalid(`the statement of ${name} does not use the parameter '${parameter.name}'.`, fix);
  }
  return {
    method,
    pieces: split.pieces,
    onlyInserts: split.onlyInserts,
    bounds,
    ...resultOf(name, { ...returned, shape: withConverters(returned.shape, model) }, split, invalid),
  };
}

/** The members of an object, or of the items of a list. */
function membersOf(shape: Shape): readonly ShapeMember[] {
  const present = withoutNull(shape);
  const holder = present.kind === 'array' ? present.of : present;
  return holder.kind === 'object' && holder.id !== STATEMENT ? holder.members : [];
}

/** Says which argument a `:name` stands for, and takes its parameter out of `unused`. */
function boundOf(
  { path }: Hole,
  method: Member,
  model: Model,
  unused: Set<Parameter>,
  invalid: Invalid,
): Bound | undefined {
  const parameters = method.parameters.map(({ name, facts, type, optional }) => ({
    name,
    optional: Boolean(optional) || someType(type, (part) => typeKey(part) === 'undefined'),
    shape: withConverters((facts?.[MAPPERS] ?? LOST_SHAPE) as Shape, model),
  }));
  // The members of a lone object need no prefix.
  const lone = parameters.length === 1 ? parameters[0] : undefined;
  const steps = lone && lone.name !== path[0] && membersOf(lone.shape).length ? [lone.name, ...path] : path;
  let found: ShapeMember | undefined;
  const followed: Bound['path'][number][] = [];
  let [mayLackHolder, mayBeUndefined, mayLackList, listAt] = [false, false, false, -1];
  for (const step of steps) {
    if (found && withoutNull(found.shape).kind === 'array') {
      [listAt, mayLackList, mayLackHolder] = [followed.length - 1, mayBeUndefined, false];
    }
    const known: readonly ShapeMember[] = found ? membersOf(found.shape) : parameters;
    found = known.find(({ name }) => name === step);
    if (!found) {
      invalid(
        `the statement of ${method.name} uses :${path.join('.')}, which its parameters do not have.`,
        suggest(
          step,
          known.map(({ name }) => name),
        ),
      );
      unused.clear();
      return undefined;
    }
    followed.push({ name: step, mayLackHolder });
    mayBeUndefined ||= mayLackHolder || Boolean(found.optional);
    mayLackHolder = Boolean(found.optional) || found.shape.kind === 'union';
  }
  const at = parameters.findIndex(({ name }) => name === steps[0]);
  unused.delete(method.parameters[at]!);
  return {
    at,
    path: followed.slice(1),
    shape: withoutNull(found!.shape),
    mayBeUndefined,
    ...(listAt >= 0 && { listAt, mayLackList }),
  };
}

const ORDER_WORDS = /^([\p{L}_][\p{L}\p{N}_.]*|"[^"]+")( (asc|desc))?( nulls (first|last))?$/iu;

function checkHole({ path, role }: Hole, { shape, listAt }: Bound, isInRow: boolean, invalid: Invalid): void {
  const name = `:${path.join('.')}`;
  if ((role === 'in' || role === 'not in') && shape.kind !== 'array') {
    invalid(`${name} stands alone in "${role} (…)", but is not an array.`, 'Compare it with =, or pass an array.');
  }
  if (listAt !== undefined && !isInRow) {
    invalid(
      `${name} is a member of the items of a list.`,
      'Use it in the parentheses after VALUES, which are then repeated for each item.',
    );
  }
  const isWords =
    shape.kind === 'choice' && shape.values.every((value) => typeof value === 'string' && ORDER_WORDS.test(value));
  if (role === 'order' && !isWords && shape.id !== STATEMENT) {
    invalid(
      `${name} stands for a column or a direction in "order by", where a bound value would sort nothing.`,
      "Give it a union of such words as its type, as in 'name' | 'price' or 'asc' | 'desc'.",
    );
  }
}

/** Whether a value can make a clause drop out. Around a row that is up to its list, and not to the items. */
export const mayDrop = ({ mayBeUndefined, mayLackList = mayBeUndefined }: Bound, isInRow: boolean): boolean =>
  isInRow ? mayBeUndefined : mayLackList;

function checkPieces(
  pieces: readonly Piece[],
  bounds: ReadonlyMap<Hole, Bound>,
  isInRow: boolean,
  invalid: Invalid,
): void {
  for (const piece of pieces.filter((one) => typeof one !== 'string')) {
    if (piece.kind === 'hole') {
      checkHole(piece, bounds.get(piece)!, isInRow, invalid);
      continue;
    }
    const inside = holesIn(piece.pieces).map((hole) => bounds.get(hole)!);
    const lists = new Set(
      inside
        .filter(({ listAt }) => listAt !== undefined)
        .map(({ at, path, listAt }) => JSON.stringify([at, path.slice(0, listAt)])),
    );
    if (piece.kind === 'row' && lists.size > 1) {
      invalid('one row of VALUES takes members of several lists.', 'Pass one list of whole rows.');
    }
    if (piece.kind === 'clause' && !inside.some((bound) => mayDrop(bound, isInRow))) {
      invalid(
        'a clause in { } has no parameter that may be undefined, so it would never drop out.',
        'Make its parameter optional, or take the braces off.',
      );
    }
    checkPieces(piece.pieces, bounds, isInRow || piece.kind === 'row', invalid);
  }
}

/** A lone column that is NULL counts as no row. */
const orNull = (shape: Shape): Shape =>
  shape.kind === 'object' ? shape : { kind: 'union', of: [shape, { kind: 'null' }] };

function resultOf(
  name: string,
  { shape: whole, absent, isVoid }: Returned,
  { givesRows }: Split,
  invalid: Invalid,
): Pick<Query, 'returns' | 'row'> {
  const shape = withoutNull(whole);
  if (isVoid) return { returns: 'nothing' };
  if (!givesRows && shape.kind === 'number') return { returns: 'count' };
  const row = shape.kind === 'array' ? shape.of : whole;
  if (!givesRows) {
    invalid(
      `the statement of ${name} gives no rows.`,
      'Return Promise<number> or Promise<void>, or add a RETURNING clause.',
    );
  } else if (['unsupported', 'unknown', 'record', 'union'].includes(withoutNull(row).kind)) {
    invalid(`a row cannot be mapped to what ${name} returns.`, 'Return an interface of plain data, or a single value.');
  }
  return {
    returns: shape.kind === 'array' ? 'many' : (absent ?? 'one'),
    row,
    ...(absent && shape.kind !== 'array' && { row: orNull(shape) }),
  };
}
