// The rules of transactions, for whichever ORM the project beside this file has.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import './dist/main.js';
import { add, client, end, lazily, managerOf, notes, own, raw } from './dist/orm.js';

const manager = managerOf(client);
const within = (propagation, work, more) => manager.transaction(work, { propagation, ...more });
const ignore = () => {};
const failing = (text) => async () => {
  await add(text);
  throw new Error(text);
};

async function leaves(expected, work) {
  await raw('delete from orm_note');
  await work();
  assert.deepEqual(await notes(), expected, String(work));
}

for (const one of ['required', 'requires-new', 'nested']) {
  await leaves([], () => within(one, failing('a')).catch(ignore));
}
for (const one of ['supports', 'not-supported', 'never']) {
  await leaves(['a'], () => within(one, failing('a')).catch(ignore));
}
await assert.rejects(within('mandatory', ignore), /mandatory/);
await assert.rejects(
  within('required', () => within('never', ignore)),
  /never/,
);

for (const one of ['required', 'supports', 'mandatory']) {
  const outer = () => add('outer').then(() => within(one, failing('inner')).catch(ignore));
  await leaves([], () => assert.rejects(within('required', outer), { name: 'UnexpectedRollbackError' }));
}
for (const one of ['requires-new', 'not-supported']) {
  const outer = async () => {
    await add('outer');
    assert.deepEqual(await within(one, notes), []);
    await within(one, () => add('apart'));
    throw new Error('outer');
  };
  await leaves(['apart'], () => assert.rejects(within('required', outer), { message: 'outer' }));
}

const slow = (text, fails) =>
  within('nested', async () => {
    await add(text);
    await sleep(3);
    if (fails) await add(text);
  });
await leaves(['a', 'c', 'd'], () =>
  within('required', () => Promise.allSettled([slow('a'), slow('b', true), add('c'), slow('d')])),
);

// The ORM's own transactions are savepoints in the running one.
await leaves(['a'], () => within('required', () => Promise.allSettled([own('a', false), own('b', true)])));
await leaves([], () => within('required', () => own('a', false).then(failing('b'))).catch(ignore));
await leaves(['a'], () => Promise.allSettled([own('a', false), own('b', true)]));

// A query that is returned, not awaited, runs in the transaction too.
await leaves([], () => assert.rejects(within('required', () => lazily('a'), { readOnly: true })));

// PostgreSQL would answer this COMMIT with a silent ROLLBACK.
await leaves([], () =>
  assert.rejects(
    within('required', () => add('a').then(() => add('a').catch(ignore))),
    /Unexpected rollback/,
  ),
);

await leaves([], () => assert.rejects(within('required', () => add('a'), { readOnly: true })));
assert.deepEqual(await within('required', () => raw('show transaction_isolation'), { isolation: 'serializable' }), [
  { transaction_isolation: 'serializable' },
]);
await leaves([], () =>
  assert.rejects(
    within('required', () => add('a').then(() => raw('select pg_sleep(30)::text')), { timeout: 300 }),
    { name: 'TransactionTimeoutError' },
  ),
);
await leaves([], async () => {
  let stray;
  await within('required', () => void (stray = sleep(30).then(() => add('stray'))));
  await assert.rejects(stray, (error) => /outlived/.test(error.message));
});

// More transactions than the pool has connections: none is kept.
const texts = Array.from({ length: 40 }, (_, index) => String(index + 10));
await leaves(texts.slice(20), () =>
  Promise.allSettled(texts.map((text) => within('required', text < '30' ? failing(text) : () => add(text)))),
);
await end();
