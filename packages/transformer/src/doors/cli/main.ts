import { parseArgs } from 'node:util';
import { problemWithPlace } from '../../model/problem.js';
import { Session } from '../session.js';
import { findConfig } from '../tsconfig.js';

export async function main(argv: string[]): Promise<number> {
  const { values } = parseArgs({
    args: argv,
    allowPositionals: true,
    options: { project: { type: 'string', short: 'p' } },
  });
  const { problems } = new Session(findConfig(values.project)).write();
  for (const problem of problems) console.error(problemWithPlace(problem));
  return problems.some(({ warning }) => !warning) ? 1 : 0;
}
