import fs from 'node:fs';
import { PROBLEM_IDS } from '../src/model/problem.js';
import { library } from './library.js';
import { app, root, TestProject } from './project.js';

const sections = fs
  .readFileSync(`${root}/docs/errors.md`, 'utf8')
  .split(/^## /m)
  .slice(1)
  .map((text) => [/^.*/.exec(text)[0], text]);

const logs = (version) =>
  library('logs', { 'src/index.ts': app('@Component export class Log {}') }, { manifest: { version } });

/** The packages that the examples depend on. */
const PACKAGES = {
  broken: (project) =>
    project.write({
      'node_modules/broken/package.json': '{ "name": "broken" }',
      'node_modules/broken/prewire.index.json': '{ "format": "prewire-in',
    }),
  logs: (project, major) => logs(`${major}.0.0`)(project.path('node_modules')),
  mails(project, _, dependencies) {
    const old = logs('1.0.0');
    const source =
      "import type { Log } from 'logs'; @Component export class Mail { constructor(readonly log: Log) {} }";
    const options = { manifest: { dependencies: { logs: '1' } }, install: [old] };
    library('mails', { 'src/index.ts': app(source) }, options)(project.path('node_modules'));
    if (dependencies.logs !== '1') old(project.path('node_modules/mails/node_modules'));
  },
};

/** What the build says of a section's diffs, without the lines that start with `dropped`. */
function problemsOf(section, dropped) {
  const files = { 'src/main.ts': app('@Component export class Shop {}') };
  let plugin = {};
  for (const [, diff] of section.matchAll(/^```diff\n([^]*?)^```/gm)) {
    const lines = diff.split('\n').flatMap((line) => (line[0] === dropped ? [] : [line.slice(1)]));
    const name = /^(?:\/\/|#) (.+)/.exec(lines[0])?.[1];
    const text = lines.slice(name ? 1 : 0).join('\n');
    if (name === 'plugin entry') plugin = JSON.parse(text);
    else files[name ?? 'src/main.ts'] = name ? text : app(text);
  }
  const project = new TestProject(files, { plugin, compilerOptions: { noUnusedLocals: false } });
  const { dependencies = {} } = JSON.parse(project.read('package.json'));
  for (const [name, version] of Object.entries(dependencies)) PACKAGES[name](project, version, dependencies);
  if (section.includes('`prewire generate`')) {
    return project.prewire('generate').output.match(/^warning .*(?:\n .*)*/gm) ?? [];
  }
  return [...project.build(), ...project.warnings];
}

test('each id has a section', () => {
  expect(sections.map(([id]) => id).sort()).toEqual([...PROBLEM_IDS].sort());
});

test.each(sections.filter(([id]) => id !== 'internal-error'))(
  '%s: the mistake is reported with its section, and the fix builds',
  (id, section) => {
    const pattern = new RegExp(`prewire\\(${id}\\): [^]*\n  See @prewire/transformer/docs/errors\\.md#${id}$`);
    const problems = problemsOf(section, '+');
    expect(problems).not.toEqual([]);
    expect(problems).toEqual(problems.map(() => expect.stringMatching(pattern)));
    expect(problemsOf(section, '-')).toEqual([]);
  },
);
