import { ts } from 'ts-morph';

/** A stretch of a text, and what takes its place. */
export type Splice = readonly [start: number, end: number, text: string];

/** A splice that lies inside another is dropped. */
export function spliced(text: string, splices: readonly Splice[]): string {
  let [result, done] = ['', 0];
  const isInsertion = ([start, end]: Splice): number => Number(start === end);
  for (const [start, end, put] of splices.toSorted(
    (a, b) => a[0] - b[0] || isInsertion(b) - isInsertion(a) || b[1] - a[1],
  )) {
    if (start < done && end <= done) continue;
    result += text.slice(done, Math.max(done, start)) + put;
    done = end;
  }
  return result + text.slice(done);
}

/** Where the comments begin that stand on the lines right above a statement. */
export function startWithComments(node: ts.Node): number {
  const { text } = node.getSourceFile();
  let start = node.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, node.pos) ?? []).toReversed()) {
    if (pos === 0 || !/^\r?\n[ \t]*$/.test(text.slice(end, start))) break;
    start = pos;
  }
  return start;
}

/** Takes out a node with its comma, and its lines if nothing else is on them. */
export function removal(node: ts.Node, start = node.getStart()): Splice {
  const { text } = node.getSourceFile();
  const end = node.end + /^[ \t]*,?[ \t]*/.exec(text.slice(node.end, node.end + 200))![0].length;
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const lineEnd = /^\r?\n|^$/.exec(text.slice(end, end + 2))?.[0];
  const isAlone = lineEnd !== undefined && text.slice(lineStart, start).trim() === '';
  return isAlone ? [lineStart, end + lineEnd.length, ''] : [start, end, ''];
}

/** Joins removals that follow each other, and takes along the blank lines that they would leave in a row. */
export function closeGaps(text: string, splices: readonly Splice[]): Splice[] {
  const isLines = ([start, end, put]: Splice): boolean =>
    put === '' &&
    end > start &&
    (start === 0 || text[start - 1] === '\n') &&
    (end === text.length || text[end - 1] === '\n');
  const runs: [number, number][] = [];
  for (const [start, end] of splices.filter(isLines).toSorted((a, b) => a[0] - b[0])) {
    const last = runs.at(-1);
    if (last && text.slice(last[1], Math.max(start, last[1])).trim() === '') last[1] = Math.max(last[1], end);
    else runs.push([start, end]);
  }
  const others = splices.filter((one) => !isLines(one));
  return [
    ...others,
    ...runs.flatMap(([start, end]): Splice[] => {
      const cuts = [
        start,
        ...others.filter(([at, to]) => at === to && at >= start && at <= end).map(([at]) => at),
        end,
      ].toSorted((a, b) => a - b);
      if (cuts.length > 2) return cuts.slice(1).map((to, index) => [cuts[index]!, to, '']);
      const [above, below] = [text.slice(Math.max(0, start - 100), start), text.slice(end, end + 100)];
      if (start === 0 || /(\n|\{)[ \t]*\r?\n$/.test(above)) end += /^([ \t]*\r?\n)*/.exec(below)![0].length;
      if (/^\s*(\}|$)/.test(below)) start -= /(?<=\n)([ \t]*\r?\n)*$/.exec(above)?.[0].length ?? 0;
      return [[start, end, '']];
    }),
  ];
}
