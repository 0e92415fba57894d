import { pathOf, relaxed, type Path } from './keys.js';
import { SettingsError, type Found, type Layer } from './layer.js';

const MAX_DEPTH = 32;
const MAX_PLACEHOLDERS = 10_000;
const MAX_LENGTH = 2 ** 20;

export function valueAt(layers: readonly Layer[], path: Path): Found | undefined {
  for (const layer of layers) {
    const found = layer.at(path);
    if (found?.value !== undefined) return found;
  }
  return undefined;
}

/** For each `${` that is closed: where its `}` is, and its first colon outside any inner braces. */
function findPlaceholders(text: string): Map<number, { end: number; colon: number | undefined }> {
  const found = new Map<number, { end: number; colon: number | undefined }>();
  const open: { start: number; colon?: number }[] = [];
  for (let index = 0; index < text.length; index++) {
    const innermost = open.at(-1);
    if (text[index] === '{' && (innermost || text[index - 1] === '$')) open.push({ start: index - 1 });
    else if (text[index] === ':' && innermost) innermost.colon ??= index;
    else if (text[index] === '}' && innermost) found.set(open.pop()!.start, { end: index, colon: innermost.colon });
  }
  return found;
}

const spelt = ({ value }: Found): string =>
  typeof (value as Date).toJSON === 'function' ? ((value as Date).toJSON() ?? '') : String(value);

/** The value of a key as text, with its placeholders filled in. */
export function textOf(found: Found, layers: readonly Layer[], key: string): string {
  return found.isLiteral ? spelt(found) : expand(spelt(found), layers, key, found.isSecret);
}

/** What looks like a placeholder may be part of a password, so it is named only where it plainly is not. */
function unfilled(key: string, source: string, isSecret: boolean): SettingsError {
  const isPlain =
    source.trim() === `\${${key}}`
      ? /^[\w.[\]-]{1,100}$/
      : /^[A-Z]{2,30}(_[A-Z\d]{1,30}){0,9}$|^[a-z-]{1,30}(\.[a-zA-Z-]{1,30}){1,9}$/;
  return new SettingsError(
    `${!isSecret && isPlain.test(key) ? `the placeholder \${${key}}` : 'a placeholder in it'} has no value and no default. Write \\\${ for a literal \${`,
  );
}

/** Fills in `${key:default}` and the shell's `${key:-default}`. `from` is the key that the text is the value of, if any. */
export function expand(text: string, layers: readonly Layer[], from?: string, isFromSecret = false): string {
  let budget = MAX_PLACEHOLDERS;
  const filled = (found: Found, chain: readonly string[], depth: number): string =>
    found.isLiteral ? spelt(found) : fill(spelt(found), chain, depth, found.isSecret ?? false);
  const fill = (source: string, chain: readonly string[], depth: number, isSecret: boolean): string => {
    if (!source.includes('${')) return source;
    if (depth > MAX_DEPTH) throw new SettingsError(`placeholders may nest ${MAX_DEPTH} levels deep at most`);
    const placeholders = findPlaceholders(source);
    let result = '';
    let done = 0;
    for (let start = source.indexOf('${'); start >= 0; start = source.indexOf('${', done)) {
      const isEscaped = start > done && source[start - 1] === '\\';
      const placeholder = isEscaped ? undefined : placeholders.get(start);
      result += source.slice(done, isEscaped ? start - 1 : start);
      done = placeholder ? placeholder.end + 1 : start + 2;
      if (!placeholder) {
        result += '${';
        continue;
      }
      if (--budget < 0) throw new SettingsError(`one value may use ${MAX_PLACEHOLDERS} placeholders at most`);
      const { end, colon } = placeholder;
      const key = fill(source.slice(start + 2, colon ?? end), chain, depth + 1, isSecret).trim();
      if (chain.map(relaxed).includes(relaxed(key))) {
        throw new SettingsError(`its placeholders form a cycle: ${[...chain, key].join(' → ')}`);
      }
      const found = valueAt(layers, pathOf(key));
      const value = found && filled(found, [...chain, key], depth + 1);
      const mark = colon === undefined ? '?' : source[colon + 1];
      if (value !== undefined && (value !== '' || mark !== '-')) result += value;
      else if (mark === '?') throw unfilled(key, source, isSecret);
      else result += fill(source.slice(colon! + (mark === '-' ? 2 : 1), end), chain, depth + 1, isSecret);
      if (result.length > MAX_LENGTH) throw new SettingsError(`a value may expand to ${MAX_LENGTH} characters at most`);
    }
    return result + source.slice(done);
  };
  return fill(text, from === undefined ? [] : [from], 0, isFromSecret);
}
