import fs from 'node:fs';
import { link, root, TestProject } from '../project.js';

const compilerOptions = {
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  exactOptionalPropertyTypes: false,
  noImplicitOverride: false,
};

export const sourcesOf = (project) =>
  Object.fromEntries(
    fs
      .readdirSync(project.path('src'), { recursive: true })
      .filter((name) => /(?<!generated)\.ts$/.test(name))
      .map((name) => [name, project.read(`src/${name}`)]),
  );

/** A project on an old container. `packages` gives the workspace's name for each package that it needs. */
export function oldProject(files, packages = {}, type = 'commonjs') {
  const all = Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`src/${name}`, text.replace(/^\n| {4}(?<=^ {4})/gm, '')]),
  );
  const project = new TestProject(all, { compilerOptions, manifest: { type } });
  for (const [name, own] of Object.entries(packages)) project.install(own, name);
  link(`${root}/packages/runtime`, project.path('node_modules/@prewire/runtime'));
  return project;
}

/** Builds with plain `tsc`, and gives what the app and its test print. */
function outputOf(project) {
  fs.rmSync(project.path('dist'), { recursive: true, force: true });
  expect(project.node(`${root}/node_modules/typescript-7/bin/tsc`).output).toBe('');
  return ['app', 'app.test']
    .filter((name) => fs.existsSync(project.path(`src/${name}.ts`)))
    .map((name) => project.run(`dist/${name}.js`))
    .join('');
}

/** Migrates a project, and expects it to print the same afterwards. Gives the report, and all its sources as one text. */
export function expectSame(project) {
  const before = outputOf(project);
  expect(before).not.toBe('');
  const test = sourcesOf(project)['app.test.ts'];
  const { status, stdout, output } = project.prewire('migrate', '--json', '--no-install');
  const files = sourcesOf(project);
  expect({ status, output }).toMatchObject({ status: 0 });
  expect(outputOf(project)).toBe(before);
  expect(files['app.test.ts']).toBe(test);
  const report = JSON.parse(stdout);
  return { ...report, files, text: Object.values(files).join('\n'), notes: report.manual.map(({ reason }) => reason) };
}

export const saying = (...words) => words.map((text) => expect.stringContaining(text));
