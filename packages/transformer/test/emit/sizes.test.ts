import { PART_SIZE } from '../../src/emit/parts.js';
import { app, expectRuns, expectRunsOnSeven, link, TestProject } from '../project.js';

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');
const quick = { compilerOptions: { declaration: false } };

/** Classes that each hold the one before. They stand in files of 500, since TypeScript is slow on one huge file. */
function chain(length, marker, first = '') {
  const files = {};
  for (let start = 0; start < length; start += 500) {
    const classes = times(Math.min(500, length - start), (offset) => {
      const index = start + offset;
      const body = index ? `constructor(readonly below: C${index - 1}) {}` : first;
      return `${marker} export class C${index} { ${body} }`;
    });
    const below = start ? `import type { C${start - 1} } from './c${start - 500}.js';` : '';
    files[`src/c${start}.ts`] = app(below + classes);
  }
  return files;
}

const DEPTH = `function depth(top: object) {
  let count = 0;
  for (let link: any = top; link; link = link.below) count++;
  return count;
}`;
const SLOW_START = 'ready = false; @PostConstruct async start() { await sleep(1); this.ready = true; }';

test.each([
  ['eager', '@Component', '', "createContainer().get('c9999')"],
  ['lazy', '@Component({ lazy: true })', '', "createContainer().get('c9999')"],
  ['async', '@Component', SLOW_START, "(await createContainer()).get('c9999')"],
  ['lazy and async', '@Component({ lazy: true })', SLOW_START, "await createContainer().getAsync('c9999')"],
])('a chain may be 10,000 deep: %s', (_, marker, first, top) => {
  const main = app(`${DEPTH} assert.equal(depth(${top}), 10_000);`);
  expectRunsOnSeven({ ...chain(10_000, marker, first), 'src/main.ts': main }, quick);
});

test.each([
  ['sync', ''],
  ['async', SLOW_START],
])('a cycle through fields may be 1,000 long: %s', (_, start) => {
  expectRunsOnSeven(
    `${times(1000, (index) => `@Component export class C${index} { @Inject next!: C${(index + 1) % 1000}; ${index % 300 ? '' : start} }`)}
    const first = (await createContainer()).get(C0);
    let link: { next: any } = first;
    for (let step = 0; step < 1000; step++) link = link.next;
    assert.equal(link, first);`,
    quick,
  );
});

test('a cycle through a Provider may be 3,000 long', () => {
  const first = 'constructor(readonly top: Provider<import("./c2500.js").C2999>) {}';
  const main = app(`${DEPTH} assert.equal(depth(createContainer().get('c0').top()), 3000);`);
  expectRunsOnSeven({ ...chain(3000, '@Component', first), 'src/main.ts': main }, quick);
});

test('a collection may be 5,000 wide', () => {
  const files = Array.from({ length: 10 }, (_, file) => [
    `src/rules${file}.ts`,
    app(`import type { Rule } from './main.js';
      ${times(500, (at) => `@Component export class R${file * 500 + at} implements Rule { id = ${file * 500 + at}; }`)}`),
  ]);
  const main = app(`export interface Rule { id: number }
    @Component export class App { constructor(readonly all: Rule[], readonly named: Map<string, Rule>, readonly later: Provider<Rule>[]) {} }
    const container = createContainer();
    const { all, named, later } = container.get(App);
    assert.deepEqual(all.map(({ id }) => id), Array.from({ length: 5000 }, (_, id) => id));
    assert.deepEqual([named.get('r4999')!.id, later[4999]!().id, container.getAll(Types.Rule).length], [4999, 4999, 5000]);`);
  expectRunsOnSeven({ ...Object.fromEntries(files), 'src/main.ts': main }, quick);
});

test('there may be 200 profiles beside 200 conditions', () => {
  expectRuns(
    `export interface Region { id: number } export interface Flag { id: number }
    ${times(200, (id) => `@Component({ profile: 'p${id}' }) export class R${id} implements Region { id = ${id}; }`)}
    ${times(200, (id) => `@Component({ when: { key: 'f${id}' } }) export class F${id} implements Flag { id = ${id}; }`)}
    ${times(20, (id) => `@Component export class User${id} { constructor(readonly region: Region) {} }`)}
    @Component export class App { constructor(readonly region: Region, readonly flags: Flag[]) {} }
    const { region, flags } = createContainer({ profiles: ['p177'], config: { f3: true, f199: 'on' } }).get(App);
    assert.deepEqual([region.id, flags.map(({ id }) => id)], [177, [3, 199]]);
    assert.throws(() => createContainer({ profiles: ['p1', 'p2'], config: {} }), /p1, p2.*several components provide Region/);`,
    quick,
  );
});

