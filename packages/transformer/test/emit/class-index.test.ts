import { app, expectErrors, expectRunsEverywhere, TestProject } from '../project.js';

test('it lists annotated classes with their arguments, subclasses and folders, with no component at all', () => {
  expectRunsEverywhere(
    {
      'src/model.ts':
        app(`export const Command = annotation<[name: string, options?: { level: Level; of: object; match: RegExp; big: bigint; run: () => number }]>();
      export const Plain = annotation();
      export enum Level { Low, High }
      export const run = () => 7;
      @Indexed export abstract class Shape { sides = 0; }`),
      'src/shapes/all.ts': `import { Command, Level, Plain, run, Shape } from '../model.js';
      /**
       * Has straight sides, e.g. three.
       * Not this.
       */
      export abstract class Polygon extends Shape {}
      @Command('square', { level: Level.High, of: Polygon, match: /a\\/b/i, big: 2n, run })
      /** Is a {@link Polygon}
       * @see elsewhere */
      export class Square extends Polygon {}
      export class Unrelated {}`,
      'src/shapes-extra/dot.ts':
        "import { Plain, type Shape } from '../model.js'; @Plain export class Dot implements Shape { sides = 0; }",
      'src/main.ts':
        app(`import { Command, Plain, run, Shape } from './model.js'; import { Polygon, Square } from './shapes/all.js';
      const shapes = classIndex.subclasses(Shape);
      assert.deepEqual(shapes.map(({ name, abstract, summary }) => [name, abstract, summary]), [['Dot', false, ''], ['Polygon', true, 'Has straight sides, e.g. three.'], ['Square', false, 'Is a Polygon']]);
      assert.equal(new shapes[0]!.type().sides, 0);
      const [square] = classIndex.annotated(Command);
      assert.equal(square!.args[0].toUpperCase(), 'SQUARE');
      assert.deepEqual([square!.type, square!.file, square!.args[1]], [Square, 'src/shapes/all.ts', { level: 1, of: Polygon, match: /a\\/b/i, big: 2n, run }]);
      assert.deepEqual(classIndex.annotated(Plain).map(({ name, args }) => [name, args]), [['Dot', []]]);
      assert.deepEqual(classIndex.inFolder('src\\\\shapes\\\\').map(({ name }) => name), ['Polygon', 'Square']);
      assert.deepEqual(createContainer().names(), []);`),
    },
    { compilerOptions: { noUnusedLocals: false } },
  );
});

test('the index option covers foreign decorators, which stay in place, and interfaces', () => {
  expectRunsEverywhere(
    {
      'node_modules/orm/package.json': '{ "name": "orm", "type": "module", "exports": "./index.js" }',
      'node_modules/orm/index.js':
        'export const seen = []; export const Entity = () => (type) => { seen.push(type); };',
      'node_modules/orm/index.d.ts':
        'export declare const seen: unknown[]; export declare function Entity(...args: unknown[]): (type: unknown, context?: unknown) => void;',
      'src/plugin.ts': 'export interface Plugin { id: string } export interface Fancy extends Plugin { fancy: true }',
      'src/main.ts': app(`import { Entity, seen } from 'orm'; import type { Fancy } from './plugin.js';
        @Entity('users', () => 1) export class User {}
        @Service export class Glitter implements Fancy { id = 'glitter'; fancy = true as const; }
        assert.deepEqual(classIndex.annotated(Entity).map(({ type, args }) => [type, args]), [[User, ['users', undefined]]]);
        assert.equal(classIndex.annotated('Entity').length, 1);
        assert.deepEqual(seen, [User]);
        assert.deepEqual(classIndex.subclasses('Plugin').map(({ type }) => new type().id), ['glitter']);
        assert.deepEqual(classIndex.annotated(Service).map(({ name }) => name), ['Glitter']);`),
    },
    { plugin: { index: ['orm#Entity', './src/plugin.ts#Plugin'] } },
  );
});

test('what the index cannot import or work out is an error', () => {
  expectErrors(`
    export const Tag = annotation<[value: unknown]>();
    const Hidden = annotation(); // error: not-exported Hidden
    @Indexed export class Base {}
    class Private extends Base {} // error: not-exported Private
    @Tag(Math.random()) export class Random extends Private {} // error: invalid-marker Math.random()
    @Hidden export class Marked {}`);
  const errors = new TestProject(
    { 'src/a.ts': 'export interface Plugin { id: 1 }' },
    { plugin: { index: ['./src/a.ts#Plugn', 'nowhere#X'] } },
  ).build();
  expect(errors).toEqual([
    expect.stringMatching(/tsconfig.json:\d+ .*invalid-option.*Plugn[^]*'Plugin'/),
    expect.stringMatching(/invalid-option.*nowhere/),
  ]);
});
