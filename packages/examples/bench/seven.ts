import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import hand from './contenders/hand.js';
import prewire from './contenders/prewire.js';
import type { Contender } from './contenders/source.js';
import { singletons } from './graphs.js';
import { here, layOut, node, prewireCommand, seven, sourcesOf, useSeven } from './projects.js';
import { printHead, printRow } from './report.js';
import { inTurns, milliseconds } from './turns.js';

/** A project on TypeScript 7, whose class `C5` has a method. */
function project(contender: Contender, size: number): string {
  const sources = sourcesOf(contender, singletons(size));
  const dir = layOut(`seven${size}`, contender, {
    ...sources,
    C5: sources.C5!.replace(/\}\s*$/, 'count(): number { return 0; }\n}'),
  });
  return useSeven(dir);
}

function clean(dir: string): void {
  for (const made of ['dist', 'node_modules/.cache', 'src/container.generated.ts', 'src/class-index.generated.ts']) {
    rmSync(join(dir, made), { recursive: true, force: true });
  }
}

function edit(dir: string): void {
  const path = join(dir, 'src/C5.ts');
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(/(?<=return )\d+/, (count) => String(Number(count) + 1)),
  );
}

/** `prewire build` against `tsc` on the hand-wired project, both with TypeScript 7. */
export function onSeven(): void {
  const commands = [[join(seven, 'bin/tsc')], [prewireCommand, 'build']];
  const timed = (dirs: readonly string[], turns: number, prepare: (dir: string) => void): number[][] =>
    inTurns(dirs, turns, (dir, index) => {
      prepare(dir);
      return milliseconds(() => node(dir, ...commands[index]!));
    });
  const [small, large] = [1000, 10_000].map((size) => [hand, prewire].map((one) => project(one, size))) as [
    string[],
    string[],
  ];
  printHead([{ name: '`tsc`, hand-written' }, { name: '`prewire build`' }]);
  printRow('clean build, 1,000 components', 'ms', timed(small, 7, clean));
  printRow('after an edit inside a method', 'ms', timed(small, 7, edit));
  for (const dir of small) node(dir, join(here, 'measure.js'), 'verify', dir, '1000', 'main');
  printRow(
    'cold start of what was built',
    'ms',
    inTurns(small, 31, (dir) => milliseconds(() => node(dir, 'dist/main.js'))),
  );
  printRow('clean build, 10,000 components', 'ms', timed(large, 3, clean));
}
