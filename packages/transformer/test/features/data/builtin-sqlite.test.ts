import fs from 'node:fs';
import path from 'node:path';
import { currentNode, root, TestProject, testOnCurrentNode } from '../../project.js';

const PROGRAM = `
  import { inspect } from 'node:util';
  import { sqlite } from '@prewire/runtime/data/sqlite';
  const db = sqlite(process.argv[2]);
  await db.execute\`create table if not exists kept (id integer primary key, value, parent references kept)\`;
  const values = [1, 1.5, 2n ** 60n, 'é\\0"', true, null, new Date(5000), new Uint8Array([1, 2])];
  if (process.argv[3]) await db.transaction(async () => { for (const value of values) await db.execute\`insert into kept (value) values (\${value})\`; });
  console.log(inspect([
    (await db.query\`select value, typeof(value) as type from kept\`).map(({ value, type }) => [Buffer.isBuffer(value) ? [...value] : value, type]),
    await db.execute\`insert into kept (id) values (1)\`.catch(({ name, code }) => [name, code]),
    await db.execute\`insert into kept (parent) values (99)\`.catch(({ name, code }) => [name, code]),
    await db.execute\`update kept set id = id\`,
  ], { depth: 5, breakLength: Infinity, compact: true }));
  await db.close();`;

testOnCurrentNode('without better-sqlite3, node:sqlite stores and reads the same', () => {
  const [native, bare] = [1, 2].map(() => new TestProject({ 'main.mjs': PROGRAM }));
  // A copy, since the linked package would find the driver beside it.
  for (const part of ['dist', 'package.json']) {
    fs.cpSync(path.join(root, 'packages/runtime', part), bare.path(`node_modules/@prewire/runtime/${part}`), {
      recursive: true,
    });
  }
  const run = (project, file, ...more) => {
    const { status, stdout, output } = project.exec(
      project === bare ? currentNode : process.execPath,
      ['main.mjs', native.path(file), ...more],
      { env: { NODE_PATH: '' } },
    );
    if (status !== 0) throw new Error(output);
    return stdout;
  };
  const expected = run(native, 'a.db', 'write');
  expect(expected).toMatch(/1152921504606846976n[^]*UniqueViolationError[^]*ForeignKeyViolationError/);
  expect([run(bare, 'a.db'), run(bare, 'b.db', 'write'), run(native, 'b.db')]).toEqual([expected, expected, expected]);
});
