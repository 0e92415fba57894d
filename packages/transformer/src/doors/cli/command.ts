import { styleText, type ParseArgsConfig } from 'node:util';
import { problemText, sectionOf, type Problem } from '../../model/problem.js';
import { suggest } from '../../model/spelling.js';
import type { Planned } from '../../build/containers.js';
import type { Build } from '../../build/generate.js';
import { Session } from '../../build/session.js';
import { SetupError } from '../../build/compilers/compiler.js';
import { findConfig } from '../../build/tsconfig.js';

/** What a command was called with. */
export interface Call {
  readonly operands: readonly string[];
  readonly flags: Readonly<Record<string, string | boolean | undefined>>;
}

/** What a command has to say: `text` for people, and `data` under `--json`. Errors among `problems` fail it. */
export interface Outcome {
  readonly text: string;
  readonly data: object;
  readonly problems?: readonly Problem[];
  readonly failed?: boolean;
  /** The exit code, if it is not to be 0 or 1. */
  readonly status?: number;
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  /** How many operands it may take. */
  readonly operands?: readonly number[];
  readonly options?: Readonly<
    Record<string, NonNullable<ParseArgsConfig['options']>[string] & { readonly help: string }>
  >;
  run(call: Call): Outcome | Promise<Outcome>;
}

export const configOf = ({ flags }: Call): string => findConfig(flags.project as string | undefined);
export const sessionOf = (call: Call): Session => new Session(configOf(call));

export const CONTAINER_OPTION = {
  container: { type: 'string', help: 'which of several containers; the default is the first' },
} as const;

export function containerOf({ containers }: Build, { flags: { container: name } }: Call): Planned {
  const found = name === undefined ? containers[0] : containers.find(({ layout }) => layout.name === name);
  if (found) return found;
  if (name === undefined) throw new SetupError('This project is a library, and has no container.');
  const names = containers.map(({ layout }) => layout.name);
  throw new SetupError(`There is no container '${name}'. ${suggest(String(name), names)}`);
}

function paint(style: 'red' | 'yellow' | 'cyan', text: string): string {
  return process.stderr.isTTY && process.stderr.hasColors() ? styleText(style, text, { validateStream: false }) : text;
}

/** Prints an outcome, and gives the exit code. */
export function show({ text, data, problems = [], failed = false, status }: Outcome, { flags }: Call): number {
  const ok = !failed && problems.every(({ warning }) => warning);
  if (flags.json) {
    const listed = problems.map(({ id, message, details = [], place, warning }) => ({
      id,
      severity: warning ? 'warning' : 'error',
      message,
      details,
      manual: sectionOf(id),
      file: place?.file,
      line: place?.line,
      column: place?.column,
    }));
    console.log(JSON.stringify({ ok, ...data, problems: listed }));
  } else {
    for (const problem of problems) {
      const { place, warning } = problem;
      const where = place ? `${paint('cyan', `${place.file}:${place.line}:${place.column}`)} - ` : '';
      console.error(
        `${where}${warning ? paint('yellow', 'warning') : paint('red', 'error')} ${problemText(problem)}\n`,
      );
    }
    if (text) console.log(text);
  }
  return status ?? (ok ? 0 : 1);
}
