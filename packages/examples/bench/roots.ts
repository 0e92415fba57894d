import { join } from 'node:path';
import hand from './contenders/hand.js';
import prewire from './contenders/prewire.js';
import { singletons, type Spec } from './graphs.js';
import { compile, here, node, sourcesOf } from './projects.js';
import { printHead, printRow } from './report.js';
import { inTurns, milliseconds } from './turns.js';

const renamed = (name: string): string => name.replace('C', 'Other');

/** The cold start of a handler that needs 50 of the 1,000 components in its project. */
export function roots(): void {
  const needed = singletons(50);
  const others = singletons(950).map((one): Spec => ({ ...one, name: renamed(one.name), deps: one.deps.map(renamed) }));
  const all = [...needed, ...others];
  const plugins = [{ transform: '@prewire/transformer', transformProgram: true, roots: ['c0'] }];
  const dirs = [
    compile('roots-all', hand, sourcesOf(hand, all)),
    compile('roots-needed', hand, { ...sourcesOf(hand, all), wiring: hand.wiring(needed) }),
    compile('roots', { ...prewire, compilerOptions: { plugins } }, sourcesOf(prewire, all)),
  ];
  for (const dir of dirs) node(dir, join(here, 'measure.js'), 'verify', dir, '50', 'main');
  const [whole, few, ours] = inTurns(dirs, 61, (dir) => milliseconds(() => node(dir, 'dist/main.js')));
  printHead([hand, prewire]);
  printRow('cold start, against wiring all 1,000', 'ms', [whole, ours]);
  printRow('cold start, against wiring those 50', 'ms', [few, ours]);
}
