import fs from 'node:fs';
import { app, soon, TestProject, bin } from '../../project.js';

const lamp = (body) =>
  app(`export const Watts = annotation<[number]>();
  @Watts(40) @Component export class Lamp {
    glow(): number { ${body} }
  }`);
const isText = (body) => `export const isText = (value: string | number) => { ${body} };`;
const half = (body) => `export function half(value: number): number { ${body} }`;
const sources = {
  'src/lamp.ts': lamp('return 0;'),
  'src/is-text.ts': isText("return typeof value === 'string';"),
  'src/half.ts': half('return value / 2;'),
  'src/user.ts': `import { isText } from './is-text.js'; import { start } from 'starter';
    export const size = (value: string | number): number => (isText(value) ? value.length : start);`,
  'node_modules/starter/package.json': '{ "name": "starter", "type": "module" }',
  'node_modules/starter/index.d.ts': 'export declare const start: number;',
};

const outputOf = (project) =>
  Object.fromEntries(
    (fs.existsSync(project.path('dist')) ? fs.readdirSync(project.path('dist')) : []).map((name) => [
      name,
      project.read(`dist/${name}`),
    ]),
  );

/** Gives `use` a way to save files under a watcher. Each save has to end as a build from nothing does in a twin. */
async function besideTwin(version, compilerOptions, use) {
  const [project, twin] = [0, 1].map(() => {
    const one = new TestProject(sources, { compilerOptions });
    return version === 7 ? one.onSeven() : one;
  });
  twin.prewire('build');
  await project.watching([bin.prewire, 'build', '--watch'], async (log) => {
    const round = async (files) => {
      log.text = '';
      project.write(files);
      twin.write(files);
      await soon(() => expect(log.text).toContain('Watching for changes.'));
    };
    const save = async (files) => {
      await round(files);
      fs.rmSync(twin.path('node_modules/.cache'), { recursive: true, force: true });
      const { stdout, status } = twin.prewire('build');
      const expected = `${stdout}${status ? 'The build has errors' : 'Built'}. Watching for changes.\n`;
      await soon(() => expect(log.text.slice(-expected.length)).toBe(expected));
      expect(outputOf(project)).toEqual(outputOf(twin));
      return stdout;
    };
    // A watcher trusts no file that is under two seconds old, so it builds in whole until these have aged.
    let count = 0;
    const settle = () =>
      soon(async () => {
        const witness = compilerOptions.emitDeclarationOnly ? 'dist/user.d.ts' : 'dist/user.js';
        const age = () => fs.statSync(project.path(witness)).mtimeMs;
        const before = age();
        await round({ 'src/half.ts': half(`return value / ${++count};`) });
        expect(age()).toBe(before);
        expect(Date.now() - fs.statSync(project.path('node_modules')).ctimeMs).toBeGreaterThan(2500);
      });
    await round({});
    await use({ save, settle, project });
  });
}

describe.each([6, 7])('on TypeScript %s', (version) => {
  test('edits inside functions give the files and the errors of a whole build', () =>
    besideTwin(version, { sourceMap: true, declarationMap: true, emitBOM: true }, async ({ save, settle }) => {
      await settle();
      expect(await save({ 'src/lamp.ts': lamp('const watts = 60;\n\nreturn watts;') })).toBe('');
      expect(await save({ 'src/lamp.ts': lamp("return 'dim';") })).toMatch(/lamp.ts.*TS2322/);
      expect(await save({ 'src/half.ts': half('return value * 0.5;') })).toMatch(/lamp.ts.*TS2322/);
      expect(await save({ 'src/lamp.ts': sources['src/lamp.ts'] })).toBe('');
      // The result is still a boolean, but it narrows to something else.
      expect(await save({ 'src/is-text.ts': isText("return typeof value === 'number';") })).toMatch(/user.ts.*TS2339/);
    }));

  test('what no watcher looks at is seen with the next edit, and so is a new component', () =>
    besideTwin(version, {}, async ({ save, settle, project }) => {
      await settle();
      await save({ 'src/fan.ts': app('@Component export class Fan {}'), 'src/lamp.ts': lamp('return 1;') });
      expect(project.read('dist/container.generated.js')).toContain('Fan');
      await settle();
      const upgrade = { 'node_modules/starter/index.d.ts': 'export declare const start: string;' };
      expect(await save({ ...upgrade, 'src/lamp.ts': lamp('return 2;') })).toMatch(/user.ts.*TS2322/);
    }));
});

test('with noEmitOnError, what was edited during an error is emitted once that is mended', () =>
  besideTwin(7, { noEmitOnError: true, declaration: false }, async ({ save, settle, project }) => {
    await settle();
    await save({ 'src/half.ts': half('return value;') });
    expect(await save({ 'src/lamp.ts': lamp('return 1 +;') })).toMatch(/TS1109/);
    await save({ 'src/half.ts': half('return value >> 1;') });
    expect(project.read('dist/half.js')).not.toContain('>> 1');
    expect(await save({ 'src/lamp.ts': lamp('return 1;') })).toBe('');
    expect(project.read('dist/half.js')).toContain('>> 1');
    await save({ 'src/lamp.ts': lamp('return 1;') });
  }));

test('new syntax needs no global type that an old lib lacks', () =>
  besideTwin(7, { lib: ['es2015'], types: [], emitDeclarationOnly: true }, async ({ save, settle }) => {
    await settle();
    const body = 'void async function* () { await using held = null; for await (const one of [held]) yield one; };';
    expect(await save({ 'src/half.ts': half(`${body} return value;`) })).toBe('');
  }));
