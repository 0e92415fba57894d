import { expectRuns } from '../project.js';

test("another library's metadata outlives advice and erasure", () => {
  const project = expectRuns(
    `import 'reflect-metadata';
    import { Around, Aspect, type JoinPoint } from '@prewire/runtime/aop';
    const Every = (period: number) => (_: object, __: string, { value }: PropertyDescriptor) => Reflect.defineMetadata('period', period, value);
    @Component export class Clock {}
    @Component export class Chores {
      constructor(readonly clock: Clock) {}
      @Every(7) sweep() { return new Error().stack; }
    }
    @Component export class Early { constructor(readonly late: Late) {} }
    @Component export class Late {}
    @Aspect export class Tracing { @Around('execution(Chores.*)') trace(point: JoinPoint) { return point.proceed(); } }
    const chores = createContainer().get(Chores);
    assert.equal(Reflect.getMetadata('period', chores.sweep), 7);
    assert.deepEqual(Reflect.getMetadata('design:paramtypes', chores.constructor), [Clock]);
    assert.match(chores.sweep()!, /Chores\\.sweep/);`,
    { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } },
  );
  expect(project.read('dist/main.js')).toMatch(/export class Clock[^]*export class Early/);
});

test('a default export of CommonJS, and a cycle that loads only one way round, both load', () => {
  expectRuns({
    'src/legacy.cts':
      "import { Component } from '@prewire/runtime'; @Component export default class Legacy { version = 1; }",
    'src/cache.ts':
      "import { Memory } from './memory.js'; export abstract class Cache { static inMemory(): Cache { return new Memory(); } }",
    'src/memory.ts':
      "import { Component } from '@prewire/runtime'; import { Cache } from './cache.js'; @Component export class Memory extends Cache {}",
    'src/main.ts': `import assert from 'node:assert/strict'; import { createContainer } from './container.generated.js';
      assert.ok(createContainer().get('memory') && createContainer().get('legacy').version);`,
  });
});
