import { isPossible } from '../model/condition.js';
import type { Problem } from '../model/problem.js';
import type { Plan } from '../resolve/plan.js';
import { accidentalMatch } from './accidental-match.js';
import { ambiguousProvider } from './ambiguous-provider.js';
import { asyncProvider } from './async-provider.js';
import { dependencyCycle } from './dependency-cycle.js';
import { duplicateName } from './duplicate-name.js';
import { endlessGeneric } from './endless-generic.js';
import { invalidFactory } from './invalid-factory.js';
import { invalidKey } from './invalid-key.js';
import { missingProvider } from './missing-provider.js';
import { notExported } from './not-exported.js';
import { scopeMismatch } from './scope-mismatch.js';
import { unknownName } from './unknown-name.js';
import { unreadableType } from './unreadable-type.js';

const RULES = [
  missingProvider,
  ambiguousProvider,
  unknownName,
  duplicateName,
  dependencyCycle,
  scopeMismatch,
  asyncProvider,
  invalidFactory,
  endlessGeneric,
  notExported,
  unreadableType,
  invalidKey,
  accidentalMatch,
];

/** What is wrong with a plan. A problem that no set of conditions can bring about is left out. */
export function check(plan: Plan): Problem[] {
  return RULES.flatMap((rule) => rule(plan)).filter(({ when = true }) => isPossible(when));
}
