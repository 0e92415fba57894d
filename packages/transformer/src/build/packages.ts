import { existsSync, realpathSync } from 'node:fs';
import Module from 'node:module';
import { posix } from 'node:path';
import { slashes } from '../read/paths.js';
import type { Manifest } from '../read/public-entries.js';
import { readText } from './disk.js';

export function readManifest(folder: string): Manifest | undefined {
  try {
    const parsed: unknown = JSON.parse(readText(`${folder}/package.json`) ?? 'null');
    return typeof parsed === 'object' && parsed !== null ? parsed : undefined;
  } catch {
    return undefined;
  }
}

export function upFrom(folder: string): string[] {
  const parent = posix.dirname(folder);
  return parent === folder || parent === '.' ? [folder] : [folder, ...upFrom(parent)];
}

export const packageRootOf = (folder: string): string | undefined =>
  upFrom(folder).find((one) => existsSync(`${one}/package.json`));

export const real = (path: string): string => slashes(realpathSync(path));

interface PlugAndPlay {
  findPnpApi?(
    path: string,
  ): { resolveToUnqualified(name: string, from: string, options: object): string | null } | null;
}

/** The folder of a package, as an import from another folder would find it. Yarn's Plug'n'Play has no `node_modules`. */
export function installed(name: string, from: string, within = 'node_modules'): string | undefined {
  const yarn = (Module as PlugAndPlay).findPnpApi?.(`${from}/`);
  if (!yarn) {
    return upFrom(from)
      .map((folder) => `${folder}/${within}/${name}`)
      .find((folder) => existsSync(`${folder}/package.json`));
  }
  try {
    return slashes(yarn.resolveToUnqualified(name, `${from}/`, { considerBuiltins: false })!).replace(/\/$/, '');
  } catch {
    // An optional dependency, or a peer, that is not there.
    return undefined;
  }
}

/** The installed packages that a package depends on. `looked` is given the files that would show any other. */
export function dependenciesOf(folder: string | undefined, looked: string[]): { name: string; folder: string }[] {
  if (folder === undefined) return [];
  const manifest = readManifest(folder);
  const names = Object.keys({
    ...manifest?.dependencies,
    ...manifest?.peerDependencies,
    ...manifest?.optionalDependencies,
  }).sort();
  looked.push(
    ...upFrom(folder).flatMap((above) => [
      `${above}/.pnp.cjs`,
      ...names.map((name) => `${above}/node_modules/${name}/package.json`),
    ]),
  );
  return names.flatMap((name) => {
    const found = installed(name, folder);
    return found ? [{ name, folder: found }] : [];
  });
}
