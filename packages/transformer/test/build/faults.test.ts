import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { app, bin, TestProject } from '../project.js';

const OUTPUT = 'src/container.generated.ts';
const sources = (count) =>
  app(Array.from({ length: count }, (_, index) => `@Component export class C${index} {}`).join('\n'));

/** A project that has been built, and whose next build has a much larger container to write. */
function outdatedProject() {
  const project = new TestProject({ 'src/main.ts': sources(1) }, { compilerOptions: { types: [] } });
  expect(project.build()).toEqual([]);
  return Object.assign(project.write({ 'src/main.ts': sources(100) }), { before: project.read(OUTPUT) });
}

const drafts = (project) => fs.readdirSync(project.path('src')).filter((name) => name.endsWith('.tmp'));

/** The arguments for a `prewire generate` that runs `statement` when it is halfway through writing the container. */
function generateAnd(project, statement) {
  project.write({
    'halfway.cjs': `const fs = require('node:fs');
      const write = fs.writeFileSync;
      fs.writeFileSync = (path, text, options) => {
        if (!String(path).includes('container.generated')) return write(path, text, options);
        write(path, text.slice(0, text.length / 2), options);
        ${statement};
        write(path, text.slice(text.length / 2), { flag: 'a' });
      };`,
  });
  return ['--require', './halfway.cjs', bin.prewire, 'generate'];
}

test('a hand-written file at an output path is never overwritten', () => {
  const mine = { [OUTPUT]: 'export const mine = 1;', 'prewire.index.json': '{ "mine": 1 }' };
  const project = new TestProject(mine, { plugin: { library: true, output: OUTPUT } });
  expect(project.build().sort()).toEqual([
    expect.stringContaining('prewire(unwritable-output): cannot write prewire.index.json'),
    expect.stringContaining(`prewire(unwritable-output): cannot write ${OUTPUT}`),
  ]);
  expect(Object.keys(mine).map((name) => project.read(name))).toEqual(Object.values(mine));
});

test('an output whose folder is a file is an error that leaves nothing behind', () => {
  const project = new TestProject(
    { 'src/main.ts': 'export {};', 'src/blocked': 'a file' },
    { plugin: { output: 'src/blocked/di.ts' } },
  );
  expect(project.build().join()).toMatch(/unwritable-output.*src\/blocked\/di\.ts/);
  expect(fs.readdirSync(project.path('src')).sort()).toEqual(['blocked', 'main.ts']);
});

test('a read-only folder is an error only while its files are outdated', () => {
  const project = outdatedProject();
  // Root may write anywhere, unless it gives that right up.
  const obeying = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-all'] : [];
  const [command, ...args] = [...obeying, process.execPath, bin.tspc];
  const buildReadOnly = () => {
    fs.chmodSync(project.path('src'), 0o555);
    const result = project.exec(command, args);
    fs.chmodSync(project.path('src'), 0o755);
    return result;
  };
  expect(buildReadOnly().output).toMatch(/unwritable-output.*container\.generated\.ts: EACCES/);
  expect([project.read(OUTPUT), drafts(project)]).toEqual([project.before, []]);
  expect(project.build()).toEqual([]);
  expect(buildReadOnly()).toMatchObject({ status: 0, output: '' });
});

test('a write that runs out of room is an error that keeps the old file', () => {
  const project = outdatedProject();
  const limited = ['-c', 'ulimit -f 4 && exec "$@"', 'sh', process.execPath, bin.prewire, 'generate'];
  expect(project.exec('sh', limited)).toMatchObject({
    status: 1,
    output: expect.stringMatching(/unwritable-output.*container\.generated\.ts: EFBIG/),
  });
  expect([project.read(OUTPUT), drafts(project)]).toEqual([project.before, []]);
});

test('a build that is killed in a write keeps the old file, and a later one clears its draft away', () => {
  const project = outdatedProject();
  expect(project.node(...generateAnd(project, "process.kill(process.pid, 'SIGKILL')")).status).toBeNull();
  expect(project.read(OUTPUT)).toBe(project.before);
  expect(drafts(project)).toHaveLength(1);
  fs.utimesSync(project.path(`src/${drafts(project)[0]}`), 0, 0);
  expect([project.build(), drafts(project)]).toEqual([[], []]);
});

test('two builds that write at the same moment both succeed, and no reader sees half a file', async () => {
  const project = outdatedProject();
  const meet = `write('arrived-' + process.pid, '');
    while (fs.readdirSync('.').filter((name) => name.startsWith('arrived-')).length < 2);
    write('seen-' + process.pid, fs.readFileSync('${OUTPUT}'))`;
  const args = generateAnd(project, meet);
  const build = () =>
    new Promise((resolve) => spawn(process.execPath, args, { cwd: project.dir, timeout: 120_000 }).on('exit', resolve));
  expect(await Promise.all([build(), build()])).toEqual([0, 0]);
  const seen = fs.readdirSync(project.dir).filter((name) => name.startsWith('seen-'));
  expect(seen).toHaveLength(2);
  for (const name of seen) expect([project.before, project.read(OUTPUT)]).toContain(project.read(name));
  expect([project.prewire('check').status, drafts(project)]).toEqual([0, []]);
});
