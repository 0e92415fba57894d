import fs from 'node:fs';
import path from 'node:path';
import { library } from '../library.js';
import { app, link, root, TestProject } from '../project.js';

let base, greetings;
beforeAll(() => {
  base = library('@acme/base', {
    'src/index.ts':
      "export * from './clock.js'; export { Sink as LoudSink } from './loud/sink.js'; export { Sink } from './sink.js';",
    'src/sink.ts': app('@Component export class Sink { id = "quiet"; }'),
    'src/loud/sink.ts': app('@Component export class Sink { id = "loud"; }'),
    'src/clock.ts': app(`export interface Clock { now(): number }
      interface Secret { code: number }
      export const Job = annotation({ component: { scope: 'transient' } });
      export class Setup { @Provides static secret(): Secret { return { code: 4 }; } }
      @Component({ fallback: true }) export class SystemClock implements Clock { constructor(private readonly secret: Secret) {} now() { return this.secret.code; } }
      @Indexed export abstract class Task<T> { @Inject private readonly clock!: Clock; at = 0; constructor(readonly input: Named<'input', T>) {} @PostConstruct start() { this.at = this.clock.now(); } }`),
  });
  greetings = library(
    'greetings',
    {
      'src/index.ts': 'export {};',
      'src/extra/greeter.ts': app(`import type { Clock } from '@acme/base';
        export interface Audience { name: string }
        /** Says hello. */
        @Component export class Greeter { constructor(private readonly clock: Clock, private readonly audience: Audience) {} greet() { return this.audience.name + this.clock.now(); } }`),
    },
    {
      manifest: {
        dependencies: { '@acme/base': '*' },
        exports: {
          '.': './dist/index.js',
          './extra/*': { types: './dist/extra/*.d.ts', default: './dist/extra/*.js' },
        },
      },
      install: [base],
    },
  );
});

const greeterApp = (options) =>
  new TestProject(
    `import { Greeter, type Audience } from 'greetings/extra/greeter';
    @Component export class World implements Audience { name = 'world'; }
    console.log(createContainer().get(Greeter).greet(), classIndex.inFolder('greetings').map(({ summary }) => summary).join());`,
    { manifest: { dependencies: { greetings: '*' } }, ...options },
  );

test("indexes are found transitively under npm's layout", () => {
  const project = greeterApp();
  for (const install of [base, greetings]) install(project.path('node_modules'));
  expect(project.build()).toEqual([]);
  expect(project.run()).toBe('world4 Says hello.\n');
  expect(project.read('src/container.generated.ts')).toContain("from '@acme/base'");
});

test("and under pnpm's, with a second copy of the runtime", () => {
  const project = greeterApp();
  const store = (name) => project.path(`node_modules/.pnpm/${name}@1/node_modules`);
  base(store('base'));
  greetings(store('greetings'));
  link(`${store('base')}/@acme/base`, `${store('greetings')}/@acme/base`);
  link(`${store('greetings')}/greetings`, project.path('node_modules/greetings'));
  for (const file of ['dist', 'package.json']) {
    fs.cpSync(path.join(root, 'packages/runtime', file), `${store('base')}/@prewire/runtime/${file}`, {
      recursive: true,
    });
  }
  expect(project.build()).toEqual([]);
  expect(project.run()).toBe('world4 Says hello.\n');
});

test("an app extends a library's base, uses its stereotype, and replaces its fallback", () => {
  const project = new TestProject(
    `import { Job, LoudSink, Sink, Task, type Clock } from '@acme/base';
    @Component export class Fixed implements Clock { now() { return 9; } }
    export class Input { @Provides static input(): string { return 'in'; } }
    @Job export class Sweep extends Task<string> {}
    @Component export class Both { constructor(readonly a: Sink, readonly b: LoudSink) {} }
    const container = createContainer();
    assert.deepEqual([container.get(Sweep).at, container.get(Sweep).input, container.get(Both).a.id, container.get(Both).b.id], [9, 'in', 'quiet', 'loud']);
    assert.notEqual(container.get(Sweep), container.get(Sweep));
    assert.deepEqual(classIndex.subclasses(Task).map(({ type }) => type), [Sweep]);`,
    { manifest: { dependencies: { '@acme/base': '*' } } },
  );
  base(project.path('node_modules'));
  expect(project.build()).toEqual([]);
  project.run();
});

