import { isError } from '../../model/problem.js';
import { outdated } from '../../build/output.js';
import { setUpProblems } from '../../build/toolchain.js';
import { sessionOf, type Command } from './command.js';

export const check: Command = {
  usage: 'check',
  summary: 'Fails on wiring errors or outdated generated files. Writes nothing.',
  run(call) {
    const session = sessionOf(call);
    const config = session.config();
    const { directory, files, problems: found, hasDecorators } = session.build(config);
    const problems = [...found, ...(hasDecorators ? setUpProblems(config, directory) : [])];
    const hasErrors = problems.some(isError);
    const stale = hasErrors ? [] : outdated(directory, files).map(({ path }) => path);
    const verdict = stale.length
      ? `Out of date: ${stale.join(', ')}. Run \`prewire generate\`.`
      : 'The wiring is sound and up to date.';
    return { text: hasErrors ? '' : verdict, data: { outdated: stale }, problems, failed: stale.length > 0 };
  },
};
