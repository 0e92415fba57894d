import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SetupError, type Config } from '../../build/compilers/compiler.js';
import { versionIn } from '../../build/compilers/find.js';
import { installed, packageRootOf, readManifest, upFrom } from '../../build/packages.js';
import { addEntry } from '../../build/plugin-entry.js';
import { ESNEXT } from '../../build/toolchain.js';
import { PLUGIN } from '../../build/tsconfig.js';
import { RUNTIME } from '../../model/type-ref.js';
import { slashes } from '../../read/paths.js';
import { adoptScripts, adoptVite, setInManifest } from './adopt.js';
import { sessionOf, type Call, type Command } from './command.js';
import { STARTER_SCRIPTS, writeStarter } from './starter.js';

const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'package-lock.json': 'npm' };

function packageManager(folder: string): string {
  const found = Object.entries(LOCKFILES).find(([file]) => existsSync(join(folder, file)));
  return found?.[1] ?? (dirname(folder) === folder ? 'npm' : packageManager(dirname(folder)));
}

/** Whether the working directory is to become a project, and is no mere folder inside one. */
function needsConfig({ flags }: Call, here: string): boolean {
  if (flags.project !== undefined || existsSync(`${here}/tsconfig.json`)) return false;
  return (
    existsSync(`${here}/package.json`) ||
    readdirSync(here).length === 0 ||
    !upFrom(here).some((folder) => existsSync(`${folder}/tsconfig.json`))
  );
}

/** Installs what a project lacks, or gives the commands for that. */
export function install(root: string, tools: readonly string[], isWanted: boolean): string[] {
  const manifest = readManifest(root);
  const declared = { ...manifest?.dependencies, ...manifest?.devDependencies };
  // An install from git goes by the repository's name, and holds both packages.
  const isThere = (name: string): boolean =>
    Object.hasOwn(declared, name) ||
    (name.startsWith('@prewire/') && Object.hasOwn(declared, 'prewire') && installed(name, root) !== undefined);
  const missing = (names: readonly string[]): string[] => names.filter((name) => !isThere(name.replace(/@\d+$/, '')));
  const installs = [missing([RUNTIME]), ['-D', ...missing([PLUGIN, ...tools])]]
    .filter((names) => names.some((name) => name !== '-D'))
    .map((names) => [packageManager(root), 'add', ...names]);
  if (!isWanted) return installs.map((words) => words.join(' '));
  for (const [command, ...args] of installs) {
    const { status } = spawnSync(command!, args, {
      cwd: root,
      stdio: ['ignore', 2, 2],
      shell: process.platform === 'win32',
    });
    if (status !== 0) {
      throw new SetupError(
        `\`${[command, ...args].join(' ')}\` failed. The project is set up; install the packages yourself.`,
      );
    }
  }
  return [];
}

/** Sets up the scripts, the bundler and the packages. Gives what there is to say, and the installs that are left. */
function adopt(
  { flags }: Call,
  { path, options }: Config,
  { isNew, isEmpty, isClassic }: Record<'isNew' | 'isEmpty' | 'isClassic', boolean>,
): { said: string[]; left: string[] } {
  const root = packageRootOf(dirname(path)) ?? dirname(path);
  const framework = frameworkIn(root);
  const patches = !framework && !isNew && isClassic;
  const ordinary: Record<string, string> = framework || patches ? {} : { build: 'prewire build' };
  const said = [
    ...(framework === 'vite' ? adoptVite(root) : []),
    ...adoptScripts(root, !framework, isEmpty ? STARTER_SCRIPTS : ordinary),
  ];
  const forNew = [...(versionIn(path) ? [] : ['typescript']), `@types/node@${parseInt(process.versions.node)}`];
  const left = install(root, [...(isNew ? forNew : []), ...(patches ? ['ts-patch@3'] : [])], !flags['no-install']);
  said.push(...left.map((line) => `Still to install: ${line}`));
  if (framework) return { said, left };
  said.push(isEmpty ? 'Next: `npm run dev`, or `npm run build && npm start`.' : 'Build with `prewire build`.');
  if (options.target === ESNEXT) {
    said.push('Plain tsc will not do: for the target esnext it leaves the markers in, and Node cannot parse them.');
  }
  return { said, left };
}

function frameworkIn(root: string): string | undefined {
  const { dependencies, devDependencies } = readManifest(root) ?? {};
  return ['next', '@nestjs/cli', 'vite'].find((name) => Object.hasOwn({ ...dependencies, ...devDependencies }, name));
}

export const init: Command = {
  usage: 'init [--no-install]',
  summary: 'Starts a project in an empty folder, or sets up an existing one. It is safe to run twice.',
  options: { 'no-install': { type: 'boolean', help: 'change the files, and install nothing' } },
  run(call) {
    const here = slashes(process.cwd());
    const isNew = needsConfig(call, here);
    const isEmpty =
      isNew &&
      !['.', 'src'].some(
        (folder) => existsSync(folder) && readdirSync(folder).some((name) => /\.[mc]?[jt]sx?$/.test(name)),
      );
    const lines = isNew ? [`Wrote ${writeStarter(here, isEmpty).join(', ')}.`] : [];
    if (isEmpty) setInManifest(here, ['type'], 'module');
    const session = sessionOf(call);
    const config = session.config();
    const changed = addEntry(config) || isNew;
    if (!isNew) lines.push(changed ? `Added the plugin to ${config.path}.` : `${config.path} has the plugin already.`);

    const { said, left } = adopt(call, config, { isNew, isEmpty, isClassic: session.compiler.kind === 'classic' });
    lines.push(...said);
    return { text: lines.join('\n'), data: { config: config.path, changed, toInstall: left } };
  },
};
