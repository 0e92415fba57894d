import { ts } from 'ts-morph';
import type { FileDraft } from '../draft/file.js';
import { exportOf } from '../source/libraries.js';
import { textWith } from '../source/syntax.js';
import type { Move } from './move.js';

/** What stands for one of the old library's types once that has gone. Any other node gives nothing. */
export function typeWithout(
  move: Move,
  node: ts.Node,
  file: FileDraft,
  write = (part: ts.Node): string => textWith(part, (inner) => typeWithout(move, inner, file)),
): string | undefined {
  const { survey, attempt } = move;
  const found = ts.isTypeReferenceNode(node) && exportOf(survey.sources, node.typeName);
  if (!found || found.from !== survey.dialect.library) return undefined;
  const [first = 'unknown', second = 'any[]'] = node.typeArguments?.map(write) ?? [];
  const inPlace = (type: string): string =>
    ts.isTypeNode(node.parent) && !ts.isTypeReferenceNode(node.parent) ? `(${type})` : type;
  const byToken = (name: string): string => {
    move.needsTokens = true;
    return file.use(attempt.draft.add('by-token').path, name, false);
  };
  if (/^(Newable|constructor|Constructable)$/.test(found.name)) return inPlace(`new (...args: any[]) => ${first}`);
  if (/^(Simple)?Factory$/.test(found.name)) return inPlace(`(...args: ${second}) => ${first}`);
  if (move.form === 'beside') return undefined;
  if (/^(ServiceIdentifier|InjectionToken)$/.test(found.name)) return `${byToken('Token')}<${first}>`;
  if (!survey.dialect.handles.test(found.name)) return undefined;
  return move.form === 'by-token' || /Context$/.test(found.name)
    ? byToken('Tokens')
    : file.use(attempt.draft.generated, 'AppContainer', false);
}

/** A type as it has to be written in some file, without the old library. */
export function typeIn(move: Move, type: ts.Node, file: FileDraft): string {
  return move.attempt.draft.copy(type, file, (part) =>
    typeWithout(move, part, file, (inner) => typeIn(move, inner, file)),
  );
}
