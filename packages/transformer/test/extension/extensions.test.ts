import fs from 'node:fs';
import { app, root, TestProject } from '../project.js';

const example = (name) => fs.readFileSync(`${root}/packages/examples/scheduled/${name}`, 'utf8');

test("an extension's checks are build errors, and the core's rules hold for what it adds", () => {
  const files = {
    'extension.ts': example('extension.ts'),
    'src/scheduler.ts': example('src/scheduler.ts'),
    'src/main.ts': app(`import { Scheduled } from './scheduler.js';
      @Component export class A { @Scheduled(-1) never() {} }
      @Component({ scope: 'request' }) export class B { @Scheduled(5) often() {} }`),
  };
  const { output } = new TestProject(files, { plugin: { extensions: ['./extension.ts'] } }).tspc();
  expect(output.match(/prewire\(.*?\)/g).sort()).toEqual(['prewire(invalid-schedule)', 'prewire(scope-mismatch)']);
});

test('an extension can change components, claim parameters and write files', () => {
  const project = new TestProject(
    {
      'extension.mjs': `import { HEADER, quote } from '@prewire/transformer/extension';
        export default {
          name: 'owner',
          transform: (components) => components.map((one) => ({ ...one, scope: 'transient' })),
          bind: ({ type, node }) => (type.id === 'src/main.ts#Owner' ? { data: node.label } : undefined),
          writeInput: ({ data }) => '{ label: ' + quote(data) + ' }',
          emit: (plan, { createFile }) => {
            const file = createFile('count');
            return [{ path: file.path, text: file.print(['export const count = ' + plan.nodes.length + ';']) }, { path: 'names.txt', text: HEADER + '\\n' + plan.nodes[0].id }];
          },
        };`,
      'src/main.ts': app(`import { count } from './count.generated.js';
        export interface Owner { label: string }
        @Component export class Job { constructor(readonly owner: Owner) {} }
        const container = createContainer();
        console.log(container.get(Job).owner.label, container.get(Job) === container.get(Job), count);`),
    },
    { plugin: { extensions: ['./extension.mjs'] } },
  );
  expect(project.tspc()).toMatchObject({ status: 0, output: '' });
  expect(project.run()).toBe('Job false 1\n');
  expect(project.read('names.txt')).toMatch(/\njob$/);
});

test.each([
  ['cannot be found', {}, /invalid-option.*'\.\/extension\.cjs' could not be loaded/],
  ['exports something else', { 'extension.cjs': 'module.exports = 7;' }, /invalid-option.*has no extension/],
  [
    'throws',
    { 'extension.cjs': "module.exports = { name: 'bad', check() { throw new Error('oops'); } };" },
    /extension-failed.*'bad' threw in 'check': oops/,
  ],
])('an extension that %s is one clear error', (_, files, error) => {
  expect(
    new TestProject(
      { ...files, 'src/main.ts': app('createContainer();') },
      { plugin: { extensions: ['./extension.cjs'] } },
    ).build(),
  ).toEqual([expect.stringMatching(error)]);
});