test('one of 200 async components may be chosen by a setting, and only that one is built', () => {
  const option = (id) => `@Component({ when: { key: 'shard', equals: 's${id}' }, lazy: true })
    export class S${id} implements Shard { @PostConstruct async start() { started.push(${id}); } }`;
  expectRuns(
    `export interface Shard {} const started: number[] = [];
    ${times(200, option)}
    @Component({ lazy: true }) export class App { constructor(readonly shard?: Shard) {} }
    const { shard } = await createContainer({ config: { shard: 's177' } }).getAsync(App);
    assert.deepEqual([shard instanceof S177, started], [true, [177]]);`,
    quick,
  );
});

test('a monorepo may have 50 packages', () => {
  const repository = new TestProject({});
  const below = (index) => [index - 1, index - 2].filter((one) => one >= 0);
  const dependencies = (indexes) => Object.fromEntries(indexes.map((index) => [`lib${index}`, '*']));
  for (let index = 0; index < 50; index++) {
    const imports = below(index).map((one) => `import type { S${one} } from 'lib${one}';`);
    const parameters = below(index).map((one, at) => `readonly ${at ? 'other' : 'below'}: S${one}`);
    const library = new TestProject(
      {
        'src/index.ts': app(`${imports.join('')} @Component export class S${index} { constructor(${parameters}) {} }`),
      },
      {
        dir: repository.path(`packages/lib${index}`),
        plugin: { library: true },
        compilerOptions: { types: [] },
        manifest: { name: `lib${index}`, exports: './dist/index.js', dependencies: dependencies(below(index)) },
      },
    );
    expect(library.build()).toEqual([]);
    link(library.dir, repository.path(`node_modules/lib${index}`));
  }
  expectRuns(`${DEPTH} assert.equal(depth(createContainer().get('s49')), 50);`, {
    dir: repository.path('packages/app'),
    manifest: { dependencies: dependencies([49]) },
  });
});

describe('in a container that is split into functions', () => {
  // Fillers before, between and after put each of the other components in another function.
  const fillers = (name) => times(PART_SIZE, (index) => `@Component export class ${name}${index} {}`);
  const source = (extra) => `import { Aspect, Around, type JoinPoint } from '@prewire/runtime/aop';
    export const log: string[] = [];
    export class Paid {}
    export interface Store { kind: string }
    @Component({ profile: 'dev' }) export class Memory implements Store { kind = 'memory'; }
    @Component({ profile: '!dev' }) export class Disk implements Store { kind = 'disk'; @PreDestroy stop() { log.push('disk stops'); } }
    @Component export class Early { @On paid(_: Paid) { log.push('early hears'); } }
    ${fillers('A')}
    @Component({ scope: 'request' }) export class Session { constructor(readonly store: Store) {} }
    @Component({ lazy: true }) export class Report { constructor(readonly store: Store, readonly a: A0) {} }
    @Aspect export class Doubling { @Around('execution(Till.total)') double(call: JoinPoint) { return (call.proceed() as number) * 2; } }
    ${fillers('B')}
    @Component export class Till {
      constructor(readonly store: Store, readonly report: Provider<Report>, readonly publish: Publisher<Paid>, readonly rate: Value<'rate', number>) {}
      @PostConstruct async open() { await sleep(1); }
      @PreDestroy stop() { log.push('till stops'); }
      total() { return this.rate; }
    }
    ${fillers('C')}
    @Component export class Late { constructor(readonly till: Till) {} @On paid(_: Paid) { log.push('late hears'); } }
    ${extra}
    const container = await createContainer({ config: { rate: 21 } });
    const { till } = container.get(Late);
    assert.equal(till.total(), 42);
    assert.equal(till.report().a, container.get(A0));
    assert.equal(container.createScope('request').get(Session).store, container.get(Disk));
    assert.equal(container.has(Memory), false);
    await till.publish(new Paid());
    await container.close();
    assert.deepEqual(log, ['early hears', 'late hears', 'till stops', 'disk stops']);
    const a0 = new A0();
    const other = await createContainer({ profiles: ['dev'], config: { rate: 1 }, overrides: { a0 } });
    assert.deepEqual([other.get(Till).store.kind, other.get(Report).a === a0], ['memory', true]);`;

  test.each([
    ['every feature reaches across them', ''],
    [
      'a constructor can look up what is wired later',
      '@Component({ order: -1 }) export class Finder { constructor(all: Container) { assert.ok(all.get(C199)); } }',
    ],
  ])('%s', (_, extra) => {
    expect(expectRuns(source(extra), quick).read('src/container.generated.ts')).toContain('function wirePart3');
  });
});
