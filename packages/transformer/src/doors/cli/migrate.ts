import { readConfig } from '../../build/tsconfig.js';
import { sessionOf, type Command } from './command.js';

export const migrate: Command = {
  usage: 'migrate [--dry-run]',
  summary: 'Rewrites a project from tsyringe, InversifyJS or NestJS providers.',
  options: { 'dry-run': { type: 'boolean', help: 'report, and write nothing' } },
  async run(call) {
    const { configPath, compiler } = sessionOf(call);
    // ts-morph takes long to load, and no other command needs it.
    const { planMigration } = await import('../../migrate/migrate.js');
    const {
      changed,
      manual: notes,
      ...counts
    } = planMigration(configPath, readConfig(compiler.ts, configPath).fileNames);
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
