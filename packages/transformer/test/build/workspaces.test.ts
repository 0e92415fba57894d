import { app, link, TestProject } from '../project.js';

test.each([6, 7])('on TypeScript %s a package that exports its source is read from that', (version) => {
  const compilerOptions = { module: 'preserve', noEmit: true, declaration: false, rootDir: undefined, types: [] };
  const rules = 'export interface Rule { id: string } @Component export class Open implements Rule { id = "open"; }';
  const parts = new TestProject(
    { 'src/index.ts': app(rules) },
    { compilerOptions, plugin: { library: true }, manifest: { name: 'parts', exports: './src/index.ts' } },
  );
  const project = new TestProject(
    `import type { Rule } from 'parts';
    @Component export class Gate { constructor(readonly rules: Rule[]) {} }
    console.log(createContainer().get(Gate).rules.map(({ id }) => id).join());`,
    { compilerOptions, manifest: { dependencies: { parts: '*' } } },
  );
  link(parts.dir, project.path('node_modules/parts'));
  if (version === 7) project.onSeven();
  const run = () => project.node('--import', '@prewire/transformer/register', 'src/main.ts').output;
  expect(run()).toBe('open\n');
  parts.write({ 'src/index.ts': app(`${rules} @Component export class Shut implements Rule { id = 'shut'; }`) });
  expect(run()).toBe('open,shut\n');
  parts.write({ 'src/hidden.ts': app('@Component export class Hidden {}') });
  expect(run()).toMatch(/^\.\.\/p\d+\/src\/hidden\.ts:1:\d+ - prewire\(not-exported\)/);
});
