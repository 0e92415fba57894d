import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';

/** Edits a method's body under `--watch`, and times each rebuild from when the compiler notices it to its end. */
export async function rebuildTimes(dir: string, compiler: string): Promise<number[]> {
  const file = join(dir, 'src/C500.ts');
  const source = readFileSync(file, 'utf8');
  const edit = (value: number): void =>
    writeFileSync(file, source.replace('constructor(', `size() { return ${value}; } constructor(`));
  edit(0);
  const child = spawn(process.execPath, [compiler, '-w', '--preserveWatchOutput'], {
    cwd: dir,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const rounds: { line: string; time: number }[] = [];
  let started = 0;
  createInterface(child.stdout).on('line', (line) => {
    if (/Starting/.test(line)) started = performance.now();
    if (/Found \d+ error/.test(line)) rounds.push({ line, time: performance.now() - started });
  });
  const nextRound = async (): Promise<number> => {
    const known = rounds.length;
    for (let waited = 0; rounds.length === known; waited++) {
      if (waited > 1200) throw new Error('the compiler did not rebuild');
      await setTimeout(50);
    }
    const { line, time } = rounds[known]!;
    if (!line.includes('Found 0 errors')) throw new Error(line);
    return time;
  };
  try {
    await nextRound();
    await setTimeout(4000);
    const times: number[] = [];
    for (let value = 1; value <= 25; value++) {
      edit(value);
      times.push(await nextRound());
      if (!readFileSync(join(dir, 'dist/C500.js'), 'utf8').includes(`return ${value};`)) {
        throw new Error('the edit was not compiled');
      }
    }
    return times.slice(4);
  } finally {
    child.kill();
  }
}
