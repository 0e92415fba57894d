import type ts from 'typescript';
import type { Syntax } from './compiler.js';

/** The first sentence of a doc comment. It is read from the text, since `tsc` does not parse doc comments. */
export function summaryOf(ts: Syntax, node: ts.Node): string {
  const { text } = node.getSourceFile();
  if (!text.slice(node.pos, node.end).includes('/**')) return '';
  const modifiers = (node as ts.HasModifiers).modifiers ?? [];
  const starts = [node.pos, ...modifiers.filter(ts.isDecorator).map((decorator) => decorator.end)];
  const ranges = starts.flatMap((start) => [
    ...(ts.getTrailingCommentRanges(text, start) ?? []),
    ...(ts.getLeadingCommentRanges(text, start) ?? []),
  ]);
  const doc = ranges.findLast(({ pos }) => text.startsWith('/**', pos));
  if (!doc) return '';
  const body = text
    .slice(doc.pos + 3, doc.end - 2)
    .replace(/^[ \t]*\*+ ?/gm, '')
    .trim();
  const paragraph = body.split(/\n\s*\n|(?:^|\s)@(?=[a-z]+\b(?![/.]\w))/)[0]!;
  const plain = paragraph
    .replace(/\{@link\w*\s+([^}]*)\}/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
  return /^.*?(?<!\b(?:e\.g|i\.e|vs))[.!?](?=\s|$)/.exec(plain)?.[0] ?? plain;
}
