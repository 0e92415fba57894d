import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { variablesLayer } from '../environment.js';
import { pathOf } from '../keys.js';
import { SettingsError, Tree, type Layer } from '../layer.js';
import { parseDotenv } from './dotenv.js';
import { parseJson } from './json.js';
import { parseProperties, type Entry } from './properties.js';
import { parseYaml } from './yaml.js';

const MAX_BYTES = 2 ** 20;

function unicodeFormOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : 'utf-8';
}

/** Decodes by the byte-order mark, by the zeros of UTF-16, as UTF-8 if that is valid, and else as Latin-1. */
export function decode(bytes: Uint8Array, name: string): string {
  let text: string;
  try {
    text = new TextDecoder(unicodeFormOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
    assertLatin(bytes, name);
  }
  if (text.includes('\0')) {
    throw new SettingsError(`${name} is not text in UTF-8, UTF-16 or Latin-1. Save it as UTF-8.`);
  }
  return text;
}

/** Any bytes decode as Latin-1. A word made of accents, or UTF-8 among them, shows that they are something else. */
function assertLatin(bytes: Uint8Array, name: string): void {
  const raw = Buffer.from(bytes).toString('latin1');
  const odd =
    /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[\xc2-\xc5\xd0\xd1][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|(?:\x83[^]){2}/.exec(
      raw,
    );
  if (odd) {
    throw new SettingsError(
      `${name}:${raw.slice(0, odd.index).split('\n').length}: the file is neither UTF-8 nor Latin-1. Save it as UTF-8.`,
    );
  }
}

/** The keys and values of a `.properties`, YAML or JSON file, in order. */
export function parseEntries(name: string, source: string): Entry[] {
  const text = source.replace(/\r\n?/g, '\n');
  if (/\.properties$/i.test(name)) return parseProperties(name, text);
  if (/\.ya?ml$/i.test(name)) return parseYaml(name, text);
  if (/\.json$/i.test(name)) return parseJson(name, text);
  throw new SettingsError(`${name} is not a .properties, .yaml, .yml, .json or .env file.`);
}

/** Reads a file of settings, if it exists. `name` is what errors call it. */
export function readLayer(path: string, name: string): Layer | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  // A Python environment is often a folder named .env.
  if (!stats || stats.isDirectory()) return undefined;
  if (stats.size > MAX_BYTES) throw new SettingsError(`${name} is larger than the limit of 1 MiB for a config file.`);
  const text = decode(readFileSync(path), name);
  if (/^\.env(\.|$)|\.env$/.test(basename(path)) && !/\.(properties|ya?ml|json)$/i.test(path)) {
    return variablesLayer(parseDotenv(name, text.replace(/\r\n?/g, '\n')));
  }
  const tree = new Tree();
  for (const { key, value, line } of parseEntries(name, text)) tree.set(pathOf(key), value, `${name}:${line}`);
  return tree;
}
