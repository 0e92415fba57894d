import fs from 'node:fs';
import path from 'node:path';
import { app, TestProject } from '../project.js';

const files = {
  'src/kinds.ts':
    'export class A { a = 1; } export class B { b = 1; } export const make = () => { return new A(); }; export function other(): number { return 1; }',
  'src/setup.ts': app(`import { make } from './kinds.js'; import { NAME } from 'names';
    @Component({ name: NAME }) export class Setup { @Provides made() { return make(); } count() { return 1; } }`),
  'src/main.ts': app('export function main(container: Container): void { void container; }'),
  'node_modules/names/package.json': '{ "name": "names", "types": "a.d.ts" }',
  'node_modules/names/a.d.ts': "export declare const NAME = 'first';",
  'node_modules/names/b.d.ts': "export declare const NAME = 'third';",
};

/** Each edit, and whether the last build can be used after it. */
const EDITS = [
  ['src/kinds.ts', 'return 1', 'return 2', true],
  ['src/setup.ts', 'return 1', 'const two = 2; return two', true],
  ['src/kinds.ts', 'return new A()', 'return new B()', false],
  ['src/main.ts', 'void container', "container.createScope('request')", false],
  ['src/setup.ts', 'const two = 2', 'const two = this.made().b', false],
  ['src/setup.ts', '@Provides', "@Provides({ name: 'built' })", false],
  ['node_modules/names/a.d.ts', 'first', 'other', false],
  ['node_modules/names/package.json', 'a.d.ts', 'b.d.ts', false],
  ['src/new.ts', '', app('@Component export class Fresh {}'), false],
  ['tsconfig.json', '"transformProgram"', '"exclude": ["src/new.ts"], "transformProgram"', false],
  ['src/container.generated.ts', 'Setup', 'Spoilt', true],
];

test.each([6, 7])('on TypeScript %s the cache gives just what a fresh build does, after any edit', (version) => {
  const project = new TestProject(files, { compilerOptions: { types: [] } });
  if (version === 7) project.onSeven();
  const steps = JSON.parse(project.run(JSON.stringify(EDITS), path.join(__dirname, 'edit-and-build.cjs')));
  expect(steps.map(({ isCached }) => isCached)).toEqual(EDITS.map((edit) => edit[3]));
  for (const { cached, fresh } of steps) expect(cached).toEqual(fresh);
  expect(new Set(steps.map(({ fresh }) => JSON.stringify(fresh))).size).toBe(8);

  const folder = project.path('node_modules/.cache/prewire');
  for (const name of fs.readdirSync(folder)) fs.truncateSync(path.join(folder, name), 300);
  expect(JSON.parse(project.prewire('build', '--json', '--noEmit').stdout)).toMatchObject({
    cached: false,
    written: [],
  });
});

test('a library that is installed later is not missed', () => {
  const project = new TestProject('', { manifest: { dependencies: { parts: '*' } } }).onSeven();
  project.prewire('generate');
  project.write({ 'node_modules/parts/package.json': '{}', 'node_modules/parts/prewire.index.json': 'damaged' });
  expect(project.prewire('generate').output).toContain('invalid-index');
});
