/** SQL that has been split at its `:name` parameters. */
export interface Split {
  readonly parts: readonly string[];
  /** A parameter in `in (:ids)` is a list, and takes the operator and the parentheses with it. */
  readonly parameters: readonly { readonly path: readonly string[]; readonly list?: 'in' | 'not in' }[];
  /** It gives rows, and not just a count. */
  readonly givesRows: boolean;
}

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*`;
const TOKEN = [
  String.raw`(?<operator>not\s+in|in)\s*\(\s*:(?<list>${NAME})\s*\)`,
  '::',
  `:(?<name>${NAME})`,
  String.raw`(?<open>E'|['"\x60]|--|/\*|\$\w*\$)`,
  String.raw`(?<word>[\w$]+)`,
  '[()]',
].join('|');

/** Where a string, a quoted name or a comment ends, or -1. */
function endOf(text: string, open: string, from: number): number {
  if (open.toUpperCase() === "E'") {
    for (let index = from; index < text.length; index += text[index] === '\\' ? 2 : 1) {
      if (text[index] === "'") return index + 1;
    }
    return -1;
  }
  if (open === '--') return text.indexOf('\n', from) + 1 || text.length;
  const close = open === '/*' ? '*/' : open;
  const found = text.indexOf(close, from);
  return found < 0 ? -1 : found + close.length;
}

/** Finds the parameters of a statement. Strings, quoted names, comments and `::` casts hold none. */
export function splitStatement(text: string): Split | { fault: string } {
  const parts: string[] = [];
  const parameters: Split['parameters'][number][] = [];
  const words: string[] = [];
  let [done, depth] = [0, 0];
  const tokens = new RegExp(TOKEN, 'giu');
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { operator, list, name = list, open, word } = match.groups!;
    if (open) {
      const end = endOf(text, open, tokens.lastIndex);
      if (end < 0) return { fault: `its ${open} is never closed` };
      tokens.lastIndex = end;
    } else if (name) {
      parts.push(text.slice(done, match.index));
      parameters.push({ path: name.split('.'), ...(operator && { list: operator.length > 2 ? 'not in' : 'in' }) });
      done = tokens.lastIndex;
    } else if (word && depth === 0) {
      words.push(word.toLowerCase());
    }
    depth += Number(match[0] === '(') - Number(match[0] === ')');
  }
  const verb =
    words.find((word) =>
      ['select', 'insert', 'update', 'delete', 'replace', 'merge', 'create', 'drop', 'alter'].includes(word),
    ) ?? 'select';
  return {
    parts: [...parts, text.slice(done)],
    parameters,
    givesRows: verb === 'select' || words.includes('returning'),
  };
}
