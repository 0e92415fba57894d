import { problemWithPlace, type Problem } from '../model/problem.js';
import { quote, tall } from './text.js';

const MAX_ERRORS = 50;

/** The statement that reports a failed build. */
export function writeFailure(errors: readonly Problem[]): string {
  const lines = errors.slice(0, MAX_ERRORS).flatMap((error) => problemWithPlace(error).split('\n'));
  return `throw new Error(${tall('[', ['The Prewire build failed:', ...lines].map(quote), ']')}.join('\\n'));`;
}
