import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { suggest } from '../../model/spelling.js';
import { readText } from '../../build/disk.js';
import { SetupError } from '../../build/compilers/compiler.js';
import { show, type Command } from './command.js';

/** Each is loaded when it is used, since a build should not wait for the others. */
const COMMANDS = ['init', 'build', 'dev', 'generate', 'check', 'why', 'graph', 'config', 'migrate'];
const commandNamed = (name: string): Command =>
  (createRequire(__filename)(`./${name}.js`) as Record<string, Command>)[name]!;

const COMMON = {
  project: { type: 'string', short: 'p', help: 'the tsconfig.json, or its folder; the default is the nearest' },
  json: { type: 'boolean', help: 'print the result as JSON' },
  help: { type: 'boolean', short: 'h', help: 'show this help' },
  version: { type: 'boolean', short: 'v', help: 'show the version' },
} as const;

function help(command: Command | undefined): string {
  const table = (rows: readonly (readonly [string, string])[]): string =>
    rows.map(([left, right]) => `  ${left.padEnd(26)}${right}`).join('\n');
  const options = Object.entries<NonNullable<Command['options']>[string]>({ ...command?.options, ...COMMON });
  return [
    command
      ? `Usage: prewire ${command.usage}\n\n${command.summary}`
      : `Usage: prewire <command>\n\n${table(COMMANDS.map(commandNamed).map(({ usage, summary }) => [usage, summary]))}`,
    table(
      options.map(([name, { short, type, help: text }]) => [
        `${short ? `-${short}, ` : ''}--${name}${type === 'string' ? ' <…>' : ''}`,
        text,
      ]),
    ),
    'Exit code: 0 if all is well, 1 for wiring errors or outdated files, 2 if the command could not run.\nThat of `build` is the one that tsc would give.',
  ].join('\n\n');
}

function version(): string {
  return (JSON.parse(readText(join(__dirname, '../../../package.json'))!) as { version: string }).version;
}

function commandIn(args: string[]): Command | undefined {
  const [name] = parseArgs({ args, options: COMMON, strict: false }).positionals;
  if (name === undefined) return undefined;
  if (COMMANDS.includes(name)) return commandNamed(name);
  throw new SetupError(`There is no command '${name}'. ${suggest(name, COMMANDS)}`);
}

async function run(args: string[]): Promise<number> {
  const command = commandIn(args);
  const options = { ...command?.options, ...COMMON };
  const { values: flags, positionals } = parseArgs({ args, options, allowPositionals: true });
  const asksAbout = flags.version || flags.help;
  if (asksAbout || !command) {
    console.log(flags.version ? version() : help(command));
    return asksAbout ? 0 : 2;
  }
  const call = { flags, operands: positionals.slice(1) };
  if (!(command.operands ?? [0]).includes(call.operands.length)) {
    throw new SetupError(`Usage: prewire ${command.usage}`);
  }
  return show(await command.run(call), call);
}

/** Runs the `prewire` command, and gives its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  try {
    return await run([...argv]);
  } catch (error) {
    // What has a code comes from the arguments or the file system. Anything else is a bug, and keeps its stack.
    if (!(error instanceof SetupError) && typeof (error as { code?: unknown }).code !== 'string') throw error;
    if (argv.includes('--json')) console.log(JSON.stringify({ ok: false, error: (error as Error).message }));
    else console.error(`prewire: ${(error as Error).message}`);
    return 2;
  }
}
