// `stored/format-N` holds what a release wrote for the sources beside it. Users keep such files, so they never change.

import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { INDEX_VERSION, parseIndex } from '../src/model/stored-index.js';
import { TestProject } from './project.js';

const stored = path.join(__dirname, 'stored');
const formats = fs.readdirSync(stored).filter((name) => name.startsWith('format-'));
const indexOf = (format) => fs.readFileSync(`${stored}/${format}/prewire.index.json`, 'utf8');
const PRINTED = `3 in eu, thanks true
lax [] 12 12
Sweep Clears old orders away. [ { every: 5, match: /^old/i } ]
the till holds 300
`;

function projectOf(name, options) {
  const project = new TestProject({}, options);
  fs.cpSync(`${stored}/${name}`, project.dir, { recursive: true });
  return project;
}

let kit;
beforeAll(() => {
  kit = projectOf('kit', { plugin: { library: true }, manifest: { name: 'kit', exports: './dist/index.js' } });
  expect(kit.build()).toEqual([]);
});

function appWith(index, options) {
  const project = projectOf('app', { ...options, manifest: { dependencies: { kit: '*' } } });
  for (const name of ['dist', 'package.json']) {
    fs.cpSync(kit.path(name), project.path(`node_modules/kit/${name}`), { recursive: true });
  }
  return project.write({ 'node_modules/kit/prewire.index.json': index });
}

test('the index is written in the format that its version names', () => {
  expect(kit.read('prewire.index.json')).toBe(indexOf(`format-${INDEX_VERSION}`));
});

describe.each(formats)('%s', (format) => {
  test('an app builds on the stored index', () => {
    const project = appWith(indexOf(format));
    expect([project.build(), project.run()]).toEqual([[], PRINTED]);
  });

  test('the stored generated files compile and run without being generated again', () => {
    const project = appWith(indexOf(format));
    fs.cpSync(`${stored}/${format}/src`, project.path('src'), { recursive: true });
    expect(project.tsc()).toMatchObject({ status: 0, output: '' });
    expect(project.run()).toBe(PRINTED);
  });
});

test("today's generated code loads nothing that only old files need, and `isolate` reads the graph of both", () => {
  const hook = `export async function load(url, context, next) { if (url.includes('/legacy/')) throw new Error('loaded legacy code'); return next(url, context); }`;
  const files = {
    'watch.mjs': `import { register } from 'node:module'; register('./hook.mjs', import.meta.url);`,
    'hook.mjs': hook,
    'src/isolated.ts': `import { isolate } from '@prewire/runtime/testing'; import * as wiring from './container.generated.js';
      const { container } = await isolate(wiring, 'sweep', { supply: { region: 'eu' } });
      console.log(container.get('noon').constructor.name, Object.keys(container.get('till')));`,
    'src/start.ts': "import './main.js'; await import('./isolated.js');",
  };
  const project = appWith(indexOf(`format-${INDEX_VERSION}`)).write(files);
  expect([project.build(), project.run('dist/start.js', '--import', './watch.mjs')]).toEqual([
    [],
    `${PRINTED}Noon []\n`,
  ]);
  fs.cpSync(`${stored}/format-1/src`, project.path('src'), { recursive: true });
  expect([project.tsc().output, project.run('dist/start.js')]).toEqual(['', `${PRINTED}Noon []\n`]);
  expect(() => project.run('dist/start.js', '--import', './watch.mjs')).toThrow('loaded legacy code');
});

test('any change to an index of today shows, but not one of its layout', () => {
  const text = indexOf(`format-${INDEX_VERSION}`);
  const reversed = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  expect(parseIndex(JSON.stringify(JSON.parse(text), reversed, 4))).toHaveProperty('index');
  expect(parseIndex(text.replace('note?: ', 'mote?: ')).fault).toMatch('has changed since it was written');
});

describe('a damaged index', () => {
  // Format 1 has no checksum, so damage to it reaches further.
  const whole = indexOf('format-1');
  const pathsIn = (value, at = []) =>
    Object.entries(value).flatMap(([key, inner]) => [
      [...at, key],
      ...(typeof inner === 'object' && inner ? pathsIn(inner, [...at, key]) : []),
    ]);
  const paths = pathsIn(JSON.parse(whole));
  const valueAt = (root, at) => at.reduce((value, key) => value[key], root);

  /** The index with one value left out, or replaced by a stray one or by one of its own from elsewhere. */
  const damaged = fc
    .tuple(
      fc.constantFrom(...paths),
      fc.oneof(
        fc.constantFrom(undefined, null, true, -1, '', '__proto__', 'x#y', "*/ '", [], [[]], {}),
        fc.constantFrom(...paths).map((at) => valueAt(JSON.parse(whole), at)),
      ),
    )
    .map(([at, value]) => {
      const index = JSON.parse(whole);
      valueAt(index, at.slice(0, -1))[at.at(-1)] = value;
      return JSON.stringify(index);
    });

  test('is read, or refused with its cause', () => {
    const cut = fc.nat(whole.length).map((length) => whole.slice(0, length));
    fc.assert(
      fc.property(fc.oneof(damaged, cut, fc.json()), (text) => {
        const { index, fault } = parseIndex(text);
        if (index) expect(index.model.classes).toBeInstanceOf(Array);
        else {
          expect(fault).toMatch(
            /^(is corrupt at index\b|is corrupt: .*JSON|is not a Prewire index|has format version)/s,
          );
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each([
    ['a shape without its members', (text) => text.replace(/(?<="Limits",\s*)"members"/, '"fields"'), /corrupt at/],
    ["no facts on a route's parameter", (text) => text.replaceAll('"web": {', '"other": {'), /index lacks/],
    [
      'a Provider of nothing',
      (text) => text.replace(/(?<=#Provider",\s*)"args"/, '"args": [], "x"'),
      /missing-provider/,
    ],
  ])('with %s is a build error', (_, change, error) => {
    expect(appWith(change(whole)).build()[0]).toMatch(error);
  });

  test('is not buried under errors about the components that it would have given', () => {
    expect(
      appWith(whole.slice(0, 500))
        .build()
        .join()
        .match(/prewire\(.*?\)/g),
    ).toEqual(['prewire(invalid-index)']);
  });

  test('that is still well-formed gives a build or errors, and never a crash', () => {
    const project = appWith(whole, { compilerOptions: { types: [], noCheck: true, noEmit: true } });
    const wellFormed = damaged.filter((text) => parseIndex(text).index);
    fc.assert(
      fc.property(fc.noShrink(wellFormed), (text) => {
        const errors = project.write({ 'node_modules/kit/prewire.index.json': text }).build();
        expect(errors.filter((error) => !/prewire\((?!extension-failed)/.test(error))).toEqual([]);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
