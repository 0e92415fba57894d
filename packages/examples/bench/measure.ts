// Measures one task of one compiled project, in a process of its own: node measure.js <task> <project>
import { pathToFileURL } from 'node:url';
import { requests, singletons, transients, verify, withAsync, type Spec } from './graphs.js';

type Work = () => unknown;

/** What the modules of a contender's project export. */
interface Exports {
  create(): unknown;
  get(container: unknown, key: unknown): unknown;
  request(container: unknown): Promise<unknown[]>;
  readonly keys: readonly unknown[];
  readonly root: unknown;
  readonly work: Work;
}

const [task = '', dir = '', size, program = ''] = process.argv.slice(2);
const load = (name: string): Promise<Exports> => import(pathToFileURL(`${dir}/dist/${name}.js`).href);

function assertApart(a: Set<unknown>, b: Set<unknown>, shared: number): void {
  if ([...a].filter((object) => b.has(object)).length !== shared) {
    throw new Error('two results share the wrong objects');
  }
}

/** Checks two results of `work`, and returns it. */
async function checked(
  specs: readonly Spec[],
  shared: number,
  work: Work,
  root = (result: unknown): unknown => result,
): Promise<Work> {
  assertApart(verify(specs, root(await work())), verify(specs, root(await work())), shared);
  return work;
}

async function creation(specs: readonly Spec[]): Promise<Work> {
  const { create, get, keys } = await load('wiring');
  const root = (container: unknown): unknown => get(container, keys[0]);
  const isAsync = create() instanceof Promise;
  return checked(specs, 0, isAsync ? () => (create() as Promise<unknown>).then(root) : () => root(create()));
}

const tasks: Record<string, () => Promise<Work>> = {
  creation: () => creation(singletons(100)),
  async: () => creation(withAsync),
  async get() {
    const [{ create, get }, { keys }] = [await load('wiring'), await load('keys')];
    const container = await create();
    verify(singletons(100), get(container, keys[0]));
    // Hand-written wiring has no lookup, so a Map stands for it.
    const map = new Map(keys.map((key) => [key, get(container, key)]));
    let turn = 0;
    const next = (): unknown => keys[(turn = turn === 99 ? 0 : turn + 1)];
    return dir.endsWith('hand-written') ? () => map.get(next()) : () => get(container, next());
  },
  async transient() {
    const { create, get, keys } = await load('wiring');
    const container = await create();
    return checked(transients, 0, () => get(container, keys[0]));
  },
  provider: async () => checked(transients, 0, (await load('main')).work),

  async request() {
    const { create, request } = await load('wiring');
    const container = await create();
    const found = await request(container);
    if (!found.every((object) => verify(requests, found[0]).has(object))) throw new Error('one request saw two scopes');
    return checked(
      requests,
      1,
      () => request(container),
      (all) => (all as unknown[])[0],
    );
  },
  /** For a project that checks itself. */
  own: async () => (await load('main')).work,
};

if (task === 'verify') {
  verify(singletons(Number(size)), (await load(program)).root);
} else {
  const work = await tasks[task]!();
  const isAsync = work() instanceof Promise;
  // Results are kept, so that the compiler cannot drop the work that makes them.
  const { kept } = Object.assign(globalThis, { kept: new Array<unknown>(64) });
  const runSync = (count: number): void => {
    for (let index = 0; index < count; index++) kept[index & 63] = work();
  };
  const runAsync = async (count: number): Promise<void> => {
    for (let index = 0; index < count; index++) kept[index & 63] = await work();
  };
  const time = async (count: number): Promise<number> => {
    const start = performance.now();
    await (isAsync ? runAsync : runSync)(count);
    return performance.now() - start;
  };
  let count = 1;
  for (const end = performance.now() + 500; performance.now() < end;) if ((await time(count)) < 30) count *= 2;
  const samples: number[] = [];
  while (samples.length < 7) samples.push(((await time(count)) * 1e6) / count);
  console.log(JSON.stringify(samples));
}
