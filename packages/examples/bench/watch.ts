import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import hand from './contenders/hand.js';
import prewire from './contenders/prewire.js';
import type { Contender } from './contenders/source.js';
import { singletons } from './graphs.js';
import { layOut, prewireCommand, seven, sourcesOf, tsc, tspc, useSeven } from './projects.js';
import { printHead, printRow } from './report.js';

/** In milliseconds, to the end of a rebuild: from when the compiler says that it begins, and from the save. */
type Round = Record<'work' | 'wait', number>;

/** Edits a method's body again and again under a watcher, and times each rebuild. */
async function rebuilds(dir: string, command: readonly string[]): Promise<Round[]> {
  const file = join(dir, 'src/C500.ts');
  const source = readFileSync(file, 'utf8');
  let [saved, began] = [0, 0];
  const edit = (value: number): void => {
    writeFileSync(file, source.replace('constructor(', `size() { return ${value}; } constructor(`));
    saved = performance.now();
  };
  edit(0);
  const child = spawn(process.execPath, command, { cwd: dir, stdio: ['ignore', 'pipe', 'inherit'], detached: true });
  const rounds: (Round & { line: string })[] = [];
  createInterface(child.stdout).on('line', (line) => {
    const now = performance.now();
    if (/Starting/.test(line)) began = now;
    if (/Watching for/.test(line)) rounds.push({ line, work: now - began, wait: now - saved });
  });
  const nextRound = async (): Promise<Round> => {
    const known = rounds.length;
    for (let waited = 0; rounds.length === known; waited++) {
      if (waited > 1200) throw new Error('the compiler did not rebuild');
      await setTimeout(50);
    }
    const round = rounds[known]!;
    if (!/Found 0 errors|^Built/.test(round.line)) throw new Error(round.line);
    return round;
  };
  try {
    await nextRound();
    await setTimeout(4000);
    const times: Round[] = [];
    for (let value = 1; value <= 25; value++) {
      edit(value);
      times.push(await nextRound());
      if (!readFileSync(join(dir, 'dist/C500.js'), 'utf8').includes(`return ${value};`)) {
        throw new Error('the edit was not compiled');
      }
    }
    return times.slice(4);
  } finally {
    // TypeScript 7's command starts the compiler as a child.
    process.kill(-child.pid!);
  }
}

/** Rebuilds of 1,000 components under each watcher, against `tsc --watch` on the hand-wired project. */
export async function watching(): Promise<void> {
  const project = (one: Contender): string => layOut('watch', one, sourcesOf(one, singletons(1000)));
  const flags = ['-w', '--preserveWatchOutput'];
  const ours = [prewireCommand, 'build', '--watch'];
  const print = (label: string, member: keyof Round, ...columns: Round[][]): void =>
    printRow(
      label,
      'ms',
      columns.map((rounds) => rounds.map((round) => round[member])),
    );
  printHead([{ name: '`tsc --watch`, hand-written' }, prewire]);
  const base = await rebuilds(project(hand), [tsc, ...flags]);
  print('`tspc --watch`, the rebuild', 'work', base, await rebuilds(project(prewire), [tspc, ...flags]));
  print('`prewire build --watch` on 6, from the save', 'wait', base, await rebuilds(project(prewire), ours));
  print(
    '`prewire build --watch` on 7, from the save',
    'wait',
    await rebuilds(useSeven(project(hand)), [join(seven, 'bin/tsc'), ...flags]),
    await rebuilds(useSeven(project(prewire)), ours),
  );
}
