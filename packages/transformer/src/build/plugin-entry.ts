import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { SetupError, type Config } from './compilers/compiler.js';
import { openText } from './disk.js';
import { PLUGIN, pluginEntry } from './tsconfig.js';

export const ENTRY = `{ "name": "${PLUGIN}", "transform": "${PLUGIN}", "transformProgram": true }`;

/** Puts an item first in an object or array, in the layout that it has. Nothing that is there is touched. */
function prepend(text: string, { offset, children = [] }: Node, item: string): string {
  const gap = /^[ \t]*(?:\/\/.*)?(\r?\n)\s*?([ \t]*)\S/.exec(text.slice(offset + 1));
  const lead = gap ? gap[1]! + gap[2]! + (children.length ? '' : '  ') : ' ';
  const at = gap ? text.indexOf(gap[1]!, offset) : offset + 1;
  const padding = gap ? '' : ' ';
  return text.slice(0, at) + lead + item + (children.length ? ',' : padding) + text.slice(at);
}

/** `inherited` are the plugins of an extended config, which a list of its own would hide. */
function withPlugin(text: string, inherited: readonly unknown[]): string {
  const root = parseTree(text, [], { allowTrailingComma: true });
  if (!root) return withPlugin(`${text}{}\n`, inherited);
  const options = findNodeAtLocation(root, ['compilerOptions']);
  const plugins = options && findNodeAtLocation(options, ['plugins']);
  if (root.type !== 'object' || (options && options.type !== 'object') || (plugins && plugins.type !== 'array')) {
    throw new SetupError("The tsconfig's 'compilerOptions' must be an object, and its 'plugins' a list.");
  }
  const list = `"plugins": [${[ENTRY, ...inherited.map((plugin) => JSON.stringify(plugin))].join(', ')}]`;
  if (plugins) return prepend(text, plugins, ENTRY);
  return options ? prepend(text, options, list) : prepend(text, root, `"compilerOptions": { ${list} }`);
}

/** Gives a config the plugin's entry, and tells whether it lacked one. */
export function addEntry(config: Config): boolean {
  if ('transform' in pluginEntry(config)) return false;
  const file = openText(config.path)!;
  file.save(withPlugin(file.text, config.plugins));
  return true;
}

/** Turns an option on, in whichever config holds the entry. */
export function turnOn(config: Config, option: string): void {
  addEntry(config);
  for (const file of [config.path, ...config.extended].map((path) => openText(path)!)) {
    const root = parseTree(file.text, [], { allowTrailingComma: true });
    const plugins = (root && findNodeAtLocation(root, ['compilerOptions', 'plugins'])?.children) ?? [];
    const entry = plugins.find((one) => findNodeAtLocation(one, ['transform'])?.value === PLUGIN);
    if (!entry) continue;
    const value = findNodeAtLocation(entry, [option]);
    return file.save(
      value
        ? `${file.text.slice(0, value.offset)}true${file.text.slice(value.offset + value.length)}`
        : prepend(file.text, entry, `"${option}": true`),
    );
  }
}
