import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { RUNTIME } from '../../model/type-ref.js';
import { openText } from '../../build/disk.js';
import { packageRootOf, readManifest } from '../../build/libraries.js';
import { PLUGIN, pluginEntry, readConfig, SetupError } from '../../build/tsconfig.js';
import { sessionOf, type Command } from './command.js';

const ENTRY = `{ "name": "${PLUGIN}", "transform": "${PLUGIN}", "transformProgram": true }`;
const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'package-lock.json': 'npm' };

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

function packageManager(folder: string): string {
  const found = Object.entries(LOCKFILES).find(([file]) => existsSync(join(folder, file)));
  return found?.[1] ?? (dirname(folder) === folder ? 'npm' : packageManager(dirname(folder)));
}

export const init: Command = {
  usage: 'init [--no-install]',
  summary: 'Sets up an existing project. It is safe to run twice.',
  options: { 'no-install': { type: 'boolean', help: 'only change tsconfig.json' } },
  run(call) {
    const { configPath, compiler } = sessionOf(call);
    const { options } = readConfig(compiler.ts, configPath);
    const changed = !('transform' in pluginEntry(options));
    const file = openText(configPath)!;
    if (changed) file.save(withPlugin(file.text, Array.isArray(options.plugins) ? options.plugins : []));

    const root = packageRootOf(dirname(configPath)) ?? dirname(configPath);
    const manifest = readManifest(root);
    const declared = { ...manifest?.dependencies, ...manifest?.devDependencies };
    const tools = [PLUGIN, ...(compiler.isBundled ? [] : ['ts-patch@3'])];
    const missing = (names: readonly string[]): string[] =>
      names.filter((name) => !Object.hasOwn(declared, name.replace(/@\d+$/, '')));
    const installs = [missing([RUNTIME]), ['-D', ...missing(tools)]]
      .filter((names) => names.some((name) => name !== '-D'))
      .map((names) => [packageManager(root), 'add', ...names]);
    for (const [command, ...args] of call.flags['no-install'] ? [] : installs) {
      const { status } = spawnSync(command!, args, {
        cwd: root,
        stdio: ['ignore', 2, 2],
        shell: process.platform === 'win32',
      });
      if (status !== 0) {
        throw new SetupError(
          `\`${[command, ...args].join(' ')}\` failed. The tsconfig is set up; install the packages yourself.`,
        );
      }
    }
    const left = call.flags['no-install'] ? installs.map((words) => words.join(' ')) : [];
    const lines = [
      changed ? `Added the plugin to ${configPath}.` : `${configPath} has the plugin already.`,
      ...left.map((line) => `Still to install: ${line}`),
      `Build with \`${compiler.isBundled ? 'prewire generate && tsc' : 'tspc'}\`.`,
    ];
    return { text: lines.join('\n'), data: { config: configPath, changed, toInstall: left } };
  },
};
