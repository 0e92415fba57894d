import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { environmentLayer } from './environment.js';
import { pathOf } from './keys.js';
import { SettingsError, Tree, type Layer } from './layer.js';
import { expand, textOf, valueAt } from './placeholders.js';
import { FILES, type ConfigSource, type FileSource } from './sources.js';
import { readLayer } from './files/file.js';

/** The options of `loadConfig()`. */
export interface LoadConfigOptions {
  /** The folder of `.env` and the `application` files. The default is the working directory. */
  readonly dir?: string | undefined;
  /** More files, which must exist. They win over the `application` files, and a later one over an earlier one. */
  readonly files?: readonly string[] | undefined;
  /** The arguments to look for `--key=value` in. The default is the process's. */
  readonly argv?: readonly string[] | undefined;
}

const EXTENSIONS = ['properties', 'yaml', 'yml', 'json'];

function argumentsLayer(argv: readonly string[]): Layer {
  const tree = new Tree(true);
  for (const argument of argv) {
    if (argument === '--') break;
    const [, key, value = 'true'] = /^--([^=]+)(?:=([^]*))?$/.exec(argument) ?? [];
    if (key) tree.set([key], value, `the argument --${key}`);
  }
  return tree;
}

function requiredFile(directory: string, template: string, layers: readonly Layer[], read = readLayer): Layer {
  let name: string;
  try {
    name = expand(template, layers);
  } catch (error) {
    throw new SettingsError(`In the file name ${template}, ${(error as Error).message}.`);
  }
  const layer = read(resolve(directory, name), name);
  if (!layer) throw new SettingsError(`There is no config file ${name} in ${directory}.`);
  return layer;
}

/**
 * The source for settings from outside the program. From the strongest down: `--key=value`, the environment, `.env`,
 * `files`, `application-{profile}.*`, and `application.*`. Each file is read once, when a container first needs it.
 */
export function loadConfig({
  dir = '.',
  files = [],
  argv = process.argv.slice(2),
}: LoadConfigOptions = {}): ConfigSource {
  const directory = resolve(dir);
  if (!existsSync(directory)) throw new SettingsError(`There is no config folder ${directory}.`);
  const cache = new Map<string, Layer | undefined>();
  const read = (path: string, name: string): Layer | undefined =>
    (cache.has(path) ? cache : cache.set(path, readLayer(path, name))).get(path);
  const existing = (names: readonly string[]): Layer[] =>
    names.map((name) => read(resolve(directory, name), name)).filter((layer) => layer !== undefined);
  const variants = (stem: string): Layer[] =>
    /[\\/\0]/.test(stem) ? [] : existing(EXTENSIONS.map((extension) => `${stem}.${extension}`));
  const source: FileSource = {
    directory,
    hasProfile: (profile) => variants(`application-${profile}`).length > 0,
    layers(profiles, above) {
      const outside = [argumentsLayer(argv), environmentLayer(), ...existing(['.env'])];
      const application = [
        ...[...profiles].reverse().flatMap((profile) => variants(`application-${profile}`)),
        ...variants('application'),
      ];
      const more = files.map((file) => requiredFile(directory, file, [...above, ...outside, ...application], read));
      return [...outside, ...more.reverse(), ...application];
    },
  };
  const get = (key: string): string | undefined => {
    const layers = source.layers([], []);
    const found = valueAt(layers, pathOf(key));
    return found && textOf(found, layers, key);
  };
  return Object.assign({ name: 'loadConfig()', get }, { [FILES]: source });
}

/** Called by generated code, for a component's `properties` option. */
export function ownFile(name: string): (directory: string | undefined, above: readonly Layer[]) => Layer {
  let layer: Layer | undefined;
  return (directory, above) => (layer ??= requiredFile(directory ?? resolve(), name, above));
}
