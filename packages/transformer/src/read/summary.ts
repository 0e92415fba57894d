import type ts from 'typescript';
import type { Syntax } from './compiler.js';
import { docsOf } from './tags.js';

/** The first sentence of a doc comment. It is read from the text, since `tsc` does not parse doc comments. */
export function summaryOf(ts: Syntax, node: ts.Node): string {
  const { text } = node.getSourceFile();
  if (!text.slice(node.pos, node.end).includes('/**')) return '';
  return docsOf(ts, node).map(firstSentence).findLast(Boolean) ?? '';
}

function firstSentence(comment: string): string {
  const body = comment.replace(/^[ \t]*\*+ ?/gm, '').trim();
  const paragraph = body.split(/\n\s*\n|(?:^|\n)\s*@(?=\p{Lu})|(?:^|\s)@(?=[a-z][a-zA-Z]*\b(?![/.]\w))/u)[0]!;
  const plain = paragraph
    .replace(/\{@link\w*\s+([^}]*)\}/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
  return /^.*?(?<!\b(?:e\.g|i\.e|vs))[.!?](?=\s|$)/.exec(plain)?.[0] ?? plain;
}
