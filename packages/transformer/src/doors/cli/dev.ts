import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SetupError } from '../../build/compilers/compiler.js';
import { watch } from '../../build/watch.js';
import { isError } from '../../model/problem.js';
import { sessionOf, show, type Command } from './command.js';

const ENTRIES = ['src/main.ts', 'src/index.ts', 'main.ts', 'index.ts'];
const REGISTER = pathToFileURL(join(__dirname, '../node/register.js')).href;
/** A little more than `closeOnSignals` takes by default. */
const PATIENCE = 30_000;

async function stop(app: ChildProcess | undefined): Promise<void> {
  if (!app || app.exitCode !== null || app.signalCode !== null) return;
  const timer = setTimeout(() => app.kill('SIGKILL'), PATIENCE);
  app.kill('SIGTERM');
  await once(app, 'exit');
  clearTimeout(timer);
}

function entryOf(given: string | undefined, directory: string): string {
  const entry = (given ? [resolve(given)] : ENTRIES.map((path) => join(directory, path))).find((path) =>
    existsSync(path),
  );
  if (entry) return entry;
  throw new SetupError(
    given ? `There is no ${given}.` : `There is none of ${ENTRIES.join(', ')}. Name the file to run.`,
  );
}

export const dev: Command = {
  usage: 'dev [entry]',
  summary: 'Runs the app from its sources, and starts it again on each change.',
  operands: [0, 1],
  run(call) {
    const session = sessionOf(call);
    const directory = dirname(session.configPath);
    const entry = entryOf(call.operands[0], directory);
    let app: ChildProcess | undefined;
    let isEnding = false;
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.on(signal, () => {
        isEnding = true;
        void stop(app).then(() => process.exit(0));
      });
    }
    return watch(session, {
      erases: true,
      more: readdirSync('.')
        .filter((name) => /^(\.env|application)([.-]|$)/.test(name) && !name.includes('schema'))
        .map((name) => resolve(name)),
      async onRound({ problems }, isCaused) {
        if (!isCaused) return;
        if (problems.some(isError)) return void show({ problems, text: 'prewire: waiting for a fix.', data: {} }, call);
        await stop(app);
        if (isEnding) return;
        const started = spawn(process.execPath, ['--import', REGISTER, entry], {
          stdio: 'inherit',
          env: { ...process.env, PREWIRE_TSCONFIG: session.configPath, PREWIRE_DEV: String(process.pid) },
        });
        started.on(
          'exit',
          (code) =>
            started.killed || console.error(`prewire: the app has ended with status ${code}. Waiting for a change.`),
        );
        app = started;
      },
    });
  },
};
