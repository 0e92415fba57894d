import { MAX_NESTING } from '../../core/scalars.js';
import { SettingsError, tooDeep } from '../layer.js';
import type { Entry } from './properties.js';

const CLOSERS = new Map([
  ['{', '}'],
  ['[', ']'],
]);
const TOKEN = /\s*(?:[{}[\]:,]|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|-?\d[\d.eE+-]*|true|false|null|$)/y;

/** `JSON.parse` gives no line, quotes the text in its errors, and rounds a long number. So the tokens are walked here. */
export function parseJson(name: string, text: string): Entry[] {
  const entries: Entry[] = [];
  let [position, line, token] = [0, 1, ''];
  const fail = (expected: string): never => {
    throw new SettingsError(`${name}:${line}: not valid JSON (expected ${expected}).`);
  };
  const advance = (): string => {
    const passed = token;
    TOKEN.lastIndex = position;
    const match = TOKEN.exec(text)?.[0];
    line += (match ?? /^\s*/.exec(text.slice(position))![0]).split('\n').length - 1;
    token = match?.trim() ?? fail('a value in double quotes, a number, or a bracket');
    position += match!.length;
    return passed;
  };
  const literal = (): unknown => {
    try {
      return JSON.parse(token);
    } catch {
      return fail('a value');
    }
  };
  const memberName = (): string => {
    const member = token.startsWith('"') ? (literal() as string) : fail('a key in double quotes');
    advance();
    return advance() === ':' ? member : fail("':'");
  };
  const walk = (path: readonly string[]): void => {
    if (path.length > MAX_NESTING) throw tooDeep(`${name}:${line}`);
    const close = CLOSERS.get(token);
    if (!close) {
      const value = literal();
      entries.push({ keys: path, line, value: typeof value === 'string' || value === null ? value : token });
      return void advance();
    }
    advance();
    if (path.length && (token === close || close === ']')) {
      entries.push({ keys: path, line, value: close === ']' ? [] : undefined });
    }
    const seen = new Set<string>();
    for (let index = 0; token !== close; index++) {
      if (index > 0 && token !== ',') fail(`',' or '${close}'`);
      if (index > 0) advance();
      const key = close === ']' ? String(index) : memberName();
      if (close === '}' && seen.size === seen.add(key).size) {
        throw new SettingsError(`${name}:${line}: the key '${key}' stands here twice.`);
      }
      walk([...path, key]);
    }
    advance();
  };
  advance();
  if (token !== '' && token !== '{') fail('an object');
  if (token === '{') walk([]);
  return token === '' ? entries : fail('the end of the file');
}
