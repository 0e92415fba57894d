import fs from 'node:fs';
import { app, soon, TestProject, bin } from '../../project.js';

const lamp = app(`const NAME = 'lamp';
  export const Watts = annotation<[number]>();
  /** Gives light. */
  @Watts(40) @Component({ name: NAME }) export class Lamp { constructor(readonly watts: Value<'watts', number> = 40) {} }`);
const sources = { 'src/lamp.ts': lamp, 'src/main.ts': app("console.log(createContainer().get('lamp').watts);") };
const listing = (project) => (fs.existsSync(project.path('dist')) ? fs.readdirSync(project.path('dist')).sort() : []);

describe.each([6, 7])('on TypeScript %s', (version) => {
  const create = (files, compilerOptions) => {
    const project = new TestProject(
      { ...sources, ...files },
      { compilerOptions: { target: 'esnext', sourceMap: true, ...compilerOptions } },
    );
    return version === 7 ? project.onSeven() : project;
  };

  test('it erases the markers, and a wiring error fails it', () => {
    const project = create({}, { verbatimModuleSyntax: true, noEmitOnError: true });
    expect(project.prewire('build')).toMatchObject({ status: 0, output: '' });
    expect(project.run()).toBe('40\n');
    expect(project.read('dist/lamp.js')).not.toMatch(/@Watts|Component/);
    expect(project.read('dist/lamp.d.ts')).toContain('/** Gives light. */');
    project.write({
      'src/lamp.ts': lamp.replace('Value<', 'Named<').replace('type Value', 'type Named').replace(' = 40', ''),
    });
    const { status, stdout } = project.prewire('build', '--pretty');
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/lamp\.ts[^]*prewire\(unknown-name\)[^]*@Watts\(40\)[^]*Found 1 error/),
    ]);
  });

  test('a broken config is refused', () => {
    expect(create({ 'tsconfig.json': '{\n"include": [' }).prewire('build')).toMatchObject({
      status: 2,
      output: expect.stringMatching(/^prewire: .*tsconfig.json:2: /),
    });
  });

  test.each([
    ['a type error', { 'src/wrong.ts': app("@Component export class A { a: number = ''; }") }, {}, []],
    ['a type error in a marker', { 'src/lamp.ts': lamp.replace('(40)', "('40')") }, {}, []],
    ['--noEmit', { 'src/wrong.ts': "export const a: number = '';" }, {}, ['--noEmit']],
  ])('files, messages and status are those of tsc: %s', (_, files, options, flags) => {
    const project = create(files, options);
    const ours = [project.prewire('build', ...flags), listing(project)];
    fs.rmSync(project.path('dist'), { recursive: true, force: true });
    const tsc = version === 7 ? project.path('node_modules/typescript/bin/tsc') : bin.of('typescript/bin/tsc');
    expect(ours).toEqual([project.node(tsc, ...flags), listing(project)]);
    expect(ours[0].stdout).toMatch(/error TS2/);
  });
});

test('--watch builds again after an error', async () => {
  const project = new TestProject(sources).onSeven();
  await project.watching([bin.prewire, 'build', '--watch'], async (log) => {
    await soon(() => expect(log.text).toContain('Built.'));
    project.write({ 'src/lamp.ts': lamp.replace('= 40', "= ''") });
    await soon(() => expect(log.text).toContain('TS2322'));
    project.write({ 'src/lamp.ts': lamp.replace('= 40', '= 60') });
    await soon(() => expect(project.read('dist/lamp.js')).toContain('= 60'));
  });
});

test('a TypeScript that is too old gives way to the bundled one, and a target that would break gets a warning', () => {
  const project = new TestProject(
    { ...sources, 'node_modules/typescript/package.json': '{ "version": "4.9.5" }' },
    { compilerOptions: { target: 'esnext' } },
  );
  expect(project.prewire('generate')).toMatchObject({
    status: 0,
    output: expect.stringMatching(/broken-setup.*esnext[^]*prewire build/),
  });
  expect(project.prewire('build')).toMatchObject({
    status: 0,
    output: expect.stringMatching(/^prewire: .*cannot use 4\.9\.5.*\n$/),
  });
  expect(project.run()).toBe('40\n');
});

test.each(['closeOnSignals(createContainer());', 'createContainer();'])(
  'dev closes an app of %s, starts it again, and lives through an error',
  async (start) => {
    const server = (word, needs = '') =>
      app(`@Component export class Server {
      private readonly timer = setInterval(() => {}, 1000);
      constructor(${needs}) { console.log('${word} started'); }
      @PreDestroy stop() { clearInterval(this.timer); console.log('${word} closed'); }
    }`);
    const project = new TestProject({
      'src/server.ts': server('one'),
      'src/main.ts': app(`${start} console.log('ready');`),
    }).onSeven();
    await project.watching([bin.prewire, 'dev'], async (log) => {
      await soon(() => expect(log.text).toContain('ready'));
      project.write({ 'src/server.ts': server('two', 'readonly date: Date') });
      await soon(() => expect(log.text).toContain('missing-provider'));
      project.write({ 'src/server.ts': server('three') });
      await soon(() => expect(log.text).toMatch(/^one started\nready\n[^]*one closed\nthree started\nready\n$/));
      log.kill('SIGTERM');
      await soon(() => expect(log.text).toContain('three closed'));
    });
  },
);
