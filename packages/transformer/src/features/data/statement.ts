/** A `:name`, and where it stands. One in `in (:ids)` takes the operator and the parentheses with it. */
export interface Hole {
  readonly kind: 'hole';
  readonly path: readonly string[];
  /** It is a value, a list, a term or direction of `order by`, or what `is null` tests. */
  readonly role: 'value' | 'in' | 'not in' | 'order' | 'test';
}

/** `{ … }`, which may drop out, or the parentheses after `values`, which may be repeated. */
export interface Group {
  readonly kind: 'clause' | 'row';
  readonly pieces: Piece[];
  /** How many parentheses lie around it. */
  readonly depth: number;
}

export type Piece = string | Hole | Group;

/** SQL that has been split at its parameters. */
export interface Split {
  readonly pieces: readonly Piece[];
  /** It gives rows, and not just a count. */
  readonly givesRows: boolean;
  /** It inserts the one row after its `values`, and does nothing else. */
  readonly onlyInserts: boolean;
}

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*`;
const TOKEN = [
  String.raw`(?<operator>not\s+in|in)\s*\(\s*:(?<list>${NAME})\s*\)`,
  '::',
  `:(?<name>${NAME})`,
  String.raw`(?<open>E'|['"\x60]|--|/\*|\$\w*\$)`,
  String.raw`[\w$]+|\S`,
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

interface Token {
  readonly start: number;
  readonly end: number;
  /** In lower case. A parameter is `:`, and a string or a quoted name is `'`. */
  readonly word: string;
  readonly name?: string;
  readonly list?: 'in' | 'not in';
}

function tokensOf(text: string): Token[] | { fault: string } {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN, 'giu');
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { operator, list, name = list, open } = match.groups!;
    const end = open ? endOf(text, open, pattern.lastIndex) : pattern.lastIndex;
    if (end < 0) return { fault: `its ${open} is never closed` };
    pattern.lastIndex = end;
    const word = name ? ':' : (open && "'") || match[0].toLowerCase();
    if (open !== '--' && open !== '/*') {
      tokens.push({
        start: match.index,
        end: pattern.lastIndex,
        word,
        ...(name && { name }),
        ...(operator && { list: operator.length > 2 ? 'not in' : 'in' }),
      });
    }
  }
  return tokens;
}

const ENDS_ORDER = /^(limit|offset|fetch|for|union|except|intersect|rows|range|groups|returning|on|;)$/;
const OPERATOR = /^([^\w$:')\]]|and|or|not|when|then|else|case|is|like|ilike|between|zone|from|to|escape)$/;

/** `isInOrder` is whether it stands directly in an `order by`. A part of an expression there is a value like any other. */
function roleOf(tokens: readonly Token[], index: number, isInOrder: boolean): Hole['role'] {
  const skipping = (step: number): string => {
    let at = index + step;
    while (/[{}]/.test(tokens[at]?.word ?? '')) at += step;
    return tokens[at]?.word ?? ';';
  };
  const [before, after] = [skipping(-1), skipping(1)];
  const endsTerm = /^([,):]|asc|desc|nulls|collate)$/.test(after) || ENDS_ORDER.test(after);
  if (isInOrder && endsTerm && (/^(by|[,.])$/.test(before) || !OPERATOR.test(before))) return 'order';
  const isTested = /^is (not )?null\b/.test(
    tokens
      .slice(index + 1, index + 4)
      .map(({ word }) => word)
      .join(' '),
  );
  return isTested && /^(where|and|or|not|when|on|having|\()$/.test(before) ? 'test' : 'value';
}

const holeOf = (name: string, role: Hole['role']): Hole => ({ kind: 'hole', path: name.split('.'), role });

const isOrdering = (word: string, before: string | undefined, was: boolean): boolean =>
  word === 'by' ? before === 'order' : was && !ENDS_ORDER.test(word);

/** `words` are those outside all parentheses. */
function givesRows(words: readonly string[]): boolean {
  const verb = words.find((word) => /^(select|insert|update|delete|replace|merge|create|drop|alter)$/.test(word));
  return (verb ?? 'select') === 'select' || words.includes('returning');
}

const onlyInserts = (words: readonly string[]): boolean =>
  /^(insert|replace)$/.test(words[0] ?? '') &&
  words[words.indexOf('values') + 1] !== ',' &&
  !words.slice(0, -1).some((word) => word === 'select' || word === ';');

/** Finds the parameters of a statement. Strings, quoted names, comments and `::` casts hold none. */
export function splitStatement(text: string): Split | { fault: string } {
  const tokens = tokensOf(text);
  if ('fault' in tokens) return tokens;
  const groups: Group[] = [{ kind: 'clause', pieces: [], depth: -1 }];
  const words: string[] = [];
  /** For each open parenthesis, whether an `order by` is going on in it. */
  const ordering = [false];
  let done = 0;
  const add = (upTo: number, from: number, ...pieces: Piece[]): void => {
    groups.at(-1)!.pieces.push(text.slice(done, upTo), ...pieces);
    done = from;
  };
  const open = (kind: Group['kind'], { start, end }: Token): void => {
    const inner: Group = { kind, pieces: [], depth: ordering.length - 1 };
    add(start, kind === 'clause' ? end : start, inner);
    groups.push(inner);
  };
  /** Ends the innermost group, if it is of this kind and began at this depth. */
  const close = (kind: Group['kind'], depth: number, upTo: number, from: number): boolean => {
    if (groups.at(-1)!.kind !== kind || groups.at(-1)!.depth !== depth) return false;
    add(upTo, from);
    return Boolean(groups.pop());
  };
  for (const [index, token] of tokens.entries()) {
    const { start, end, word, name, list } = token;
    const [depth, before] = [ordering.length - 1, tokens[index - 1]?.word];
    if (name) add(start, end, holeOf(name, list ?? roleOf(tokens, index, ordering[depth]!)));
    else if (word === '{') open('clause', token);
    else if (word === '(' && before === 'values') open('row', token);
    else if (word === ')') close('row', depth - 1, end, end);
    else if (word === '}' && !close('clause', depth, start, end)) return { fault: 'a } closes nothing' };
    else ordering[depth] = isOrdering(word, before, ordering[depth]!);
    if (word === '(') ordering.push(false);
    else if (word === ')' && depth > 0) ordering.pop();
    else if (depth === 0) words.push(word);
  }
  if (groups.length > 1) return { fault: `its ${groups.at(-1)!.kind === 'row' ? '(' : '{'} is never closed` };
  add(text.length, text.length);
  return { pieces: groups[0]!.pieces, givesRows: givesRows(words), onlyInserts: onlyInserts(words) };
}

export const holesIn = (pieces: readonly Piece[]): Hole[] =>
  pieces.flatMap((piece) =>
    typeof piece === 'string' ? [] : (piece.kind === 'hole' && [piece]) || holesIn((piece as Group).pieces),
  );
