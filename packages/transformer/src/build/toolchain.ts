import { readdirSync } from 'node:fs';
import type { Problem } from '../model/problem.js';
import type { Config } from './compilers/compiler.js';
import { readText } from './disk.js';
import { packageRootOf, readManifest } from './packages.js';
import { PLUGIN } from './tsconfig.js';

/** `ScriptTarget.ESNext`, in every version. */
export const ESNEXT = 99;

export const viteConfigIn = (root: string): string | undefined =>
  readdirSync(root).find((name) => /^vite\.config\.[mc]?[jt]s$/.test(name));

/** Warns of a set-up in which decorators would reach an engine, which cannot parse them. */
export function setUpProblems({ path, options }: Config, directory: string): Problem[] {
  const root = packageRootOf(directory) ?? directory;
  const scripts = Object.values(readManifest(root)?.scripts ?? {});
  const has = (pattern: RegExp): boolean => scripts.some((script) => pattern.test(script));
  const vite = viteConfigIn(root);
  const lowers = options.experimentalDecorators;
  const warn = (message: string, fix: string): Problem[] => [
    { id: 'broken-setup', warning: true, message, details: [fix] },
  ];
  if (vite && !lowers && !readText(`${root}/${vite}`)!.includes(PLUGIN)) {
    return warn(
      `${vite} lacks Prewire's plugin, so the markers would stay in the bundle, where no browser can parse them.`,
      'Run `prewire init`, which adds it.',
    );
  }
  if (has(/\bnode\s+((?!--import|--loader|--require|-r\b)-\S+\s+)*\S+\.[mc]?ts\b/)) {
    return warn(
      'a script runs TypeScript with plain node, which cannot parse decorators.',
      `Run it with \`node --import ${PLUGIN}/register\`, or run \`prewire migrate --to comments\`.`,
    );
  }
  if (options.target !== ESNEXT || lowers || options.noEmit || vite || has(/\b(prewire build|tspc)\b/)) return [];
  return warn(
    `with the target esnext in ${path.slice(directory.length + 1)}, plain tsc leaves the markers in, and Node cannot parse them.`,
    'Build with `prewire build`, which erases them, or set a target such as es2024.',
  );
}
