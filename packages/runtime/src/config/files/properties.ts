import { SettingsError } from '../layer.js';

/** The keys that lead to some text, each of which may hold dots. A section has no text, and a list is announced by `[]`. */
export interface Entry {
  readonly keys: readonly string[];
  readonly value: string | null | readonly [] | undefined;
  readonly line: number;
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', f: '\f' };

function continues(line: string): boolean {
  let count = 0;
  while (line[line.length - 1 - count] === '\\') count++;
  return count % 2 === 1;
}

/** Parses the format of Java's `.properties` files. Lines end with `\n`. */
export function parseProperties(name: string, text: string): Entry[] {
  const lines = text.split('\n').map((line) => line.replace(/^[ \t\f]+/, ''));
  const entries: Entry[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    if (/^([#!]|\s*$)/.test(lines[index]!)) continue;
    const parts = [lines[index]!];
    while (continues(parts.at(-1)!)) parts.push(parts.pop()!.slice(0, -1), lines[++index] ?? '');
    const whole = parts.join('');
    let end = 0;
    while (end < whole.length && !' \t\f=:'.includes(whole[end]!)) end += whole[end] === '\\' ? 2 : 1;
    const unescape = (part: string): string =>
      part.replace(/\\(u[\da-fA-F]{4}|\$\{|[^])/g, (all, escape: string) => {
        if (escape === 'u') {
          throw new SettingsError(
            `${name}:${line}: \\u must be followed by four hex digits. Write \\\\ for a backslash.`,
          );
        }
        // An escaped placeholder keeps its backslash until placeholders are filled in.
        if (escape === '${') return all;
        return escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape);
      });
    entries.push({
      keys: [unescape(whole.slice(0, end))],
      value: unescape(whole.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, '')),
      line,
    });
  }
  return entries;
}
