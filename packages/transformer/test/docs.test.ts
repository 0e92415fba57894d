import fs from 'node:fs';
import path from 'node:path';
import { root, soon, TestProject } from './project.js';

const pages = [
  'README.md',
  ...fs
    .readdirSync(`${root}/docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const TUTORIAL = 'docs/tutorial.md';
const read = (page) => fs.readFileSync(`${root}/${page}`, 'utf8');

/**
 * A block whose first line is a comment with a path is that file, and one that starts `// plugin entry` holds options.
 * Both belong to the next program, which is a `ts` block that is `src/main.ts` or has no path.
 */
function programsOf(page) {
  const programs = [];
  let next = { files: {}, plugin: {} };
  for (const [, language, text] of read(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    const name = /^(?:\/\/|#|--) (\S+\.\w+)\n/.exec(text)?.[1] ?? (language === 'ts' ? 'src/main.ts' : undefined);
    if (text.startsWith('// plugin entry')) {
      next.plugin = JSON.parse(text.replace(/^.*/, '').replace(/,(\s*[}\]])/g, '$1'));
    } else if (name) next.files[name] = text;
    if (name !== 'src/main.ts') continue;
    programs.push([page, programs.length + 1, next]);
    next = { files: {}, plugin: {} };
  }
  expect(Object.keys(next.files).filter((name) => name.endsWith('.ts'))).toEqual([]);
  return programs;
}

test.each(pages.filter((page) => page !== TUTORIAL).flatMap(programsOf))(
  '%s: example %i compiles, and prints what its comments say',
  (_, __, { files, plugin }) => {
    const project = new TestProject(files, { plugin, compilerOptions: { noUnusedLocals: false } });
    project.install('@nestjs/core');
    expect(project.build()).toEqual([]);
    const promised = [
      ...Object.values(files)
        .join('\n')
        .matchAll(/\/\/ prints: (.*)/g),
    ].map(([, line]) => line);
    expect(project.run().split('\n')).toEqual(expect.arrayContaining(promised));
  },
);

test('the tutorial leads from an empty folder to a service that answers, and a test that passes', async () => {
  const project = new TestProject({});
  for (const name of ['package.json', 'tsconfig.json']) fs.rmSync(project.path(name));
  expect(project.prewire('init', '--no-install').status).toBe(0);
  for (const name of ['src/greeter.ts', 'src/greeter.test.ts']) fs.rmSync(project.path(name));
  for (const [, text, name] of read(TUTORIAL).matchAll(/^```\w+\n((?:\/\/|--) (\S+)\n[^]*?)^```/gm)) {
    project.write({ [name]: text });
  }
  expect(project.prewire('build')).toMatchObject({ status: 0, output: '' });

  const serve = ['PORT=0', process.execPath, 'dist/main.js', '--db.file=bank.db'];
  const transfer = async (log) => {
    const url = await soon(() => /Listening on (\S+)/.exec(log.text)[1]);
    const body = /--json '(.*)'/.exec(read(TUTORIAL))[1];
    await fetch(`${url}/transfers`, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
    await soon(() => expect(log.text).toContain('300 to b'));
  };
  await project.watching(serve, transfer, 'env');
  expect(fs.existsSync(project.path('bank.db'))).toBe(true);

  project.write({ 'package.json': project.read('package.json').replace('greeter.test', 'api.test') });
  expect(project.exec('npm', ['test'])).toMatchObject({ status: 0, stdout: expect.stringContaining('pass 1') });
});

const anchorsOf = (file) =>
  [...fs.readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each([...pages, 'CHANGELOG.md', 'CONTRIBUTING.md'])(
  '%s: every link leads to a file, and to a heading in it',
  (page) => {
    const broken = [...read(page).matchAll(/\]\(([^)#:]*)(?:#([^)]+))?\)/g)].filter(([, target, anchor]) => {
      const file = target ? path.join(root, path.dirname(page), target) : path.join(root, page);
      return !fs.existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);
