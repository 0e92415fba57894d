import fs from 'node:fs';
import path from 'node:path';
import { PROBLEM_IDS } from '../src/model/problem.js';
import { root, TestProject } from './project.js';

const pages = [
  'README.md',
  ...fs
    .readdirSync(`${root}/docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => fs.readFileSync(`${root}/${page}`, 'utf8');

/**
 * A block whose first line is a comment with a path is that file, and one that starts `// plugin entry` holds options.
 * Both belong to the next program, which is a `ts` block that is `src/main.ts` or has no path.
 */
function programsOf(page) {
  const programs = [];
  let next = { files: {}, plugin: {} };
  for (const [, language, text] of read(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    const name = /^(?:\/\/|#) (\S+\.\w+)\n/.exec(text)?.[1] ?? (language === 'ts' ? 'src/main.ts' : undefined);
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

test.each(pages.flatMap(programsOf))(
  '%s: example %i compiles, and prints what its comments say',
  (_, __, { files, plugin }) => {
    const project = new TestProject(files, { plugin, compilerOptions: { noUnusedLocals: false } });
    expect(project.build()).toEqual([]);
    const promised = [
      ...Object.values(files)
        .join('\n')
        .matchAll(/\/\/ prints: (.*)/g),
    ].map(([, line]) => line);
    expect(project.run().split('\n')).toEqual(expect.arrayContaining(promised));
  },
);

test('every link leads somewhere, and every error id is documented', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#:]+)[)#]/g)].map(([, target]) => path.join(root, path.dirname(page), target)),
  );
  expect(links.filter((target) => !fs.existsSync(target))).toEqual([]);
  expect(PROBLEM_IDS.filter((id) => !read('docs/errors.md').includes(`\`${id}\``))).toEqual([]);
});
