import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startPostgres } from '../../../scripts/postgres.cjs';
import { inBrowser } from '../../transformer/test/browser.js';
import { expectAsDocumented } from '../../transformer/test/documented.js';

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
      "const c = new (require('pg').Client)(process.argv[1]); c.connect().then(() => c.query('drop table if exists bank_account, prewire_migration')).then(() => c.end())",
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
    const credentials = { name: 'test', password: 'open sesame' };
    const login = await fetch(`${url}/login`, { method: 'POST', body: new URLSearchParams(credentials) });
    const authorization = `Bearer ${(await login.json()).token}`;
    fs.mkdirSync(work, { recursive: true });
    fs.writeFileSync(`${work}/openapi.json`, await (await fetch(`${url}/openapi.json`)).text());
    expect(JSON.parse(tool('validate-api', `${work}/openapi.json`))).toMatchObject({ valid: true });
    tool('openapi-typescript', `${work}/openapi.json`, '-o', `${work}/api.d.ts`);
    fs.writeFileSync(
      `${work}/client.ts`,
      `import createClient from 'openapi-fetch'; import type { paths } from './api.js';
      const client = createClient<paths>({ baseUrl: '${url}', headers: { authorization: '${authorization}' } });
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
    // The server has dropped the idle connections while the tools ran.
    await sleep(50);
    const listed = async (query) => (await (await fetch(`${url}/accounts?${query}`)).json()).map(({ id }) => id);
    await fetch(`${url}/accounts`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization },
      body: '{"id":"b","ownerName":"Inn","balance":9}',
    });
    expect([await listed('order=balance+desc'), await listed('least=6'), await listed('owner=Inn&least=10')]).toEqual([
      ['b', 'a/1'],
      ['b'],
      [],
    ]);
    await inBrowser(`${url}/docs`, async (page) => {
      const send = async (operation, body) => {
        const block = page.locator(`.opblock[id$="${operation}"]`);
        await block.locator('.opblock-summary-control').click();
        await block.getByText('Try it out').click();
        await block.locator('textarea').fill(JSON.stringify(body));
        const answered = page.waitForResponse((response) => response.request().method() === 'POST');
        await block.getByText('Execute', { exact: true }).click();
        return answered;
      };
      const { token } = await (await send('SignIn', credentials)).json();
      await page.locator('.auth-wrapper .authorize').click();
      await page.locator('.modal-ux input').fill(token);
      await page.locator('.modal-ux .authorize').click();
      await page.locator('.modal-ux .close-modal').click();
      expect((await send('Move', { from: 'b', to: 'a/1', amount: 8 })).status()).toBe(204);
    });
    expect(await listed('order=balance')).toEqual(['b', 'a/1']);
    await expectAsDocumented(url, authorization);
    server.kill('SIGTERM');
    expect(await once(server, 'exit')).toEqual([143, null]);
  } finally {
    server.kill('SIGKILL');
    fs.rmSync(work, { recursive: true, force: true });
  }
});
