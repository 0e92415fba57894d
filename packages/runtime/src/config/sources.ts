import { environmentLayer } from './environment.js';
import { kebab, plain, type Path } from './keys.js';
import { SettingsError, Tree, type Layer } from './layer.js';

/** A source of settings of your own. A `Map` is one. */
export interface ConfigSource {
  /** What errors call it. */
  readonly name?: string;
  /** The value of a dotted key, or `undefined`. It may be a list, or an object that holds the keys below. */
  get(key: string): unknown;
  /** Every key. Only needed for a `Record`, or a list, whose items are keys of their own. */
  keys?(): Iterable<string>;
}

/** How a source of files plugs in. It is a registered symbol, so that it works across copies of the runtime. */
export const FILES: unique symbol = /* @__PURE__ */ Symbol.for('prewire.config.files');

/** A source whose layers depend on the active profiles. */
export interface FileSource {
  readonly directory: string;
  /** `above` are the layers that win over it, which placeholders in the names of its files can use. */
  layers(profiles: readonly string[], above: readonly Layer[]): Layer[];
  hasProfile(profile: string): boolean;
}

function customLayer(source: ConfigSource): Layer {
  const origin = source.name ?? 'a config source';
  if (source.keys) {
    return [...source.keys()].reduce((tree, key) => tree.add([], { [key]: source.get(key) }, origin), new Tree(true));
  }
  const valueAt = (path: Path): unknown => {
    const spellings = [
      path.join('.'),
      path.map(kebab).join('.'),
      path.join('.').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    ];
    for (const key of new Set(spellings)) {
      const value = source.get(key);
      if (typeof (value as PromiseLike<unknown> | undefined)?.then === 'function') {
        throw new SettingsError(`${origin} gave a promise for ${key}. Load it before createContainer().`);
      }
      if (value !== undefined && value !== null) return value;
    }
    return undefined;
  };
  const trees = new Map<string, Tree>();
  return {
    at(whole) {
      const path = whole.map(plain);
      for (let length = path.length; length > 0; length--) {
        const start = path.slice(0, length);
        const key = start.join('.');
        if (!trees.has(key)) trees.set(key, new Tree(true).add(start, valueAt(start), origin));
        const found = trees.get(key)!.at(whole);
        if (found) return found;
      }
      return undefined;
    },
  };
}

const sourcesIn = (config: object | undefined): object[] => [config ?? []].flat(Infinity).filter(Boolean);

export const fileSourcesIn = (config: object | undefined): FileSource[] =>
  sourcesIn(config).flatMap((source) => (source as { [FILES]?: FileSource })[FILES] ?? []);

/** The layers of a `config` option, the strongest first. */
export function layersOf(config: object | undefined, profiles: readonly string[]): Layer[] {
  if (config === undefined) return [environmentLayer()];
  const layers: Layer[] = [];
  for (const source of sourcesIn(config)) {
    const [files] = fileSourcesIn(source);
    if (files) layers.push(...files.layers(profiles, [...layers]));
    else if (source === globalThis.process?.env) layers.push(environmentLayer());
    else if (typeof (source as ConfigSource).get === 'function') layers.push(customLayer(source as ConfigSource));
    else layers.push(new Tree().add([], source, 'the config object'));
  }
  return layers;
}
