import { existsSync, readFileSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import { SetupError } from '../../build/compilers/compiler.js';
import { openText, writeWhole } from '../../build/disk.js';
import { installed, packageRootOf } from '../../build/packages.js';
import { turnOn } from '../../build/plugin-entry.js';
import { planComments } from '../../migrate/comments/plan.js';
import { RUNTIME } from '../../model/type-ref.js';
import { sessionOf, type Call, type Command, type Outcome } from './command.js';
import { init, install } from './init.js';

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

async function fromContainer(call: Call): Promise<Outcome> {
  const isDry = Boolean(call.flags['dry-run']);
  const session = sessionOf(call);
  const config = session.config();
  const directory = posix.dirname(config.path);
  if (!installed(RUNTIME, directory)) {
    const left = install(packageRootOf(directory) ?? directory, [], !isDry && !call.flags['no-install']);
    if (!installed(RUNTIME, directory)) {
      throw new SetupError(
        `migrate checks its result against ${RUNTIME}. Install that first: ${left[0] ?? 'npm install'}`,
      );
    }
  }
  // ts-morph takes long to load, and no other command needs it.
  const [{ planMigration }, { diffOf, listed }] = await Promise.all([
    import('../../migrate/migrate.js'),
    import('../../migrate/report.js'),
  ]);
  const migration = planMigration(session.compiler, config);
  const { from, failure, changes, components, bindings, injectionPoints } = migration;
  const manual = listed(migration, directory, !isDry);
  const changed = [...changes.keys()].map((path) => posix.relative(directory, path)).sort();
  const diff = isDry ? diffOf(migration, directory) : '';
  const data = {
    components,
    injectionPoints,
    bindings,
    changed,
    manual,
    ...(isDry && { diff }),
    ...(failure && { failure }),
  };
  if (failure) return { data, failed: true, text: `Nothing was changed, because ${failure}.` };
  if (!from) {
    return {
      data,
      text: 'The project imports none of InversifyJS, tsyringe, TypeDI and NestJS, so there is nothing to move.',
    };
  }
  const setUp = isDry || changes.size === 0 ? undefined : await apply(call, changes);
  const share = ({ converted, total }: typeof bindings): string => `${converted} of ${total}`;
  const lines = [
    diff.trimEnd(),
    ...manual.map(({ file, line, reason }) => `${file}:${line}: ${reason}`),
    setUp?.text,
    `${isDry ? 'Would change' : 'Changed'} ${changed.length} files. Moved from ${from}: ${share(bindings)} bindings, ${share(injectionPoints)} injection points.`,
    manual.length ? `What is listed above goes on working with ${from}.` : '',
  ];
  return { data, text: lines.filter(Boolean).join('\n'), problems: setUp?.problems ?? [] };
}

/** Writes all the changes or none, sets the project up, and generates its container. */
async function apply(
  call: Call,
  changes: ReadonlyMap<string, string | undefined>,
): Promise<Pick<Outcome, 'text' | 'problems'>> {
  const done = new Map<string, Buffer | undefined>();
  try {
    for (const [path, text] of changes) {
      const [old, bytes] = [openText(path), existsSync(path) ? readFileSync(path) : undefined];
      if (text === undefined) rmSync(path);
      else if (old) old.save(text);
      else writeWhole(path, text);
      done.set(path, bytes);
    }
  } catch (error) {
    for (const [path, bytes] of done) {
      if (bytes) writeWhole(path, bytes);
      else rmSync(path);
    }
    throw new SetupError(`Nothing was changed, because a file could not be written: ${(error as Error).message}`);
  }
  const session = sessionOf(call);
  const { problems } = session.write();
  session.close();
  return { text: (await init.run(call)).text, problems };
}

export const migrate: Command = {
  usage: 'migrate [--to comments]',
  summary: 'Moves a project from InversifyJS, tsyringe, TypeDI or NestJS, or rewrites its markers as doc comments.',
  options: {
    'dry-run': { type: 'boolean', help: 'show the changes, and write nothing' },
    'no-install': { type: 'boolean', help: 'change the files, and install nothing' },
    to: { type: 'string', help: "'comments' rewrites Prewire's own decorators" },
  },
  run: (call) => (call.flags.to === undefined ? fromContainer(call) : toComments(call)),
};
