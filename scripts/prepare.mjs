import { run } from './run.mjs';

// npm runs this when the repository is installed from a git URL. pnpm runs it during set-up, which builds anyway.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) process.exitCode = run('node', 'scripts/build.mjs') ? 0 : 1;