test('what a library lacks is an error in the app, unless the library is excluded', () => {
  const build = (plugin) => {
    const project = new TestProject('export {};', { manifest: { dependencies: { greetings: '*' } }, plugin });
    for (const install of [base, greetings]) install(project.path('node_modules'));
    return project.build();
  };
  expect(build({})).toEqual([
    expect.stringMatching(/missing-provider.*Audience[^]*at greetings\/src\/extra\/greeter\.ts:4/),
  ]);
  expect(build({ excludeLibraries: ['greetings'] })).toEqual([]);
});

describe('a stored index', () => {
  const buildWith = (change) => {
    const project = new TestProject('console.log(createContainer().names().length);', {
      manifest: { dependencies: { '@acme/base': '*' } },
    });
    base(project.path('node_modules'));
    const file = 'node_modules/@acme/base/prewire.index.json';
    return [project.write({ [file]: change(project.read(file)) }).build(), project];
  };

  test.each([
    ['is cut short', (text) => text.slice(0, 200), /corrupt/],
    ['is empty', () => '', /corrupt/],
    ['is something else', () => '[]', /not a Prewire index/],
    [
      'has a damaged member',
      (text) => text.replace('"types": [', '"types": [7,'),
      /corrupt at index\.model\.classes\[0\]/,
    ],
    ['is newer', (text) => text.replace('"version": 2', '"version": 3'), /version 3[^]*Upgrade/],
  ])('that %s is an error that names the package', (_, change, cause) => {
    const [errors] = buildWith(change);
    expect(errors).toEqual([expect.stringMatching(/invalid-index.*'@acme\/base'/)]);
    expect(errors[0]).toMatch(cause);
  });

  test.each([
    ['a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('reads the same with %s', (_, change) => {
    const [errors, project] = buildWith(change);
    expect([errors, project.run()]).toEqual([[], '3\n']);
  });
});

test('a component that no public entry exports is an error in the library', () => {
  const project = new TestProject(
    { 'src/index.ts': 'export {};', 'src/inner.ts': app('@Component export class Inner {}') },
    { plugin: { library: true }, manifest: { main: 'dist/index.js', files: ['dist'] } },
  );
  expect(project.build()).toEqual([expect.stringMatching(/^src\/inner.ts:1 prewire\(not-exported\): no public entry/)]);
  expect(project.warnings).toEqual([expect.stringContaining('would not be published')]);
});

test('a referenced project is a library too, under tspc -b', () => {
  const shared = { composite: true, rootDir: '.' };
  const main = new TestProject({
    'main.ts': app(
      "import { Db } from '../core/db.js'; @Component export class App { constructor(readonly db: Db) {} } console.log(createContainer().get(App).db.id);",
    ),
  });
  const part = (name, files, options) =>
    new TestProject(files, {
      ...options,
      dir: main.path(name),
      compilerOptions: { ...shared, outDir: `../dist/${name}` },
    });
  part(
    'app',
    { 'main.ts': main.read('main.ts') },
    { config: { include: ['*.ts'], references: [{ path: '../core' }] } },
  );
  part(
    'core',
    { 'db.ts': app('@Component export class Db { id = 7; }') },
    { config: { include: ['*.ts'] }, plugin: { library: true } },
  );
  for (const name of ['app', 'core']) fs.rmSync(main.path(`${name}/package.json`));
  expect(main.tspc('-b', 'app')).toMatchObject({ status: 0, output: '' });
  expect(main.run('dist/app/main.js')).toBe('7\n');
});

test('two versions of one library get a warning', () => {
  const logs = (version) =>
    library('logs', { 'src/index.ts': app('@Component export class Log {}') }, { manifest: { version } });
  const old = logs('1.0.0');
  const mails = library(
    'mails',
    {
      'src/index.ts': app(
        "import type { Log } from 'logs'; @Component export class Mail { constructor(readonly log: Log) {} }",
      ),
    },
    { manifest: { dependencies: { logs: '1' } }, install: [old] },
  );
  const project = new TestProject('createContainer();', { manifest: { dependencies: { logs: '2', mails: '*' } } });
  for (const install of [logs('2.0.0'), mails]) install(project.path('node_modules'));
  old(project.path('node_modules/mails/node_modules'));
  expect(project.build()).toEqual([]);
  expect(project.warnings).toEqual([expect.stringMatching(/duplicate-library.*'logs'.* 2\.0\.0 .* 1\.0\.0/)]);
});
