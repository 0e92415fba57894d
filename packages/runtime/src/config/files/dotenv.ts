import type { Variable } from '../environment.js';
import { SettingsError } from '../layer.js';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };

/** Parses a `.env` file. Unlike the usual parsers it refuses a line that it cannot read, instead of dropping it. */
export function parseDotenv(name: string, text: string): Variable[] {
  const variables: Variable[] = [];
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const origin = `${name}:${index + 1}`;
    const line = lines[index]!.trimStart();
    if (line === '' || line.startsWith('#')) continue;
    const head = /^(?:export[ \t]+)?([\w.[\]-]+)[ \t]*=/.exec(line);
    if (!head) throw new SettingsError(`${origin}: expected NAME=value.`);
    const rest = line.slice(head[0].length);
    const quote = /^\s*(["'`])/.exec(rest);
    if (!quote) {
      variables.push({ name: head[1]!, value: rest.split(/\s#/, 1)[0]!.trim(), origin });
      continue;
    }
    const mark = quote[1]!;
    const parts: string[] = [];
    let part = rest.slice(quote[0].length);
    let end = closing(part, mark);
    while (end < 0) {
      if (++index === lines.length) throw new SettingsError(`${origin}: the quote is never closed.`);
      parts.push(part);
      end = closing((part = lines[index]!), mark);
    }
    if (!/^\s*(#|$)/.test(part.slice(end + 1))) {
      throw new SettingsError(`${name}:${index + 1}: unexpected text after the closing quote.`);
    }
    const value = [...parts, part.slice(0, end)].join('\n');
    variables.push({
      name: head[1]!,
      value: mark === '"' ? value.replace(/\\(.)/g, (all, escape: string) => ESCAPES[escape] ?? all) : value,
      origin,
    });
  }
  return variables;
}

function closing(line: string, mark: string): number {
  for (let index = 0; index < line.length; index++) {
    if (line[index] === mark) return index;
    if (line[index] === '\\' && mark === '"') index++;
  }
  return -1;
}
