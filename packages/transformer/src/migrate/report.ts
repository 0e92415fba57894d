import { posix } from 'node:path';
import { createTwoFilesPatch, diffLines } from 'diff';
import { readText } from '../build/disk.js';
import { compareText } from '../model/spelling.js';
import type { Migration } from './migrate.js';

/** Where a line is after a change. One that has gone is where its neighbours are. */
function lineAfter(before: string, after: string, line: number): number {
  let [from, to] = [1, 1];
  for (const { added, removed, count } of diffLines(before, after)) {
    if (!added && line < from + count) return removed ? to : to + line - from;
    from += added ? 0 : count;
    to += removed ? 0 : count;
  }
  return to;
}

/** What stays, each at its line: the new one if the changes `areWritten`. */
export function listed(
  { notes, changes }: Migration,
  directory: string,
  areWritten: boolean,
): { file: string; line: number; reason: string }[] {
  return notes
    .map(({ node, reason }) => {
      const source = node.getSourceFile();
      const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
      const after = areWritten && changes.get(source.fileName);
      return {
        file: posix.relative(directory, source.fileName),
        line: after ? lineAfter(source.text, after, line) : line,
        reason,
      };
    })
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
}

/** The changes as a patch. */
export function diffOf({ changes }: Migration, directory: string): string {
  return [...changes]
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, after]) => {
      const before = readText(path);
      const nameFor = (text: string | undefined, side: string): string =>
        text === undefined ? '/dev/null' : `${side}/${posix.relative(directory, path)}`;
      return createTwoFilesPatch(
        nameFor(before, 'a'),
        nameFor(after, 'b'),
        before ?? '',
        after ?? '',
        undefined,
        undefined,
        { context: 3 },
      ).replace(/^=+\n/, '');
    })
    .join('');
}
