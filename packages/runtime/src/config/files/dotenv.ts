import type { Variable } from '../environment.js';
import { SettingsError } from '../layer.js';

/** Reads a `.env` file as dotenv does. That gives no line and drops what it cannot read, which is refused here. */
export function parseDotenv(name: string, text: string): Variable[] {
  const variables: Variable[] = [];
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const origin = `${name}:${index + 1}`;
    const line = lines[index]!.trimStart();
    if (line === '' || line.startsWith('#')) continue;
    const head = /^(?:export[ \t]+)?([\w.[\]-]+)(?:[ \t]*=|:[ \t])/.exec(line);
    if (!head) throw new SettingsError(`${origin}: expected NAME=value.`);
    const rest = line.slice(head[0].length);
    const quote = /^\s*(["'`])/.exec(rest);
    if (!quote) {
      variables.push({ name: head[1]!, value: rest.split('#', 1)[0]!.trim(), origin });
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
      value: mark === '"' ? value.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : value,
      isLiteral: mark !== '"',
      origin,
    });
  }
  return variables;
}

/** A backslash keeps a quote from closing, unless nothing follows that, as in a Windows path. */
function closing(line: string, mark: string): number {
  let last = -1;
  for (let index = line.indexOf(mark); index >= 0; index = line.indexOf(mark, index + 1)) {
    if (line[index - 1] !== '\\') return index;
    last = index;
  }
  return last >= 0 && line.slice(last + 1).trim() === '' ? last : -1;
}
