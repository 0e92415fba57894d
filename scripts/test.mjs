import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium } from './chromium.cjs';
import { findCurrentNode } from './current-node.cjs';
import { findPostgres } from './postgres.cjs';
import { run } from './run.mjs';

// The tests need a real browser and a real PostgreSQL. A bare Debian machine, such as CI's, is given them.
const missing = [
  ...(findChromium() ? [] : ['chromium']),
  ...(process.env.DATABASE_URL || findPostgres() ? [] : ['postgresql']),
];
if (missing.length && process.getuid?.() === 0 && existsSync('/usr/bin/apt-get') && run('apt-get', 'update', '-qq')) {
  run('env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', 'install', '-y', '-qq', ...missing);
}

const scratch = mkdtempSync(join(tmpdir(), 'prewire-results-'));
const report = join(scratch, 'jest.json');
const checks = [
  run('node', 'node_modules/eslint/bin/eslint.js', '--max-warnings', '0', '.'),
  run('node', 'node_modules/prettier/bin/prettier.cjs', '--check', '.'),
];
const jestPassed = run(
  'node',
  'node_modules/jest/bin/jest.js',
  '--json',
  '--outputFile',
  report,
  ...process.argv.slice(2),
);
const results = existsSync(report)
  ? JSON.parse(readFileSync(report, 'utf8'))
  : { numPassedTests: 0, numFailedTests: 0 };
rmSync(scratch, { recursive: true });

const skipped = (results.testResults ?? [])
  .flatMap(({ assertionResults }) => assertionResults)
  .filter(({ status }) => status === 'pending');
if (skipped.length && !findCurrentNode()) {
  console.log('Skipped, since there is no Node 24 or later. CURRENT_NODE can name one.');
  for (const { fullName } of skipped) console.log(`  ${fullName}`);
}

// A suite that fails to load has no failed test, and must still count.
const failedTests = jestPassed ? 0 : Math.max(1, results.numFailedTests);
const failed = failedTests + checks.filter((passed) => !passed).length;
console.log(`${results.numPassedTests} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
