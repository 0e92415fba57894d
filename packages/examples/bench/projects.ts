import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import type { Contender } from './contenders/source.js';
import type { Spec } from './graphs.js';

/** Texts by name: the modules of a project, or one program for each contender. */
export type Sources = Readonly<Record<string, string>>;

const require = createRequire(import.meta.url);
export const here = dirname(fileURLToPath(import.meta.url));
export const work = join(here, '../.work');
export const tsc = require.resolve('typescript/bin/tsc');
export const seven = dirname(require.resolve('typescript-7/package.json'));
export const tspc = require.resolve('ts-patch/bin/tspc.js');

export const tsPatch = require.resolve('ts-patch/bin/ts-patch.js');
export const prewireCommand = join(dirname(require.resolve('@prewire/transformer/package.json')), 'bin/prewire.js');

export const node = (cwd: string, ...args: string[]): string =>
  execFileSync(process.execPath, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

/** Writes a project of these sources. */
export function layOut(label: string, contender: Contender, sources: Sources): string {
  const dir = join(work, `${label}-${contender.name}`);
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    skipLibCheck: true,
    types: ['node'],
    lib: ['es2023'],
    rootDir: 'src',
    outDir: 'dist',
    ...contender.compilerOptions,
  };
  rmSync(dir, { recursive: true, force: true });
  mkdirSync(join(dir, 'src'), { recursive: true });
  writeFileSync(join(dir, 'package.json'), JSON.stringify({ type: contender.type ?? 'module' }));
  writeFileSync(
    join(dir, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, include: ['src'], ...contender.tsconfig }),
  );
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(dir, 'src', `${name}.ts`), text);
  return dir;
}

/** Makes TypeScript 7 a project's own. */
export function useSeven(dir: string): string {
  mkdirSync(join(dir, 'node_modules'));
  symlinkSync(seven, join(dir, 'node_modules/typescript'), 'junction');
  return dir;
}

const compilerOf = (contender: Contender): string => (contender.compilerOptions?.plugins ? tspc : tsc);

/** Compiles a project for running. Its types are checked only where the build itself is measured. */
export function compile(label: string, contender: Contender, sources: Sources): string {
  const dir = layOut(label, contender, sources);
  node(dir, compilerOf(contender), '--noCheck');
  return dir;
}

/** One file for each class, the wiring, and a program that starts and resolves the root. */
export const sourcesOf = (contender: Contender, specs: readonly Spec[]): Sources => ({
  ...Object.fromEntries(specs.map((spec) => [spec.name, contender.classFile(spec)])),
  wiring: contender.wiring(specs),
  main: `import { create, get, keys } from './wiring.js';
    export const root = await get(await create(), keys[0]!);
    if (!root) throw new Error('no root');`,
});

/** Bundles a project's program, and gives its gzipped size. */
export function bundle(dir: string, { minify }: { minify: boolean }): number {
  const outfile = join(dir, 'dist/bundle.js');
  buildSync({
    entryPoints: [join(dir, 'dist/main.js')],
    outfile,
    bundle: true,
    minify,
    platform: 'node',
    format: 'esm',
    // NestJS names optional packages that are not installed.
    external: [
      '@nestjs/microservices*',
      '@nestjs/websockets*',
      '@nestjs/platform-*',
      'class-validator',
      'class-transformer',
    ],
    banner: minify
      ? {}
      : { js: "import { createRequire as $require } from 'node:module'; const require = $require(import.meta.url);" },
    logLevel: 'error',
  });
  return gzipSync(readFileSync(outfile), { level: 9 }).length;
}
