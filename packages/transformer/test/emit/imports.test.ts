import { app, expectErrors, expectRuns, TestProject } from '../project.js';

const sources = (extension) => ({
  'src/ports/clock.ts': 'export default interface Clock { now(): number }',
  'src/fixed-clock.ts': `import { Component } from '@prewire/runtime'; import type Clock from '@app/ports/clock${extension}';
    @Component export default class implements Clock { now() { return 1; } }`,
  "src/it's here/view.tsx": `import { Component } from '@prewire/runtime';
    export namespace A.B { @Component export class Promise { id = 2; } }
    @Component class Options { id = 3; } export { Options as delete };`,
  'src/main.ts': `import { createContainer, Types } from './container.generated${extension}';
    import { classIndex } from './class-index.generated${extension}';
    const container = createContainer();
    console.log(container.get(Types.Clock).now(), container.get('promise').id, container.get('options').id, container.names()[0], classIndex.inFolder('./src/').length);`,
});

test.each([
  ['commonjs', 'commonjs', '', { module: 'commonjs' }],
  [
    'commonjs with node10',
    'commonjs',
    '',
    { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0' },
  ],
  ['node16 as CommonJS', 'commonjs', '', { module: 'node16', isolatedModules: true }],
  ['node16 as a module', 'module', '.js', { module: 'node16', verbatimModuleSyntax: true }],
  ['bundler', 'module', '.js', { module: 'esnext', moduleResolution: 'bundler', isolatedModules: true }],
  ['preserve', 'module', '.js', { module: 'preserve', verbatimModuleSyntax: true, isolatedDeclarations: false }],
  ['rewritten extensions', 'module', '.ts', { rewriteRelativeImportExtensions: true }],
])('generated imports compile and load under %s', (_, type, extension, options) => {
  const compilerOptions = { ...options, jsx: 'react', paths: { '@app/*': ['./src/*'] } };
  const files = sources(extension);
  files['src/fixed-clock.ts'] = files['src/fixed-clock.ts'].replace('clock.ts', 'clock.js');
  expect(expectRuns(files, { compilerOptions, manifest: { type } }).output).toBe('1 2 3 fixedClock 3\n');
});

test('a bundler project that writes no extensions gets none', () => {
  const project = new TestProject(sources(''), {
    compilerOptions: { module: 'preserve', jsx: 'preserve', paths: { '@app/*': ['./src/*'] } },
  });
  expect(project.build()).toEqual([]);
  expect(project.read('src/container.generated.ts')).toContain("from './fixed-clock';");
});

test('.mts and .cts files keep their extensions, and the output may be one', () => {
  const files = {
    'src/a.mts': app('@Component export class A { id = 1; }'),
    'src/b.cts': app('@Component export class B { id = 2; }'),
    'src/main.mts':
      "import { createContainer } from './di/wiring.mjs'; const c = createContainer(); console.log(c.get('a').id + c.get('b').id);",
  };
  const settings = { manifest: { type: 'commonjs' }, compilerOptions: { module: 'node16' } };
  const project = new TestProject(files, { ...settings, plugin: { output: '.\\src\\di\\wiring.mts' } });
  expect(project.build()).toEqual([]);
  expect(project.run('dist/main.mjs')).toBe('3\n');
  delete files['src/main.mts'];
  expect(new TestProject(files, settings).build()).toContainEqual(
    expect.stringMatching(/invalid-option.*src\/a\.mts[^]*container\.generated\.mts/),
  );
});

test('the output passes isolatedDeclarations', () => {
  expectRuns(
    'export interface Clock { id: number } @Component export class Fixed implements Clock { id: number = 1; } assert.equal(createContainer().get(Types.Clock).id, 1);',
    {
      compilerOptions: { isolatedDeclarations: true },
    },
  );
});

test('classes from packages are imported by the entry that the project uses', () => {
  const project = expectRuns({
    'node_modules/kit/package.json': JSON.stringify({
      name: 'kit',
      type: 'module',
      exports: { '.': './lib/index.js', './extra': './lib/extra.js' },
    }),
    'node_modules/kit/lib/index.js': "export { Tool as Hammer } from './deep/tool.js';",
    'node_modules/kit/lib/index.d.ts': "export { Tool as Hammer } from './deep/tool.js';",
    'node_modules/kit/lib/deep/tool.js': 'export class Tool { constructor(size) { this.size = size; } }',
    'node_modules/kit/lib/deep/tool.d.ts':
      'declare class Hidden {} export declare class Tool extends Hidden { size: number; constructor(size?: number); } export {};',
    'node_modules/kit/lib/extra.js': 'export class Saw {}',
    'node_modules/kit/lib/extra.d.ts': 'export declare class Saw { private teeth; }',
    'node_modules/old/package.json': '{ "name": "old" }',
    'node_modules/old/index.js': 'module.exports = (() => { class Pool {} return { Pool, Conn: class {} }; })();',
    'node_modules/old/index.d.ts': 'export declare class Pool { private a; } export declare class Conn { private b; }',
    'src/tools.ts': "export * from 'kit/extra';",
    'src/main.ts': app(`import { Hammer } from 'kit'; import { Saw } from './tools.js'; import old, { Conn } from 'old';
      @Configuration({ imports: [Hammer, Saw, old.Pool] }) export class Setup { @Provides conn(): Conn { return new old.Conn(); } }
      @Component export class App { constructor(readonly hammer: Hammer, readonly saw: Saw, readonly conn: Conn) {} }
      const container = createContainer();
      assert.ok(container.get(App).hammer instanceof Hammer && container.get(Saw) === container.get(App).saw && container.get(old.Pool) instanceof old.Pool);`),
  });
  expect(project.read('src/container.generated.ts')).not.toMatch(/from '[^']*(lib|deep|node_modules)\//);
});

test('wiring does not depend on the import cycles of the sources', () => {
  expectRuns({
    'src/index.ts': "export * from './a.js'; export * from './b.js';",
    'src/a.ts': app(
      "import { B } from './index.js'; @Component export class A { constructor(readonly b: B) {} isB() { return this.b instanceof B; } }",
    ),
    'src/b.ts': app("import { A } from './index.js'; @Component export class B { make() { return new A(this); } }"),
    'src/main.ts': app("assert.ok(createContainer().get('a').isB());"),
  });
});

test('include and exclude take globs and folders, and test files stay out', () => {
  const part = (name) => app(`@Component export class ${name} {}`);
  const files = {
    'src/app/a.ts': part('A'),
    'src/app/old/b.ts': part('B'),
    'src/app/c.spec.ts': part('C'),
    'src/app/__mocks__/d.ts': part('D'),
    'src/e.ts': part('E'),
  };
  const main = { 'src/main.ts': app('console.log(createContainer().names().join());') };
  expect(expectRuns({ ...files, ...main }, { plugin: { include: ['./src/app'], exclude: ['**/old/**'] } }).output).toBe(
    'a\n',
  );
  expect(expectRuns({ ...files, ...main }, { plugin: { exclude: [] } }).output).toBe('d,a,c,b,e\n');
});

test('a class that is exported only as a type cannot be built', () => {
  expectErrors('@Component class Secret {} // error: not-exported Secret\nexport type { Secret };');
});
