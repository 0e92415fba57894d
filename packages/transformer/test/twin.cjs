// Run in a copy of a project that TypeScript 6 has built. On TypeScript 7 it has to give the same files, and then again
// once its markers are comments. What is left in `dist` is that last build.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { turnOn } = require('../dist/build/plugin-entry.js');
const { Session } = require('../dist/build/session.js');
const { planComments } = require('../dist/migrate/comments/plan.js');

const session = new Session(`${process.cwd()}/tsconfig.json`);
assert.equal(session.compiler.kind, 'native');

function expectSame(form, blur = (text) => text) {
  const { files, problems } = session.build();
  assert.deepEqual(
    problems.filter(({ warning }) => !warning),
    [],
    form,
  );
  for (const { path, text } of files.filter(({ text }) => text)) {
    assert.equal(blur(text), blur(fs.readFileSync(path, 'utf8')));
  }
}

expectSame('decorators');
const { changed, manual } = planComments(session);
turnOn(session.config(), 'comments');
for (const file of changed) file.save();
// A comment may move what follows it to another line.
expectSame('comments', (text) => text.replace(/(\.ts:)\d+(:\d+)?/g, '$1'));
const config = session.config();
const erased = manual.length ? session.write(true).erased : new Map();
const job = { config, edited: new Map(), erased, withArguments: [], errors: [], pretty: false };
assert.deepEqual(session.compiler.compile(job), {
  text: '',
  status: 0,
});
