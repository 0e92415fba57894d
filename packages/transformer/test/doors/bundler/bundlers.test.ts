import { pathToFileURL } from 'node:url';
import { inBrowser } from '../../browser.js';
import { app, bin, soon, TestProject } from '../../project.js';

const sources = {
  'src/tags.ts': app('export const Tag = annotation(); export const base = 6;'),
  'src/clock.ts': `import {
      Component, Inject,
      type Provider,
    } from '@prewire/runtime'
    import { base, Tag } from './tags.js'
    export interface Clock { now(): number }
    @Tag @Component export class Fixed implements Clock { now() { return base + 1 } }
    @Component({ scope: 'request' })
    export class Alarm {
      step = 1
      @Inject
      clock!: Provider<Clock>
    }`,
  'src/main.ts': app(`import { Alarm } from './clock.js';
    @Component export class App { constructor(readonly alarm: Provider<Alarm>) {} }
    const container = createContainer();
    console.log(Object.assign(globalThis, { result: container.createScope('request').run(() => container.get('app').alarm().clock().now()) }).result);`),
};

const builds = {
  esbuild: `import { build } from 'esbuild'; import prewire from '@prewire/transformer/esbuild';
    await build({ entryPoints: ['src/main.ts'], bundle: true, minify: true, outfile: 'out/main.js', plugins: [prewire()] });`,
  rollup: `import { rollup } from 'rollup'; import esbuild from 'rollup-plugin-esbuild'; import prewire from '@prewire/transformer/rollup'; import { fileURLToPath } from 'node:url';
    const packages = { name: 'packages', resolveId: (id) => (id.startsWith('@') ? fileURLToPath(import.meta.resolve(id)) : null) };
    await (await rollup({ input: 'src/main.ts', plugins: [prewire(), packages, esbuild({ minify: true })] })).write({ file: 'out/main.js', format: 'iife' });`,
  vite: `import { build } from 'vite'; import prewire from '@prewire/transformer/vite';
    await build({ logLevel: 'warn', plugins: [prewire()], build: { outDir: 'out', lib: { entry: 'src/main.ts', formats: ['iife'], name: 'app', fileName: () => 'main.js' } } });`,
  webpack: `import webpack from 'webpack'; import prewire from '@prewire/transformer/webpack';
    const rules = [{ test: /\\.ts$/, loader: 'ts-loader', options: { transpileOnly: true, compilerOptions: { module: 'esnext', moduleResolution: 'bundler' } } }];
    webpack({ mode: 'production', entry: './src/main.ts', output: { path: process.cwd() + '/out' }, resolve: { extensionAlias: { '.js': ['.ts', '.js'] } }, module: { rules }, plugins: [prewire()] }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
    });`,
};

