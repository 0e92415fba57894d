import type { Verdict } from '../../build/compilers/compiler.js';
import { versionIn } from '../../build/compilers/find.js';
import { Session, type Written } from '../../build/session.js';
import { isError } from '../../model/problem.js';
import { configOf, show, type Call, type Command, type Outcome } from './command.js';

function compile(
  { compiler }: Session,
  { config, edited, erased, sources, problems }: Written,
  { flags }: Call,
): Verdict {
  const withArguments = [...sources].filter(([, source]) => source.erased?.hasArguments).map(([path]) => path);
  const pretty =
    !flags.json && Boolean(flags.pretty ?? config.options.pretty ?? (process.stdout.isTTY && !process.env.NO_COLOR));
  return compiler.compile({
    config,
    edited,
    erased,
    withArguments,
    pretty,
    isRepeated: Boolean(flags.watch),
    errors: problems.filter(isError),
  });
}

function outcomeOf(session: Session, result: Written, call: Call): Outcome {
  const { text, status } = compile(session, result, call);
  const problems = result.problems.filter((problem) => call.flags.json || !isError(problem));
  return {
    text,
    status,
    problems,
    failed: status !== 0,
    data: { written: result.written, cached: result.isCached, output: text },
  };
}

export const build: Command = {
  usage: 'build [--watch]',
  summary: 'Generates, checks and emits as tsc does, with the markers erased.',
  options: {
    watch: { type: 'boolean', short: 'w', help: 'build again on each change' },
    noEmit: { type: 'boolean', help: 'emit no JavaScript' },
    pretty: { type: 'boolean', help: 'show errors in colour, with their lines' },
  },
  async run(call) {
    const session = new Session(configOf(call), call.flags.noEmit ? { noEmit: true } : {});
    const { kind, version } = session.compiler;
    if (kind === 'bundled') {
      const own = versionIn(session.configPath);
      console.error(
        `prewire: building with its own TypeScript ${version}, since ${own ? `it cannot use ${own}` : 'the project has none'}. Install 5.9, 6, or 7.1 or later.`,
      );
    }
    const erases = kind === 'native';
    if (!call.flags.watch) return outcomeOf(session, session.write(erases), call);
    const { watch } = await import('../../build/watch.js');
    return watch(session, {
      erases,
      onRound(result, isCaused) {
        if (!isCaused) return false;
        const outcome = outcomeOf(session, result, call);
        show(
          {
            ...outcome,
            text: `${outcome.text}\n${outcome.failed ? 'The build has errors' : 'Built'}. Watching for changes.`.trimStart(),
          },
          call,
        );
        return !outcome.failed;
      },
    });
  },
};
