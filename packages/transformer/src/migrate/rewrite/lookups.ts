import { ts } from 'ts-morph';
import type { FileDraft } from '../draft/file.js';
import { exportOf } from '../source/libraries.js';
import { unwrap } from '../source/syntax.js';
import type { Use } from '../survey/model.js';
import { classBehind, type Survey } from '../survey/survey.js';
import type { Move } from './move.js';

/** Whether an expression is the library's own container, as it is imported. */
export const isGlobal = ({ sources, dialect, touches }: Survey, node: ts.Node): boolean =>
  dialect.global !== undefined &&
  touches.handles.has(node) &&
  !ts.isCallExpression(node) &&
  exportOf(sources, node)?.from === dialect.library;

/** Whether a lookup can name its components. */
export function isDirect(
  { sources }: Survey,
  move: Pick<Move, 'given'>,
  { ask, call, isAsync }: Use<'lookup'>,
): boolean {
  const given = sources.isEditable(call) ? move.given(ask) : undefined;
  if (!given || given.form === 'one') return given !== undefined;
  return !isAsync && (given.names.length > 0 || ask.isOptional === true);
}

/** A lookup as it is asked of a Prewire container. */
export function lookupText(
  move: Move,
  { ask, call, isAsync }: Use<'lookup'>,
  container: string,
  file: FileDraft,
): string {
  const { attempt, survey } = move;
  const { form, names } = move.given(ask)!;
  const [binding] = survey.answer(ask)!;
  const isOwnClass =
    form === 'one' &&
    classBehind(binding!) === ask.token &&
    move.isClassItself(binding!) &&
    !attempt.lessons.levels.has(call);
  if (isOwnClass && ts.isIdentifier(unwrap(ask.written))) attempt.byClass.set(call, names[0]!);
  const get = (name: string): string =>
    `${container}.get${isAsync ? 'Async' : ''}(${attempt.byClass.has(call) ? ask.written.getText() : attempt.draft.style.quote(name)})`;
  const [type] = call.typeArguments ?? [];
  if (form === 'none') return type ? `(undefined as ${attempt.draft.copy(type, file)} | undefined)` : 'undefined';
  return form === 'list' ? `[${names.map(get).join(', ')}]` : get(names[0]!);
}
