import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { app, bin, soon, TestProject } from '../../project.js';

const extra = (name) =>
  app(
    `import type { Special } from './ports.js'; @Component export class ${name} implements Special { id = '${name}'; }`,
  );
const ports = (heritage) =>
  `export interface Plugin { id: string } export interface Special ${heritage} { id: string }`;
const files = {
  'src/ports.ts': ports('extends Plugin'),
  'src/make.ts': 'export function make() { return new Date(0); }',
  'src/main.ts': app(`import type { Plugin } from './ports.js'; import { make } from './make.js';
    export class Setup { @Provides static made() { return make(); } }
    @Component export class App { constructor(readonly plugins: Plugin[], readonly date?: Date) {} }
    export const start = () => createContainer().get(App);`),
};

test.each([
  ['tspc -w', [bin.tspc, '-w', '--preserveWatchOutput'], 'dist/container.generated.js'],
  ['prewire generate --watch', [bin.prewire, 'generate', '--watch'], 'src/container.generated.ts'],
])('%s follows every kind of change, with no false error, and then rests', async (_, args, output) => {
  const project = new TestProject(files, { compilerOptions: { types: [] } });
  await project.watching(args, async (log) => {
    const wires = async (expression) => {
      await soon(() => expect(project.read(output)).toContain(expression));
      await sleep(700);
    };
    await wires('new App([], made)');
    project.write({ 'src/extra.ts': extra('One') });
    await wires('new App([one], made)');
    project.write({ 'src/extra.ts': extra('Two') });
    await wires('new App([two], made)');
    fs.renameSync(project.path('src/extra.ts'), project.path('src/moved.ts'));
    await wires('./moved.js');
    project.write({ 'src/ports.ts': ports('') });
    await wires('new App([], made)');
    project.write({ 'src/make.ts': "export function make() { return 'text'; }" });
    await wires('new App([])');
    fs.rmSync(project.path('src/moved.ts'));
    await soon(() => expect(project.read(output)).not.toContain('Two'));
    await soon(async () => {
      const settled = log.text;
      await sleep(4000);
      expect(log.text).toBe(settled);
    });
    expect(log.text).not.toMatch(/error (TS|prewire)/);

    project.write({ 'src/bad.ts': app('@Component export class Bad { constructor(readonly n: number) {} }') });
    await soon(() => expect(log.text).toContain('prewire(missing-provider)'));
    fs.rmSync(project.path('src/bad.ts'));
    await wires('new App([])');
  });
});

test.each([['--incremental'], ['--noEmit'], ['-b']])(
  'tspc %s finds an error that another file causes, and its fix',
  (flag) => {
    const project = new TestProject(
      {
        'src/a.ts': app(
          "import type { Special } from './ports.js'; @Component export class A { constructor(readonly s: Special) {} }",
        ),
        'src/ports.ts': ports(''),
        'src/extra.ts': extra('One'),
      },
      { compilerOptions: { types: [] } },
    );
    expect(project.tspc(flag)).toMatchObject({ status: 0, output: '' });
    project.write({ 'src/extra.ts': 'export {};' });
    for (let run = 0; run < 2; run++) {
      expect(project.tspc(flag).output).toMatch(/^src\/a.ts\(1,\d+\): error TS770001: prewire\(missing-provider\)/);
    }
    project.write({ 'src/extra.ts': extra('Two') });
    expect(project.tspc(flag)).toMatchObject({ status: 0, output: '' });
    expect(fs.existsSync(project.path('dist/a.js'))).toBe(flag !== '--noEmit');
  },
);
