import { run } from './run.mjs';

const ready =
  run('npx', '--yes', 'pnpm@10.34.10', 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false') &&
  run('node', 'scripts/build.mjs');
process.exitCode = ready ? 0 : 1;
