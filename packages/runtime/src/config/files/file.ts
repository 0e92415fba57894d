import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { decode } from '../../core/decode.js';
import { variablesLayer } from '../environment.js';
import { SettingsError, Tree, type Layer } from '../layer.js';
import { parseDotenv } from './dotenv.js';
import { parseJson } from './json.js';
import { parseProperties, type Entry } from './properties.js';
import { parseYaml } from './yaml.js';

const MAX_BYTES = 2 ** 20;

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
  const bytes = readFileSync(path);
  let text: string;
  try {
    text = decode(bytes, name);
  } catch (error) {
    throw new SettingsError((error as Error).message);
  }
  if (/^\.env(\.|$)|\.env$/.test(basename(path)) && !/\.(properties|ya?ml|json)$/i.test(path)) {
    return variablesLayer(parseDotenv(name, text.replace(/\r\n?/g, '\n')));
  }
  const tree = new Tree();
  const isNested = !/\.properties$/i.test(name);
  for (const { keys, value, line } of parseEntries(name, text)) tree.set(keys, value, `${name}:${line}`, isNested);
  return tree;
}
