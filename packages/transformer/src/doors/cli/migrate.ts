import { SetupError } from '../../build/compilers/compiler.js';
import { turnOn } from '../../build/plugin-entry.js';
import { planComments } from '../../migrate/comments/plan.js';
import { sessionOf, type Call, type Command, type Outcome } from './command.js';

function toComments(call: Call): Outcome {
  if (call.flags.to !== 'comments') throw new SetupError(`--to takes 'comments', and not '${call.flags.to}'.`);
  const session = sessionOf(call);
  const { markers, manual, changed } = planComments(session);
  const isDry = Boolean(call.flags['dry-run']);
  if (!isDry) {
    // The option comes first: with it, a project that is only half rewritten still builds.
    turnOn(session.config(), 'comments');
    for (const file of changed) file.save();
  }
  const lines = [
    ...manual.map(({ file, line, reason }) => `${file}:${line}: ${reason}`),
    `${isDry ? 'Would rewrite' : 'Rewrote'} ${markers} markers in ${changed.length} files.`,
  ];
  return { text: lines.join('\n'), data: { markers, manual, changed: changed.map(({ file }) => file) } };
}

export const migrate: Command = {
  usage: 'migrate [--to comments]',
  summary: 'Rewrites a project from tsyringe, InversifyJS or NestJS providers, or its markers as doc comments.',
  options: {
    'dry-run': { type: 'boolean', help: 'report, and write nothing' },
    to: { type: 'string', help: "'comments' rewrites Prewire's own decorators" },
  },
  async run(call) {
    if (call.flags.to !== undefined) return toComments(call);
    const { path, fileNames } = sessionOf(call).config();
    // ts-morph takes long to load, and no other command needs it.
    const { planMigration } = await import('../../migrate/migrate.js');
    const { changed, manual: notes, ...counts } = planMigration(path, fileNames);
    const isDry = Boolean(call.flags['dry-run']);
    if (!isDry) for (const file of changed) file.save();
    const manual = notes.map(({ file, line, newLine, reason }) => ({ file, line: isDry ? line : newLine, reason }));
    const { components, injectionPoints: points, bindings } = counts;
    const share = ({ converted, total }: typeof points): string => `${converted} of ${total}`;
    const tally = `${components} components, ${share(points)} injection points, ${share(bindings)} bindings`;
    const lines = [
      ...(isDry ? changed.map(({ file }) => `would change ${file}`) : []),
      ...manual.map(({ file, line, reason }) => `${file}:${line}: ${reason}`),
      `${isDry ? 'Would change' : 'Changed'} ${changed.length} files: ${tally}.`,
      ...(manual.length ? [`${manual.length} places, listed above, are left to do by hand.`] : []),
    ];
    return { text: lines.join('\n'), data: { ...counts, changed: changed.map(({ file }) => file), manual } };
  },
};
