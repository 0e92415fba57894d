import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findCurrentNode } from '../../../scripts/current-node.cjs';

const examples = path.resolve(__dirname, '..');

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: examples,
    encoding: 'utf8',
    timeout: 120_000,
  });
  return { status, lines: (stdout + stderr).split('\n').filter(Boolean) };
}

const build = (name) =>
  expect(node(require.resolve('ts-patch/bin/tspc.js'), '-p', name)).toEqual({ status: 0, lines: [] });

test('greeter', () => {
  build('greeter');
  expect(node('greeter/dist/main.js').lines).toEqual([
    expect.stringMatching(/^Good .*, world\.$/),
    "  SystemClock: Tells the machine's time.",
    '  Greeter: Greets by the time of day.',
  ]);
});

const currentNode = findCurrentNode();
(currentNode ? test : test.skip)('plain runs with nothing but a current Node', () => {
  expect(node('../transformer/bin/prewire.js', 'build', '-p', 'plain')).toEqual({ status: 0, lines: [] });
  expect(spawnSync(currentNode, ['plain/src/main.ts'], { cwd: examples, encoding: 'utf8' }).stdout).toBe(
    'To pay: 120\n',
  );
});

test('scheduled runs its job until the container closes', () => {
  build('scheduled');
  expect(node('scheduled/dist/main.js')).toEqual({ status: 0, lines: ['3', '2', '1'] });
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  expect(node(require.resolve('typescript/bin/tsc'), ...flags, 'scheduled/extension.ts')).toEqual({
    status: 0,
    lines: [],
  });
});

test('shop follows its settings and profiles', () => {
  build('shop');
  expect(node('shop/dist/main.js').lines).toEqual([
    'Welcome to Corner Shop',
    'audit: 1 × tea',
    'console: You ordered 1 item from Corner Shop.',
    'audit: 4 × cups',
    'console: Sie haben 4 Artikel bei Corner Shop bestellt.',
    'We have only 2 left.',
  ]);
  expect(node('shop/dist/main.js', '--prewire.profiles=prod', '--audit.enabled=no').lines[1]).toBe(
    'localhost:2525: You ordered 1 item from Corner Shop.',
  );
  expect(node('shop/dist/main.js', '--shop.stock.tea=many').lines.join()).toContain(
    'shop.stock.tea (from the argument --shop.stock.tea) must be a number',
  );
});

test('the benchmark compiles, and the chart in the manual shows the figures beside it', () => {
  expect(node(require.resolve('typescript/bin/tsc'), '-p', 'bench')).toEqual({ status: 0, lines: [] });
  const drawn = readFileSync(`${examples}/../../docs/performance.svg`, 'utf8');
  expect(node('dist/chart.js')).toEqual({ status: 0, lines: drawn.trim().split(/\r?\n/) });
});
