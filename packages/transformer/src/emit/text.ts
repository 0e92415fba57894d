import { upperFirst } from '../model/spelling.js';

const WIDTH = 100;
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export const isIdentifier = (text: string): boolean => IDENTIFIER.test(text);

function identifierLike(text: string): string {
  const words = text.split(/[^\p{ID_Continue}$]+/u).filter(Boolean);
  const joined = words.map((word, index) => (index ? upperFirst(word) : word)).join('');
  return isIdentifier(joined) ? joined : `_${joined}`;
}

/** Makes a function that gives an identifier like the text that it is given, and never one that is `taken` or given before. */
export function identifiers(taken = new Set<string>()): (wanted: string) => string {
  const counters = new Map<string, number>();
  return (wanted) => {
    const base = isIdentifier(wanted) ? wanted : identifierLike(wanted);
    let name = base;
    let count = counters.get(base) ?? 1;
    while (taken.has(name)) name = `${base}${/\d$/.test(base) ? '_' : ''}${++count}`;
    counters.set(base, count);
    taken.add(name);
    return name;
  };
}

/** A string literal. Whatever the text holds stays text. */
export function quote(text: string): string {
  if (/^[\w ./@#-]*$/.test(text)) return `'${text}'`;
  const escaped = JSON.stringify(text).slice(1, -1).replace(/\\"/g, '"').replace(/'/g, "\\'");
  return `'${escaped.replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`)}'`;
}

/** Stands for a line break that is part of a template's text, and so must not be indented. */
export const RAW_BREAK = '\0';

/** A template literal with expressions between its parts. Whatever those hold stays text. */
export function template(parts: readonly string[], expressions: readonly string[]): string {
  const escape = (mark: string): string => {
    if (mark === '\n') return RAW_BREAK;
    return /[\\`$]/.test(mark) ? `\\${mark}` : `\\u{${mark.codePointAt(0)!.toString(16)}}`;
  };
  const texts = parts.map((part) => part.replace(/[\\`]|\$(?=\{)|(?!\t)[\p{Cc}\p{Cs}\u2028\u2029]/gu, escape));
  return `\`${texts.map((text, index) => (index ? `\${${expressions[index - 1]}}` : '') + text).join('')}\``;
}

/** The key of a member in an object literal or type. */
export function key(name: string): string {
  if (name === '__proto__') return `['__proto__']`;
  return isIdentifier(name) ? name : quote(name);
}

/** Access to a member. Brackets are how TypeScript lets outside code reach a private one. */
export function member(target: string, name: string, hidden = false): string {
  if (/^Symbol\.\w+$/.test(name)) return `${target}[${name}]`;
  return hidden || !isIdentifier(name) ? `${target}[${quote(name)}]` : `${target}.${name}`;
}

export const indent = (text: string): string => text.replace(/(^|\n)(?=[^\n])/g, '$1  ');

/** Takes off parentheses that enclose a whole expression. */
export function bare(text: string): string {
  if (!text.startsWith('(') || !text.endsWith(')')) return text;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[()]/g)) {
    depth += Number(token === '(') - Number(token === ')');
    if (depth === 0) return index === text.length - 1 ? text.slice(1, -1) : text;
  }
  return text;
}

/** Items between brackets: on one line if they fit, else one a line. */
export function list(open: string, given: readonly string[], close: string): string {
  const items = given.map(bare);
  if (items.length === 0) return open + close;
  const pad = open.endsWith('{') ? ' ' : '';
  const flat = `${open}${pad}${items.join(', ')}${pad}${close}`;
  const [first = '', ...more] = flat.split('\n');
  const onlyLastBreaks =
    more.length === 0 || (!pad && !open.endsWith('[') && items.slice(0, -1).every((item) => !item.includes('\n')));
  return onlyLastBreaks && first.length <= WIDTH ? flat : tall(open, items, close);
}

/** Items between brackets, one a line. */
export function tall(open: string, items: readonly string[], close: string): string {
  // A rest parameter may have no comma after it.
  const last = close === ')' && items.at(-1)?.startsWith('...') ? '' : ',';
  return items.length ? `${open}\n${items.map(indent).join(',\n')}${last}\n${close}` : open + close;
}

export const call = (callee: string, args: readonly string[]): string => list(`${callee}(`, args, ')');
export const array = (items: readonly string[]): string => list('[', items, ']');
export const object = (members: readonly string[]): string => list('{', members, '}');
export const block = (lines: readonly string[]): string =>
  lines.length ? `{\n${lines.map(indent).join('\n')}\n}` : '{}';

/** Statements that run only if `test` holds. `'true'` is no test. */
export function onlyIf(test: string, lines: readonly string[]): string[] {
  if (test === 'true' || lines.length === 0) return [...lines];
  return [
    lines.length === 1 && /^(?!if |const )[^\n]*$/.test(lines[0]!)
      ? `if (${bare(test)}) ${lines[0]}`
      : `if (${bare(test)}) ${block(lines)}`,
  ];
}

/** A value that is `false` unless `test` holds. */
export const andThen = (test: string, value: string): string => (test === 'true' ? value : `${test} && ${value}`);

/** Short items between brackets, as many to a line as fit. */
export function filled(open: string, items: readonly string[], close: string): string {
  const lines: string[] = [];
  for (const item of items) {
    if (lines.length && lines.at(-1)!.length + item.length < WIDTH) lines[lines.length - 1] += `, ${item}`;
    else lines.push(item);
  }
  const pad = open === '{' ? ' ' : '';
  return lines.length > 1 ? tall(open, lines, close) : open + pad + lines.join() + pad + close;
}

/** A member of an object literal that is left out where its list is empty. */
export const listed = (name: string, items: readonly string[]): string[] =>
  items.length ? [`${name}: ${array(items)}`] : [];
