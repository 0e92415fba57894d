// npm run bench [-- row ...]. Prints a Markdown table; docs/performance.md explains the method.

import { cpus } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from '../../../scripts/postgres.cjs';
import { adviceSources, transactionSources } from './advice.js';
import { builds, growth } from './builds.js';
import awilix from './contenders/awilix.js';
import deepkit from './contenders/deepkit.js';
import hand from './contenders/hand.js';
import inversify from './contenders/inversify.js';
import nest from './contenders/nest.js';
import prewire from './contenders/prewire.js';
import tsyringe from './contenders/tsyringe.js';
import typedInject from './contenders/typed-inject.js';
import { eventSources } from './events.js';
import { requests, singletons, transients, withAsync, type Spec } from './graphs.js';
import { REQUESTS, startServer, type Server } from './load.js';
import { mapperSources } from './mappers.js';
import { bundle, compile, here, node, sourcesOf, type Sources } from './projects.js';
import { providerSources } from './provider.js';
import { printHead, printRow } from './report.js';
import { roots } from './roots.js';
import { servers } from './servers.js';
import { onSeven } from './seven.js';
import { inTurns, milliseconds } from './turns.js';
import { watching } from './watch.js';

const contenders = [hand, prewire, inversify, tsyringe, awilix, typedInject, deepkit, nest];
const measure = join(here, 'measure.js');

const compiled = new Map<string, string[]>();
function projects(label: string, specs: readonly Spec[]): string[] {
  if (!compiled.has(label)) {
    compiled.set(
      label,
      contenders.map((one) =>
        compile(label, one, {
          ...sourcesOf(one, specs),
          keys: one.allKeys?.(specs) ?? "export { keys } from './wiring.js';",
        }),
      ),
    );
  }
  return compiled.get(label)!;
}

function cold(label: string, size: number, program: 'main' | 'bundle'): void {
  const dirs = projects(`singletons${size}`, singletons(size));
  for (const dir of dirs) {
    if (program === 'bundle') bundle(dir, { minify: false });
    node(dir, measure, 'verify', dir, String(size), program);
  }
  printRow(
    label,
    'ms',
    inTurns(dirs, size === 1000 && program === 'main' ? 15 : 31, (dir) =>
      milliseconds(() => node(dir, `dist/${program}.js`)),
    ),
  );
}

const programs = (label: string, sources: Sources): (string | undefined)[] =>
  contenders.map((one) => sources[one.name] && compile(label, one, { main: sources[one.name]! }));
/** On a shared machine a whole process may run at half speed, so the median needs many. */
const PROCESSES = 11;
const warm = (label: string, task: string, dirs: readonly (string | undefined)[]): void =>
  printRow(
    label,
    'ns',
    inTurns(dirs, PROCESSES, (dir) => JSON.parse(node(dir, measure, task, dir)) as number[]),
  );

async function web(): Promise<void> {
  printHead(servers);
  const dirs = servers.map(({ name, like, source }) =>
    compile('web', { ...contenders.find((one) => one.name === like)!, name: name.replace(':', ' ') }, { main: source }),
  );
  const running: Server[] = [];
  try {
    for (const dir of dirs) running.push(await startServer(dir));
    for (const request of Object.values(REQUESTS)) for (const server of running) await server.cost(request, 20_000);
    for (const [label, request] of Object.entries(REQUESTS)) {
      const costs = dirs.map((): number[] => []);
      for (let round = 0; round < 15; round++) {
        for (const [index, server] of running.entries()) costs[index]!.push(await server.cost(request, 5000));
      }
      printRow(label, 'ns', costs);
    }
  } finally {
    await Promise.all(running.map(({ stop }) => stop()));
  }
  const starts = dirs.map((): number[] => []);
  for (let round = 0; round < 7; round++) {
    for (const [index, dir] of dirs.entries()) {
      const { firstResponse, stop } = await startServer(dir);
      starts[index]!.push(firstResponse);
      await stop();
    }
  }
  printRow('process start to first response', 'ms', starts);
}

const rows: Record<string, () => void | Promise<void>> = {
  cold() {
    for (const size of [10, 100, 1000]) cold(`cold start, ${size.toLocaleString('en-US')} components`, size, 'main');
    cold('cold start, 1,000, bundled', 1000, 'bundle');
  },
  creation: () => warm('create and resolve 100', 'creation', projects('singletons100', singletons(100))),
  get: () => warm('singleton `get`, 100 keys', 'get', projects('singletons100', singletons(100))),
  transient() {
    warm('transient tree of 7, through `get`', 'transient', projects('transients', transients));
    const common = [hand, prewire].map((one) => {
      return compile('commonjs', { ...one, type: 'commonjs' }, { ...sourcesOf(one, transients), main: '' });
    });
    warm('the same in a CommonJS project', 'transient', common);
    const dirs = contenders.map(
      (one) => providerSources[one.name] && compile('provider', one, providerSources[one.name]!),
    );
    warm('transient tree of 7, through a `Provider`', 'provider', dirs);
  },
  request: () => warm('request scope, 5 components', 'request', projects('requests', requests)),
  async: () => warm('async start, 10 of 100 async', 'async', projects('async', withAsync)),
  events: () => warm('an event to 3 listeners', 'own', programs('events', eventSources)),
  advice: () => warm('one around advice, against a `Proxy`', 'own', programs('advice', adviceSources)),
  async transaction() {
    const { url, stop } = await startPostgres();
    try {
      warm('a transaction on PostgreSQL', 'own', programs('transaction', transactionSources(url)));
    } finally {
      stop();
    }
  },
  async mapper() {
    const { url, stop } = await startPostgres();
    try {
      for (const [name, at] of [
        ['SQLite', undefined],
        ['PostgreSQL', url],
      ]) {
        for (const count of [1, 1000]) {
          const label = `a mapper on ${name}, ${count === 1 ? '1 row' : '1,000 rows'}`;
          warm(label, 'own', programs(`mapper${name}${count}`, mapperSources(count, at)));
        }
      }
    } finally {
      stop();
    }
  },
  size: () =>
    printRow(
      '3 classes, minified and gzipped',
      'B',
      projects('singletons3', singletons(3)).map((dir) => [bundle(dir, { minify: true })]),
    ),
  watch: watching,
  roots,
  build: builds,
  growth,
  seven: onSeven,
  web,
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(rows, name));
if (unknown) throw new Error(`There is no row '${unknown}'. The rows are: ${Object.keys(rows).join(', ')}.`);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
printHead(contenders);
for (const [name, row] of Object.entries(rows)) if (wanted.length === 0 || wanted.includes(name)) await row();
