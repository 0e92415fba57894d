import { app, currentNode, testOnCurrentNode, TestProject } from '../../project.js';

const sources = {
  'src/parts/index.ts': "export { Lamp, Light } from './lamp';",
  'src/parts/lamp.ts': app(`const foreign = (value: unknown, _: unknown) => value as never;
    export interface Light {}
    export enum Shade { Dark }
    @Component export class Wall {}
    @Component export class Lamp {
      constructor(readonly wall: Wall) {}
      @foreign trace() { return new Error().stack!; }
    }`),
  'src/main.ts': app("import { Lamp } from '@/parts'; console.log(createContainer().get(Lamp).trace());"),
  'outside/lamp.test.ts':
    "import { test } from 'node:test'; import { createContainer } from '../src/container.generated.js'; test('lamp', (): void => void createContainer());",
};

function runs(node, version, module, type) {
  const compilerOptions = { target: 'esnext', module, moduleResolution: 'bundler', paths: { '@/*': ['./src/*'] } };
  const project = new TestProject(sources, { compilerOptions, manifest: { type } });
  if (version === 7) project.onSeven();
  const run = (...args) => project.exec(node, ['--import', '@prewire/transformer/register', ...args]);
  expect(run('src/main.ts')).toMatchObject({
    status: 0,
    output: expect.stringMatching(/^Error.*\n.*Lamp\.trace .*parts\/lamp\.ts:7:/),
  });
  expect(run('--test', 'outside/lamp.test.ts')).toMatchObject({ status: 0, stdout: expect.stringContaining('pass 1') });
  project.write({ 'src/broken.ts': 'let a: = 1;' });
  expect(run('src/broken.ts')).toMatchObject({
    status: 1,
    output: expect.stringContaining('broken.ts(1,8): error TS1110'),
  });
  project.write({ 'src/wrong.ts': app('@Component export class A { constructor(readonly date: Date) {} }') });
  expect(run('src/main.ts')).toMatchObject({
    status: 1,
    output: expect.stringMatching(/^src\/wrong\.ts:1:\d+ - prewire\(missing-provider\)/),
  });
}

test.each([
  [6, 'esnext', 'module'],
  [7, 'commonjs', 'commonjs'],
])('the hook runs sources, with TypeScript %s and the module %s', (...args) => runs(process.execPath, ...args));

testOnCurrentNode.each([
  [7, 'esnext', 'module'],
  [7, 'commonjs', 'commonjs'],
])('the hook runs sources on a current Node, with TypeScript %s and the module %s', (...args) =>
  runs(currentNode, ...args),
);
