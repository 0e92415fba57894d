// What the compiler calls to read message bundles, so that it parses them just as the runtime would.
import { parseEntries } from '../config/files/file.js';
import { decode } from '../core/decode.js';
import { formatOf, partsOf, type Part } from './format.js';

export type ArgumentKind = 'any' | 'number' | 'date' | 'select';

/** One message of a bundle, with its arguments or with what is wrong with it. */
export interface BundleEntry {
  readonly key: string;
  readonly text: string;
  readonly line: number;
  readonly args: readonly (readonly [name: string, kind: ArgumentKind])[];
  readonly fault?: string;
}

/** By the parser's number for each kind of part. */
const KINDS: readonly (ArgumentKind | undefined)[] = [undefined, 'any', 'number', 'date', 'date', 'select', 'number'];

function argumentsIn(parts: readonly Part[]): [string, ArgumentKind][] {
  return partsOf(parts).flatMap((part): [string, ArgumentKind][] => {
    const kind = KINDS[part.type];
    return kind && 'value' in part ? [[part.value, kind]] : [];
  });
}

/** Reads a `.properties`, YAML or JSON bundle. It throws if the file as a whole is malformed. */
export function readBundle(name: string, bytes: Uint8Array): BundleEntry[] {
  return parseEntries(name, decode(bytes, name)).flatMap(({ keys, value: text, line }): BundleEntry[] => {
    if (typeof text !== 'string') return [];
    const key = keys.join('.');
    try {
      const all = argumentsIn(formatOf(text, 'en').getAst());
      return [{ key, text, line, args: [...new Map([...all, ...all.filter(([, kind]) => kind !== 'any')])] }];
    } catch (error) {
      return [
        {
          key,
          text,
          line,
          args: [],
          fault: (error as Error).message.replace(/^[A-Z_]+$/, (code) => code.toLowerCase().replaceAll('_', ' ')),
        },
      ];
    }
  });
}
