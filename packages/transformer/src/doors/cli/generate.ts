import { spawn } from 'node:child_process';
import { SetupError } from '../../build/compilers/compiler.js';
import type { Written } from '../../build/session.js';
import { setUpProblems } from '../../build/toolchain.js';
import { watch } from '../../build/watch.js';
import { sessionOf, show, type Call, type Command, type Outcome } from './command.js';

function outcomeOf({ config, build, written, problems }: Written): Outcome {
  return {
    text: written.length ? `Wrote ${written.join(', ')}.` : 'The generated files are up to date.',
    data: { written },
    problems: [...problems, ...(build.hasDecorators ? setUpProblems(config, build.directory) : [])],
  };
}

/** Runs a command beside the watch, and ends with it. */
function beside(command: string): void {
  const child = spawn(command, { shell: true, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}

function keepCurrent(call: Call): Promise<never> {
  let command = call.flags.exec as string | undefined;
  /** The last round had nothing to report. */
  let quiet = false;
  return watch(sessionOf(call), {
    erases: false,
    onRound(result, isCaused) {
      if (result.written.length || (isCaused && (result.problems.length || !quiet))) show(outcomeOf(result), call);
      quiet = result.problems.length === 0;
      if (command) beside(command);
      command = undefined;
    },
  });
}

export const generate: Command = {
  usage: 'generate [--watch]',
  summary: 'Writes the generated files, for another tool to compile.',
  options: {
    watch: { type: 'boolean', short: 'w', help: 'keep them up to date' },
    exec: { type: 'string', help: 'with --watch: a command to run once they are there' },
  },
  run(call) {
    if (call.flags.watch) return keepCurrent(call);
    if (call.flags.exec) throw new SetupError('--exec needs --watch.');
    return outcomeOf(sessionOf(call).write());
  },
};
