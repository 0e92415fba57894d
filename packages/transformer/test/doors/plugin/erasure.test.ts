import { app, expectRuns, TestProject } from '../../project.js';

const files = {
  'src/di.ts': "export { Component as Managed } from '@prewire/runtime'; console.log('di loaded');",
  'src/tags.ts': app(
    'export const Tag = annotation<[of?: object]>(); export const Handles = annotation<[of: object]>(); export interface Kind { id: 1 } export const enum Size { Big = 3 } export const seen: unknown[] = [];',
  ),
  'src/engine.ts': `import * as prewire from '@prewire/runtime';
    import { Inject, PostConstruct, Provider } from '@prewire/runtime';
    @prewire.Component export class Part {}
    /** Runs. */
    @prewire.Service({ lazy: true }) export class Engine {
      @Inject part!: Provider<Part>;
      @PostConstruct start(_: prewire.Named<'part', Part>) {}
      fail() { throw new Error('here'); }
    }`,
  'src/car.ts': `import { Managed } from './di.js';
    import { Handles, Kind, seen, Size, Tag } from './tags.js';
    import { Engine } from './engine.js';
    function Mine(target: unknown, _?: unknown) { seen.push(target); }
    @Tag @Handles(Engine) @Managed @Mine export class Car { kind?: Kind; size = Size.Big; constructor(readonly engine: Engine) {} }`,
  'src/main.ts': app(`import { Car } from './car.js'; import { seen } from './tags.js';
    const car = createContainer().get(Car);
    assert.ok(car instanceof Car && car.size === 3 && seen.length === 1 && car.engine.part());
    assert.throws(() => car.engine.fail(), (error: Error) => !process.execArgv.length || error.stack!.includes('engine.ts:8:'));`),
};

describe.each([
  ['module', false],
  ['module', true],
  ['commonjs', false],
  ['commonjs', true],
])('as %s, with experimentalDecorators: %s', (type, experimentalDecorators) => {
  const options = { manifest: { type }, compilerOptions: { experimentalDecorators, sourceMap: true } };

  test('markers and their imports go; other decorators, side effects and source maps stay', () => {
    const project = expectRuns(files, options, '--enable-source-maps');
    expect(project.output).toBe('di loaded\n');
    expect(project.read('dist/engine.js')).not.toMatch(/decorate|prewire/i);
    expect(project.read('dist/engine.js')).toContain('/** Runs. */');
    expect(project.read('dist/car.js')).not.toMatch(/Managed|Tag\b|Handles/);
  });

  test('the command writes the same bytes, and plain tsc then builds a program that works', () => {
    const [patched, plain] = [new TestProject(files, options), new TestProject(files, options)];
    patched.build();
    expect(plain.prewire('generate')).toMatchObject({ status: 0 });
    for (const name of ['src/container.generated.ts', 'src/class-index.generated.ts']) {
      expect(plain.read(name)).toBe(patched.read(name));
    }
    expect(plain.tsc()).toMatchObject({ status: 0, output: '' });
    expect(plain.run()).toBe('di loaded\n');
  });
});

test('decorator metadata for other libraries keeps its imports', () => {
  const project = expectRuns(
    {
      'src/part.ts': app('@Component export class Part {}'),
      'src/main.ts': app(`import { Part } from './part.js';
        const types: unknown[] = [];
        Object.assign(Reflect, { metadata: (_: string, value: unknown) => () => void types.push(value) });
        function Mine(_: unknown) {}
        @Component({ dependsOn: [Part] }) @Mine export class Car { constructor(readonly part: Part) {} }
        assert.deepEqual(types, [[createContainer().get('part').constructor]]);`),
    },
    { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } },
  );
  expect(project.read('dist/main.js')).not.toContain('Component');
});
