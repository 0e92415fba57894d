import { isError, problemWithPlace } from '../../model/problem.js';
import { Session } from '../../build/session.js';
import { findConfig } from '../../build/tsconfig.js';

/** The projects that this run has generated. Jest's workers inherit it. */
const DONE = 'PREWIRE_JEST_GENERATED';

export const isGeneratedFor = (rootDir: string): boolean => process.env[DONE]?.split('\n').includes(rootDir) ?? false;

/** Generates the files of the project in `rootDir`, and throws its wiring errors. */
export function generateFor(rootDir: string): void {
  const session = new Session(findConfig(undefined, rootDir));
  const errors = session.write().problems.filter(isError);
  session.close();
  if (errors.length) throw Object.assign(new Error(errors.map(problemWithPlace).join('\n')), { stack: '' });
  if (!isGeneratedFor(rootDir)) process.env[DONE] = `${process.env[DONE] ?? ''}\n${rootDir}`;
}
