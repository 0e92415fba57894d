import { app, TestProject } from '../project.js';

test('invalid-option names the key, at its line', () => {
  const plugin = {
    ouptut: 'a.ts',
    include: 'src',
    scopes: ['singleton'],
    containers: { a: {}, b: { output: 'src/b.ts', parent: 'c' } },
  };
  const errors = new TestProject('export {};', { plugin }).build();
  expect(errors).toHaveLength(5);
  for (const error of errors) expect(error).toMatch(/^tsconfig\.json:\d+ prewire\(invalid-option\)/);
  expect(errors.join()).toMatch(/'ouptut'[^]*Did you mean 'output'/);
});

test('after a failed build the container and the index throw its errors', () => {
  const project = new TestProject(
    '@Component export class A { constructor(readonly b: Date) {} }\nfor (const use of [createContainer, () => classIndex.inFolder("")]) assert.throws(() => use(), /src\\/main.ts:1:\\d+ - prewire\\(missing-provider\\)/);',
  );
  expect(project.build()).toHaveLength(1);
  project.run();
});

test('a type that TypeScript cannot find is reported by TypeScript alone, beside the wiring errors', () => {
  const errors = new TestProject(
    '@Component export class A { constructor(readonly b: Nowhere, readonly c: Date, readonly d: { deep: Nowhere }) {} }',
  ).build();
  expect(errors.filter((error) => error.includes('prewire('))).toEqual([
    expect.stringContaining('nothing provides Date'),
  ]);
  expect(errors.join()).toContain("Cannot find name 'Nowhere'");
});

test('a source that is cut off anywhere gives errors and never a crash', () => {
  const source = app(`export type A<T> = B<T>[]; export type B<T> = A<T> | undefined; export class Loop extends Loop {}
    export const Tag = annotation<[string]>({ component: true }); export const v = supplied<A<1>>();
    @Tag('a') export default class<T> extends Loop implements B<T> { @Inject set x(v: A<T>) {} @Provides({ init: 'a' }) static async p({ a }: any, ...r: B<1>[]) { return 1; } constructor(a: Named<'v', A<1>>) { super(); } }`);
  const project = new TestProject('', { compilerOptions: { types: [], declaration: false, noEmit: true } });
  for (let end = source.indexOf('export type A'); end < source.length; end += 9) {
    project.write({ 'src/main.ts': source.slice(0, end) + ' (' });
    expect(project.build().length).toBeGreaterThan(0);
  }
});

test('one cause that fails very many parameters is shown ten times, and does not bury the others', () => {
  const users = Array.from(
    { length: 40 },
    (_, i) => `@Component export class U${i} { constructor(readonly date: Date) {} }`,
  );
  const errors = new TestProject(
    `${users.join('\n')}\n@Component export class Last { constructor(readonly url: URL) {} }`,
  ).build();
  expect(errors).toHaveLength(11);
  expect(errors.slice(-2)).toEqual([expect.stringContaining('30 more places'), expect.stringContaining('URL')]);
});