describe.each(Object.keys(builds))('%s', (name) => {
  test('generates on a clean checkout and erases, and the minified bundle runs in a browser', async () => {
    const project = new TestProject({
      ...sources,
      'build.js': builds[name],
      'index.html': '<script src="out/main.js"></script>',
    });
    project.run('build.js');
    expect(project.run('out/main.js')).toBe('7\n');
    expect(project.read('out/main.js')).not.toMatch(/addInitializer\(|addInitializer=|Symbol\.metadata|"metadata"/);
    await inBrowser(pathToFileURL(project.path('index.html')).href, async (page) =>
      expect(await page.evaluate('result')).toBe(7),
    );
  });

  test('fails on a wiring error', () => {
    const { status, output } = new TestProject({
      'src/main.ts': app('@Component export class A { constructor(readonly d: Date) {} } createContainer();'),
      'build.js': builds[name],
    }).node('build.js');
    expect([status, output]).toEqual([1, expect.stringMatching(/src\/main.ts:1:\d+ - prewire\(missing-provider\)/)]);
  });
});

const plugins = app(
  'export interface Plugin { id: string } @Component export class App { constructor(readonly plugins: Plugin[]) {} }',
);
const extra = app(
  "import type { Plugin } from './app.js'; @Component export class Extra implements Plugin { id = 'extra'; }",
);

test("Vite's dev server follows a new component", async () => {
  const serve = `import { createServer } from 'vite'; import prewire from '@prewire/transformer/vite';
    const server = await createServer({ plugins: [prewire()], server: { host: '127.0.0.1', port: 0 } }); await server.listen(); console.log(server.resolvedUrls.local[0]);`;
  const project = new TestProject({
    'serve.js': serve,
    'index.html': '<script type="module" src="/src/main.ts"></script>',
    'src/app.ts': plugins,
    'src/main.ts': app("Object.assign(globalThis, { count: createContainer().get('app').plugins.length });"),
  });
  await project.watching(['serve.js'], async (log) => {
    await inBrowser(await soon(() => /http:\S+/.exec(log.text)[0]), async (page) => {
      await soon(async () => expect(await page.evaluate('count')).toBe(0));
      project.write({ 'src/extra.ts': extra });
      await soon(async () => expect(await page.evaluate('count')).toBe(1));
    });
  });
});

describe('test runners', () => {
  const spec = (head) => `${head} import { createContainer } from './container.generated.js';
    test('plugins', () => { expect(createContainer().get('app').plugins.length).toBe(Number(process.env['PLUGINS'])); });`;
  const jest = [bin.of('jest/bin/jest.js'), '--cacheDirectory=.cache'];
  const preset = '@prewire/transformer';

  test.each([
    ['jest on CommonJS', jest, '', { type: 'commonjs', jest: { preset } }],
    ['jest on an ES module project', jest, '', { jest: { preset } }],
    ['jest with real ES modules', ['--experimental-vm-modules', ...jest], '', { jest: { preset } }],
    [
      "jest with the project's own global set-up",
      jest,
      '',
      { type: 'commonjs', jest: { preset, globalSetup: './setup.cjs' } },
    ],
    ['Vitest', [bin.of('vitest/vitest.mjs'), 'run'], "import { expect, test } from 'vitest';", {}],
  ])('%s works on a clean checkout, is never stale, and shows wiring errors', (_, args, head, manifest) => {
    const config = "import prewire from '@prewire/transformer/vite'; export default { plugins: [prewire()] };";
    const files = {
      'src/app.ts': plugins,
      'src/app.test.ts': spec(head),
      'setup.cjs': 'module.exports = () => {};',
      'vitest.config.mjs': config,
    };
    const project = new TestProject(files, { manifest, compilerOptions: { isolatedModules: true } });
    const run = (count) =>
      project.exec(process.execPath, args, { env: { PLUGINS: String(count), JEST_WORKER_ID: undefined } });
    const passing = { status: 0, output: expect.stringContaining('1 passed') };
    expect(run(0)).toMatchObject(passing);
    project.write({ 'src/extra.ts': extra });
    expect(run(1)).toMatchObject(passing);
    project.write({ 'src/extra.ts': app('@Component export class Bad { constructor(readonly d: Date) {} }') });
    expect(run(0)).toMatchObject({ status: 1, output: expect.stringContaining('prewire(missing-provider)') });
  });
});

test('tsx and SWC work after prewire generate', () => {
  const swc = `import { transformFileSync } from '@swc/core'; import fs from 'node:fs'; fs.mkdirSync('out');
    const jsc = { target: 'es2022', parser: { syntax: 'typescript', decorators: true }, transform: { decoratorVersion: '2022-03' } };
    for (const name of fs.readdirSync('src')) fs.writeFileSync('out/' + name.replace(/ts$/, 'js'), transformFileSync('src/' + name, { jsc }).code);`;
  const project = new TestProject({ ...sources, 'swc.js': swc });
  expect(project.prewire('generate').status).toBe(0);
  expect(project.run('src/main.ts', bin.of('tsx/dist/cli.mjs'))).toBe('7\n');
  project.run('swc.js');
  expect(project.run('out/main.js')).toBe('7\n');
});
