import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inBrowser } from '../../browser.js';
import { app, bin, TestProject } from '../../project.js';

const garage = `
  export interface Engine { id?: 1 }
  @Component({ primary: true }) export class Diesel implements Engine {}
  @Component({ scope: 'transient' }) export class Spare implements Engine {}
  @Component export class Car { constructor(readonly engine: Engine, readonly spare: Provider<Spare>, /** Top speed. */ readonly speed: Value<'car.speed', number> = 90) {} }
  @Component export class Garage { constructor(readonly car: Car) {} }`;
const json = (project, ...args) => JSON.parse(project.prewire(...args, '--json').stdout);

test('help, version, and mistakes in the arguments', () => {
  const project = new TestProject('');
  expect(project.prewire('--version')).toMatchObject({ status: 0, output: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  expect(project.prewire('graph', '--help')).toMatchObject({ status: 0, output: expect.stringContaining('--format') });
  expect(project.prewire('genrate')).toMatchObject({
    status: 2,
    output: "prewire: There is no command 'genrate'. Did you mean 'generate'?\n",
  });
  expect(project.prewire('check', '--nope')).toMatchObject({ status: 2, output: expect.stringContaining('--nope') });
  expect(json(project, 'check', '-p', 'nowhere')).toEqual({ ok: false, error: expect.stringContaining('nowhere') });
  expect(project.write({ 'tsconfig.json': '{\n"a" 1 }' }).prewire('check')).toMatchObject({
    status: 2,
    output: expect.stringContaining('tsconfig.json:2:'),
  });
});

test('check fails on outdated files and on errors, and writes nothing', () => {
  const project = new TestProject(garage);
  expect(json(project, 'check')).toMatchObject({
    ok: false,
    outdated: expect.arrayContaining(['src/container.generated.ts']),
  });
  expect(fs.readdirSync(project.path('src'))).toEqual(['main.ts']);
  expect(json(project, 'generate').written).toHaveLength(3);
  project.write({
    'src/container.generated.ts': `\ufeff${project.read('src/container.generated.ts').replaceAll('\n', '\r\n')}`,
  });
  expect(project.prewire('check').status).toBe(0);
  expect(json(project, 'generate').written).toEqual([]);
  project.write({ 'src/bad.ts': app('@Component export class Bad { constructor(readonly d: Date) {} }') });
  expect(project.prewire('check')).toMatchObject({
    status: 1,
    output: expect.stringMatching(/^src\/bad.ts:1:\d+ - error prewire\(missing-provider\)/),
  });
  expect(json(project, 'check').problems).toMatchObject([
    { id: 'missing-provider', severity: 'error', file: 'src/bad.ts', line: 1 },
  ]);
});

test('why, config and the text formats of graph', () => {
  const project = new TestProject(garage);
  expect(project.prewire('why', 'diesel').output).toMatch(
    /Car, parameter 'engine' \(src\/main.ts:5\)\n.*Diesel, because it is primary\n.*Garage → Car → Diesel/,
  );
  expect(json(project, 'why', 'Engine').components.map(({ id }) => id)).toEqual(['diesel', 'spare']);
  expect(project.prewire('why', 'deisel')).toMatchObject({ status: 2, output: expect.stringContaining("'diesel'") });
  expect(project.prewire('config').output).toBe('car.speed: number (default 90; for Car)\n  Top speed.\n');
  expect(project.prewire('graph').output).toContain(
    'n1["Spare (transient)"]\n  n2["Car"]\n  n3["Garage"]\n  n2 --> n0\n  n2 -.-> n1',
  );
  expect(project.prewire('graph', '--format', 'dot').output).toContain('n2 -> n1 [style=dashed];');
  expect(JSON.parse(project.prewire('graph', '-f', 'json').output).edges).toContainEqual({
    from: 'garage',
    to: 'car',
    deferred: false,
  });
});

test('the HTML graph works offline, with search, scopes and focus, and names stay text', async () => {
  const odd = `@Component export class Box<T> { item?: T; } @Component export class Odd { constructor(readonly box: Box<'</script><img src=x onerror=alert(1)>"'>) {} }`;
  const project = new TestProject(garage + odd);
  expect(project.prewire('graph', '--format', 'html', '-o', 'graph.html').status).toBe(0);
  expect(project.prewire('graph').output).not.toContain('<img');
  await inBrowser(pathToFileURL(project.path('graph.html')).href, async (page) => {
    const drawn = async () => (await page.locator('.box .name').allTextContents()).sort().join();
    expect(await page.locator('#list button').first().textContent()).toContain('</script><img');
    await page.getByLabel('Search').fill('ca');
    await page.locator('#list button:visible').click();
    expect(await drawn()).toBe('Car,Diesel,Garage,Spare');
    await page.getByLabel('transient').uncheck();
    expect(await drawn()).toBe('Car,Diesel,Garage');
    await page.getByText('Show all').click();
    expect(await page.locator('h1').textContent()).toBe('5 components');
  });
});

describe('init', () => {
  const entry = '{ "name": "@prewire/transformer", "transform": "@prewire/transformer", "transformProgram": true }';
  test.each([
    [
      'comments and CRLF',
      '\ufeff{\r\n\t// keep\r\n\t"compilerOptions": { // me\r\n\t\t"strict": true, /* too */\r\n\t},\r\n}',
      `\ufeff{\r\n\t// keep\r\n\t"compilerOptions": { // me\r\n\t\t"plugins": [${entry}],\r\n\t\t"strict": true, /* too */\r\n\t},\r\n}`,
    ],
    ['no options', '{}', `{ "compilerOptions": { "plugins": [${entry}] } }`],
    [
      'other plugins',
      '{ "compilerOptions": { "plugins": [{ "name": "x" }] } }',
      `{ "compilerOptions": { "plugins": [ ${entry},{ "name": "x" }] } }`,
    ],
    [
      'inherited plugins',
      '{ "extends": "./base.json" }',
      `{ "compilerOptions": { "plugins": [${entry}, {"name":"base"}] }, "extends": "./base.json" }`,
    ],
  ])('keeps %s, and is safe to run twice', (_, before, after) => {
    const project = new TestProject({
      'tsconfig.json': before,
      'base.json': '{ "compilerOptions": { "plugins": [{ "name": "base" }] } }',
      'a.ts': '',
    });
    for (const changed of [true, false]) {
      expect(json(project, 'init', '--no-install')).toMatchObject({ ok: true, changed });
      expect(project.read('tsconfig.json')).toBe(after);
    }
  });

  test("installs what is missing with the project's package manager", () => {
    const project = new TestProject(
      { 'pnpm-lock.yaml': '', 'bin/pnpm': '#!/bin/sh\necho "$@" >> calls', 'src/a.ts': '' },
      { manifest: { devDependencies: { 'ts-patch': '3' } } },
    );
    fs.chmodSync(project.path('bin/pnpm'), 0o755);
    expect(
      project.exec(process.execPath, [bin.prewire, 'init'], {
        env: { PATH: project.path('bin') },
      }).status,
    ).toBe(0);
    expect(project.read('calls')).toBe('add @prewire/runtime\nadd -D @prewire/transformer\n');
  });
});
