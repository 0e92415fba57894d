import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../../../scripts/postgres.cjs';
import { here } from './projects.js';

const ACCOUNT = { name: 'Mill', kind: 'savings', tags: ['a', 'b'] };
const BODY = JSON.stringify({ ...ACCOUNT, admin: true });
export const REQUESTS = {
  'a GET of 20 rows': 'GET /accounts HTTP/1.1\r\nhost: localhost\r\n\r\n',
  'a validated POST with a request scope': `POST /accounts HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: ${BODY.length}\r\n\r\n${BODY}`,
};

/** Sends a request `count` times, over 32 connections on loopback. */
async function hammer(port: number, request: string, count: number): Promise<void> {
  let left = count;
  const closings = Array.from({ length: 32 }, () => {
    const socket = connect(port, '127.0.0.1').setNoDelay().setEncoding('latin1');
    const next = (): unknown => (left-- > 0 ? socket.write(request) : socket.destroy());
    let text = '';
    socket.on('data', (chunk) => {
      text += chunk;
      if (!text.endsWith('"visit":1}') && !text.endsWith('}]')) return;
      assert.ok(text.startsWith('HTTP/1.1 200'));
      text = '';
      next();
    });
    next();
    return once(socket, 'close');
  });
  await Promise.all(closings);
}

export interface Server {
  readonly firstResponse: number;
  stop(): Promise<unknown>;
  /** Gives the server's processor time for each request, in nanoseconds. */
  cost(request: string, count: number): Promise<number>;
}

/** Starts a server, checks its answers, and gives the time to its first response and a way to load it. */
export async function startServer(dir: string): Promise<Server> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/accounts`;
  const start = performance.now();
  const child = spawn(process.execPath, ['-r', join(here, 'usage.cjs'), 'dist/main.js', String(port)], {
    cwd: dir,
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const used = async (): Promise<number> => {
    child.send('');
    return (await once(child, 'message'))[0];
  };
  const stop = async (): Promise<unknown> => child.kill() && once(child, 'exit');
  try {
    let first: Response | undefined;
    for (let tries = 0; !first && tries < 5000; tries++) {
      first = await fetch(url).catch(() => setTimeout(5, undefined));
    }
    const firstResponse = performance.now() - start;
    const post = (body: string): Promise<Response> =>
      fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
    const rows = (await first?.json()) as object[];
    assert.deepEqual(
      [rows.length, rows[1]],
      [20, { id: 1, name: 'Account 1', kind: 'savings', balance: 1250, isOpen: true }],
    );
    assert.deepEqual(await (await post(BODY)).json(), { account: ACCOUNT, visit: 1 });
    assert.equal((await post('{"name":"a","kind":"x","tags":[]}')).status, 400);
    const cost = async (request: string, count: number): Promise<number> => {
      const before = await used();
      await hammer(port, request, count);
      return (((await used()) - before) * 1000) / count;
    };
    return { firstResponse, stop, cost };
  } catch (error) {
    await stop();
    throw error;
  }
}
