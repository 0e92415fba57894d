import { slashes } from '../../read/paths.js';
import type { Session } from '../../build/session.js';
import { SetupError } from '../../build/tsconfig.js';
import { sessionOf, show, type Call, type Command, type Outcome } from './command.js';

function outcomeOf({ written, problems }: ReturnType<Session['write']>): Outcome {
  return {
    text: written.length ? `Wrote ${written.join(', ')}.` : 'The generated files are up to date.',
    data: { written },
    problems,
  };
}

async function watch(session: Session, call: Call): Promise<never> {
  const { watch: watchPaths } = await import('chokidar');
  let outputs: string[] = [];
  let timer: NodeJS.Timeout | undefined;
  const isIgnored = (path: string): boolean =>
    outputs.some((output) => slashes(path) === output) || /(^|[\\/])(node_modules|\.git)$|\.tmp$/.test(path);
  const watcher = watchPaths([session.configPath], { ignoreInitial: true, ignored: isIgnored });
  const watching = new Set<string>();
  /** The last round had nothing to report. */
  let quiet = false;
  const round = (): void => {
    try {
      const result = session.write();
      const { files, folders } = session.watched(result.build);
      const { outDir, declarationDir } = session.last!.config.options;
      outputs = [
        ...result.build.files.map(({ path }) => `${result.build.directory}/${path}`),
        outDir ?? '',
        declarationDir ?? '',
      ];
      const fresh = [
        ...folders,
        ...files.filter((file) => !folders.some((folder) => file.startsWith(`${folder}/`))),
      ].filter((path) => !watching.has(path));
      for (const path of fresh) watching.add(path);
      watcher.add(fresh);
      // What changes while new watchers are being set up would be missed, so one more round follows.
      if (fresh.length) timer = setTimeout(round, 1000);
      if (result.written.length || result.problems.length || !quiet) show(outcomeOf(result), call);
      quiet = result.problems.length === 0;
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      console.error(`prewire: ${error.message}`);
      quiet = false;
    }
  };

  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(round, 50);
  });
  round();
  return new Promise<never>((_, reject) => watcher.on('error', reject));
}

export const generate: Command = {
  usage: 'generate [--watch]',
  summary: 'Writes the generated files, with no patched compiler.',
  options: { watch: { type: 'boolean', short: 'w', help: 'keep them up to date' } },
  run: (call) => (call.flags.watch ? watch(sessionOf(call), call) : outcomeOf(sessionOf(call).write())),
};
