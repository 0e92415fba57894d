// What the compiler calls to read message bundles, so that it parses them just as the runtime would.
import { IntlMessageFormat } from 'intl-messageformat';
import { decode, parseEntries } from '../config/files/file.js';

export type ArgumentKind = 'any' | 'number' | 'date' | 'select';

/** One message of a bundle, with its arguments or with what is wrong with it. */
export interface BundleEntry {
  readonly key: string;
  readonly text: string;
  readonly line: number;
  readonly args: readonly (readonly [name: string, kind: ArgumentKind])[];
  readonly fault?: string;
}

type Part = ReturnType<IntlMessageFormat['getAst']>[number];

/** By the parser's number for each kind of part. */
const KINDS: readonly (ArgumentKind | undefined)[] = [undefined, 'any', 'number', 'date', 'date', 'select', 'number'];

function argumentsIn(parts: readonly Part[]): [string, ArgumentKind][] {
  return parts.flatMap((part) => {
    const kind = KINDS[part.type];
    const inner = 'options' in part ? Object.values(part.options).flatMap(({ value }) => argumentsIn(value)) : [];
    return kind && 'value' in part ? [[part.value, kind] as [string, ArgumentKind], ...inner] : inner;
  });
}

/** Reads a `.properties`, YAML or JSON bundle. It throws if the file as a whole is malformed. */
export function readBundle(name: string, bytes: Uint8Array): BundleEntry[] {
  return parseEntries(name, decode(bytes, name)).flatMap(({ key, value: text, line }): BundleEntry[] => {
    if (text === undefined) return [];
    try {
      const all = argumentsIn(new IntlMessageFormat(text, 'en', undefined, { ignoreTag: true }).getAst());
      return [{ key, text, line, args: [...new Map([...all, ...all.filter(([, kind]) => kind !== 'any')])] }];
    } catch (error) {
      return [{ key, text, line, args: [], fault: (error as Error).message.toLowerCase().replaceAll('_', ' ') }];
    }
  });
}
