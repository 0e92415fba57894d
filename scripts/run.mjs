import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the repository's root, and tells whether it succeeded. */
export function run(command, ...args) {
  const shell = process.platform === 'win32' && command !== 'node';
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell }).status === 0;
}
