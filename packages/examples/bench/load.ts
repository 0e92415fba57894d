import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../../../scripts/postgres.cjs';

const ACCOUNT = { name: 'Mill', kind: 'savings', tags: ['a', 'b'] };
const BODY = JSON.stringify({ ...ACCOUNT, admin: true });
const REQUESTS = [
  'GET /accounts/7 HTTP/1.1\r\nhost: localhost\r\n\r\n',
  `POST /accounts HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: ${BODY.length}\r\n\r\n${BODY}`,
];

/** Keeps 32 connections busy on loopback, each alternating the two requests, and gives the answers per second. */
async function hammer(port: number, milliseconds: number): Promise<number> {
  let [answers, isOver] = [0, false];
  const sockets = Array.from({ length: 32 }, (_, turn) => {
    const socket = connect(port, '127.0.0.1').setNoDelay().setEncoding('latin1');
    let text = '';
    socket.on('data', (chunk) => {
      text += chunk;
      if (!text.includes('"visit":1}')) return;
      assert.ok(text.includes('HTTP/1.1 200'));
      [text, answers] = ['', answers + 1];
      if (!isOver) socket.write(REQUESTS[turn++ % 2]!);
    });
    socket.write(REQUESTS[turn % 2]!);
    return socket;
  });
  const start = performance.now();
  await setTimeout(milliseconds);
  isOver = true;
  const rate = (answers * 1000) / (performance.now() - start);
  await setTimeout(50);
  for (const socket of sockets) socket.destroy();
  return rate;
}

export interface Server {
  readonly firstResponse: number;
  stop(): Promise<unknown>;
  hammer(milliseconds: number): Promise<number>;
}

/** Starts a server, checks its answers, and gives the time to its first response and a way to load it. */
export async function startServer(dir: string): Promise<Server> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/accounts`;
  const start = performance.now();
  const child = spawn(process.execPath, ['dist/main.js', String(port)], { cwd: dir, stdio: 'inherit' });
  const stop = async (): Promise<unknown> => child.kill() && once(child, 'exit');
  try {
    let first: Response | undefined;
    for (let tries = 0; !first && tries < 5000; tries++) {
      first = await fetch(`${url}/7`).catch(() => setTimeout(5, undefined));
    }
    const firstResponse = performance.now() - start;
    const post = (body: string): Promise<Response> =>
      fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
    assert.deepEqual(
      [await first?.json(), await (await post(BODY)).json()],
      [
        { id: 7, visit: 1 },
        { account: ACCOUNT, visit: 1 },
      ],
    );
    assert.deepEqual(
      [(await fetch(`${url}/x`)).status, (await post('{"name":"a","kind":"x","tags":[]}')).status],
      [400, 400],
    );
    return { firstResponse, stop, hammer: (milliseconds) => hammer(port, milliseconds) };
  } catch (error) {
    await stop();
    throw error;
  }
}
