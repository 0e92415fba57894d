import { cpSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import hand from './contenders/hand.js';
import prewire from './contenders/prewire.js';
import { singletons } from './graphs.js';
import { here, layOut, node, prewireCommand, sourcesOf, tsc, tsPatch, tspc, work } from './projects.js';
import { printHead, printRow } from './report.js';
import { inTurns } from './turns.js';

type Cost = Record<'time' | 'memory', number>;

/** Runs a compiler, and gives its time in ms and its peak memory in MB. */
function cost(dir: string, ...args: string[]): Cost {
  const start = performance.now();
  const output = node(dir, '--require', join(here, 'peak.cjs'), ...args);
  return { time: performance.now() - start, memory: Number(/peak (\d+)/.exec(output)![1]) / 1024 };
}

function removeGenerated(dir: string): void {
  for (const name of ['container', 'class-index']) rmSync(join(dir, `src/${name}.generated.ts`), { force: true });
}

const only = (member: keyof Cost, columns: readonly Cost[][]): number[][] =>
  columns.map((samples) => samples.map((sample) => sample[member]));

/** A copy of TypeScript after `ts-patch install`. */
function patchedTsc(): string {
  const dir = join(work, 'patched/node_modules/typescript');
  rmSync(dir, { recursive: true, force: true });
  cpSync(dirname(dirname(tsc)), dir, { recursive: true });
  node(here, tsPatch, 'install', '--dir', dir, '--silent');
  return join(dir, 'bin/tsc');
}

/** A full build of 1,000 components. */
export function builds(): void {
  const specs = singletons(1000);
  const marked = { ...hand, classFile: prewire.classFile };
  const setUps = [
    { name: '`tsc`, hand-written', contender: hand, compiler: tsc },
    { name: '`tspc`, Prewire', contender: prewire, compiler: tspc },
    { name: 'patched `tsc`, Prewire', contender: prewire, compiler: patchedTsc() },
    { name: '`tspc`, hand-written', contender: hand, compiler: tspc },
    { name: '`tsc`, hand-written, markers left in', contender: marked, compiler: tsc },
  ];
  const dirs = setUps.map(({ contender }, index) => layOut(`build${index}`, contender, sourcesOf(contender, specs)));
  const build = (dir: string, index: number): Cost => cost(dir, setUps[index]!.compiler);
  const clean = inTurns(dirs, 7, (dir, index) => {
    removeGenerated(dir);
    return build(dir, index);
  });
  const again = inTurns(dirs, 7, build);
  printHead(setUps);
  printRow('build, wiring unchanged', 'ms', only('time', again));
  printRow('its peak memory', 'MB', only('memory', again));
  printRow('build, clean checkout', 'ms', only('time', clean));
  printRow('its peak memory', 'MB', only('memory', clean));
}

/** How the compiler's cost grows with the number of components. */
export function growth(): void {
  const sizes = [1000, 10_000];
  const dirs = sizes.map((size) => layOut(`growth${size}`, prewire, sourcesOf(prewire, singletons(size))));
  const generating = inTurns(dirs, 3, (dir) => {
    removeGenerated(dir);
    return cost(dir, prewireCommand, 'generate');
  });
  const building = inTurns(dirs, 3, (dir) => cost(dir, tspc));
  dirs.forEach((dir, index) => node(dir, join(here, 'measure.js'), 'verify', dir, String(sizes[index]), 'main'));
  printHead(sizes.map((size) => ({ name: `${size.toLocaleString('en-US')} components` })));
  printRow('`prewire generate`', 'ms', only('time', generating));
  printRow('its peak memory', 'MB', only('memory', generating));
  printRow('build with `tspc`', 'ms', only('time', building));
  printRow('its peak memory', 'MB', only('memory', building));
}
