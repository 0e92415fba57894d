import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { startPostgres } from '../../../scripts/postgres.cjs';
import { inBrowser } from '../../transformer/test/browser.js';

const examples = path.resolve(__dirname, '..');
const node = (args, env) =>
  execFileSync(process.execPath, args, { cwd: examples, encoding: 'utf8', env: { ...process.env, ...env } });
const tool = (name, ...args) => execFileSync(`node_modules/.bin/${name}`, args, { cwd: examples, encoding: 'utf8' });

beforeAll(() => tool('tspc', '-p', 'bank'));

test('the demo does the same on SQLite and on PostgreSQL', async () => {
  const output = node(['bank/dist/demo.js']);
  expect(output).toContain('  receipt: 300 to b\n  audit: transfer by demo succeeded\n  204\n');
  expect(output).toContain('409 {"title":"Auf dem Konto b sind nur 1.300."');
  expect(output).toContain(
    '[{"id":"a","ownerName":"Bakery","balance":700},{"id":"b","ownerName":"Mill","balance":1300}]',
  );
  const { url, stop } = await startPostgres();
  try {
    node([
      '-e',
      "const c = new (require('pg').Client)(process.argv[1]); c.connect().then(() => c.query('drop table if exists bank_account')).then(() => c.end())",
      url,
    ]);
    expect(node(['bank/dist/demo.js', '--prewire.profiles=postgres'], { DATABASE_URL: url })).toBe(output);
  } finally {
    stop();
  }
});

test('its OpenAPI document is valid, a client generated from it works, and so does its page', async () => {
  const server = spawn(process.execPath, ['bank/dist/serve.js', '--server.port=0'], {
    cwd: examples,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const work = path.join(examples, 'bank/.work');
  try {
    const [url] = /http:\/\/[\d.:]+/.exec(String(await once(server.stdout, 'data')));
    fs.mkdirSync(work, { recursive: true });
    fs.writeFileSync(`${work}/openapi.json`, await (await fetch(`${url}/openapi.json`)).text());
    expect(JSON.parse(tool('validate-api', `${work}/openapi.json`))).toMatchObject({ valid: true });
    tool('openapi-typescript', `${work}/openapi.json`, '-o', `${work}/api.d.ts`);
    fs.writeFileSync(
      `${work}/client.ts`,
      `import createClient from 'openapi-fetch'; import type { paths } from './api.js';
      const client = createClient<paths>({ baseUrl: '${url}' });
      await client.POST('/accounts', { body: { id: 'a/1', ownerName: '<b>Mill</b>', balance: 5 } });
      // @ts-expect-error the amount is a number
      const { error } = await client.POST('/transfers', { body: { from: 'a', to: 'b', amount: '1' } });
      console.log((await client.GET('/accounts/{id}', { params: { path: { id: 'a/1' } } })).data?.balance.toFixed(1), error?.errors?.[0]?.field);`,
    );
    tool(
      'tsc',
      '--ignoreConfig',
      '--strict',
      '--skipLibCheck',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      `${work}/client.ts`,
    );
    expect(node([`${work}/client.js`])).toBe('5.0 amount\n');
    await inBrowser(`${url}/docs`, async (page) => {
      await page.getByText('Gives one account.').click();
      await page.getByLabel('id (path)').fill('a/1');
      await page.locator('button:visible').click();
      expect(await page.locator('output:not(:empty)').textContent()).toBe(
        '200 {"id":"a/1","ownerName":"<b>Mill</b>","balance":5}',
      );
    });
    server.kill('SIGTERM');
    expect(await once(server, 'exit')).toEqual([143, null]);
  } finally {
    server.kill('SIGKILL');
    fs.rmSync(work, { recursive: true, force: true });
  }
});
