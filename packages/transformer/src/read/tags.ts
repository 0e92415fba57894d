// Tags in doc comments, as text. Neither compiler is asked, since `tsc` does not parse them.
import type ts from 'typescript';
import type { Syntax } from './compiler.js';

/** A tag that begins a line of a comment. Positions are those in the file. */
export interface Tag {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** What stands between its parentheses, without the stars that begin lines. It is `null` if they are not closed. */
  readonly args: string | null | undefined;
  readonly isInDocComment: boolean;
}

/** Finds whatever may be a tag, in a comment or not. */
export const MAY_BE_TAG = /(?:\/\*+|\/\/|^[ \t]*\**)[ \t]*@([\p{L}_$][\p{L}\p{N}_$]*)(?![\w/.-])/gmu;

/** The comments before a declaration, and between its decorators. */
export function commentsOf(ts: Syntax, node: ts.Node): ts.CommentRange[] {
  const { text } = node.getSourceFile();
  const modifiers = (node as ts.HasModifiers).modifiers ?? [];
  const starts = [node.pos, ...modifiers.filter(ts.isDecorator).map((decorator) => decorator.end)];
  const ranges = starts.flatMap((start) => [
    ...(ts.getTrailingCommentRanges(text, start) ?? []),
    ...(ts.getLeadingCommentRanges(text, start) ?? []),
  ]);
  return ranges.filter(({ pos }, index) => ranges.findIndex((other) => other.pos === pos) === index);
}

/** What each doc comment of a node holds, between its opening and its end. */
export function docsOf(ts: Syntax, node: ts.Node): string[] {
  const { text } = node.getSourceFile();
  return commentsOf(ts, node)
    .filter(({ pos }) => text.startsWith('/**', pos))
    .map(({ pos, end }) => text.slice(pos + 3, end - 2));
}

export const tagsOn = (ts: Syntax, node: ts.Node): Tag[] =>
  commentsOf(ts, node).flatMap((range) => tagsIn(node.getSourceFile().text, range));

/** A tag may also follow another on its line. Those in a fenced example do not count. */
function tagsIn(source: string, { pos, end }: ts.CommentRange): Tag[] {
  const comment = source.slice(pos, end);
  if (!comment.includes('@')) return [];
  const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
  const text = comment
    .replace(/\*+\/$/, blank)
    .replace(/^\/(\*+|\/+)|^[ \t]*\*/gm, blank)
    .replace(/^ *```[^]*?^ *```/gm, blank);
  const tags: Tag[] = [];
  const head = /[ \t]*@([\p{L}_$][\p{L}\p{N}_$]*)(?![\w/-]|\.\w)([ \t]*\()?/uy;
  for (let at = 0; at < text.length;) {
    head.lastIndex = at;
    const [whole, name, opens] = head.exec(text) ?? [];
    if (!whole || !name) {
      at = text.indexOf('\n', at) + 1 || text.length;
      continue;
    }
    const [start, inside] = [at + whole.indexOf('@'), at + whole.length];
    const close = opens && closingOf(text, inside);
    at = close ? close + 1 : inside;
    tags.push({
      name,
      start: pos + start,
      end: pos + at,
      args: opens && (close ? text.slice(inside, close) : null),
      isInDocComment: /^\/\*\*[^/]/.test(comment),
    });
  }
  return tags;
}

function closingOf(text: string, from: number): number | undefined {
  let depth = 1;
  const token = /(['"`])(?:\\.|(?!\1)[^\\])*\1|\\.|[()]/gs;
  token.lastIndex = from;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    depth += Number(found[0] === '(') - Number(found[0] === ')');
    if (depth === 0) return found.index;
  }
  return undefined;
}
