import type { Condition } from './condition.js';
import type { Place } from './model.js';
import { nameOfId } from './type-ref.js';

/** Every built-in error id. Its place in the list gives its diagnostic code, so new ones go at the end. */
export const PROBLEM_IDS = [
  'missing-provider',
  'ambiguous-provider',
  'dependency-cycle',
  'scope-mismatch',
  'duplicate-name',
  'unknown-name',
  'not-exported',
  'invalid-marker',
  'invalid-option',
  'async-provider',
  'invalid-factory',
  'endless-generic',
  'invalid-index',
  'unwritable-output',
  'extension-failed',
  'invalid-value',
  'invalid-profile',
  'invalid-listener',
  'invalid-messages',
  'invalid-pointcut',
  'invalid-mapper',
  'duplicate-route',
  'invalid-route',
  'unreadable-type',
  'internal-error',
  'accidental-match',
  'invalid-key',
  'duplicate-library',
  'broken-setup',
] as const;

/** A build error or warning. */
export interface Problem {
  readonly id: (typeof PROBLEM_IDS)[number] | (string & {});
  /** What is wrong, as a sentence that starts in lower case. */
  readonly message: string;
  /** Further lines: who needs it, the candidates, and the fix. */
  readonly details?: readonly string[];
  readonly place?: Place | undefined;
  readonly warning?: boolean;
  /** It is only a problem under this condition. */
  readonly when?: Condition;
  /** TypeScript reports the cause itself, so a door that shows TypeScript's errors leaves this one out. */
  readonly echo?: boolean;
}

/** Takes a problem that has been found. */
export type Report = (problem: Problem) => void;

/** An error at a place: what is wrong, and how to fix it. */
export function problemAt(id: Problem['id'], place: Place, message: string, fix: string): Problem {
  return { id, place, message, details: [fix] };
}

export const asWarning = (problem: Problem): Problem => ({ ...problem, warning: true });

export const isError = ({ warning }: Problem): boolean => !warning;

export function notExportedProblem(id: string, place: Place): Problem {
  const name = nameOfId(id);
  const message = `${name} is not exported, so generated code cannot import it.`;
  return problemAt('not-exported', place, message, `Export ${name} from its file.`);
}

/** An exception in Prewire itself. `doing` is a phrase such as `reading Shop`. */
export function internalError(doing: string, error: unknown): Problem {
  const [, frame = ''] = /^\s*(at .*)/m.exec((error as Error)?.stack ?? '') ?? [];
  return {
    id: 'internal-error',
    message: `Prewire failed while ${doing}: ${String(error).split('\n')[0]}`,
    details: [
      frame.replace(/(\(|at )[^(]*[\\/](?=(dist|src|lib)[\\/])/, '$1'),
      'This is a fault in Prewire. Please report it, with that code.',
    ].filter(Boolean),
  };
}

/** Where the manual, which comes with the package, shows a problem and its fix. An extension's own ids are not there. */
export const sectionOf = (id: Problem['id']): string | undefined =>
  (PROBLEM_IDS as readonly string[]).includes(id) ? `@prewire/transformer/docs/errors.md#${id}` : undefined;

export function problemText({ id, message, details = [] }: Problem): string {
  const section = sectionOf(id);
  return [`prewire(${id}): ${message}`, ...details, ...(section ? [`See ${section}`] : [])].join('\n  ');
}

/** For a place that the compiler cannot point to, such as one in a library. */
export function withPlaceInText(problem: Problem): Problem {
  const { place, details = [] } = problem;
  return place ? { ...problem, details: [...details, `at ${place.file}:${place.line}`] } : problem;
}

export function problemWithPlace(problem: Problem): string {
  const { place } = problem;
  return (place ? `${place.file}:${place.line}:${place.column} - ` : '') + problemText(problem);
}

export function problemCode({ id }: Problem): number {
  return 770_001 + (PROBLEM_IDS as readonly string[]).indexOf(id);
}
