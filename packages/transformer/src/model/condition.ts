/** A test of something that is only known at start, such as a profile or a setting. */
export interface Test {
  readonly kind: 'test';
  readonly variable: string;
  /** Without it, the test is for any value but `'false'`. */
  readonly equals?: string;
  /** How the user wrote the variable. */
  readonly spelling?: string;
}

/** When a component exists, or when a dependency resolves one way. */
export type Condition =
  | boolean
  | Test
  | { readonly kind: 'not'; readonly of: Condition }
  | {
      readonly kind: 'all' | 'any';
      readonly of: readonly Condition[];
      /** Set where the whole says just that at least two of these hold, which is shorter to write. */
      readonly twoOf?: readonly Condition[];
    };

/** Values for some variables. `null` means that one is not set. */
export type Assignment = ReadonlyMap<string, string | null>;

/** Stands for a value that no test mentions. */
export const OTHER_VALUE = '\0other';

export function not(condition: Condition): Condition {
  if (typeof condition === 'boolean') return !condition;
  return condition.kind === 'not' ? condition.of : { kind: 'not', of: condition };
}

export const all = (conditions: readonly Condition[]): Condition => combine('all', conditions);
export const any = (conditions: readonly Condition[]): Condition => combine('any', conditions);

/** Holds where at least two of some conditions do. Halving keeps it short, where naming each pair would not. */
export function twoOf(conditions: readonly Condition[]): Condition {
  if (conditions.filter((condition) => condition === true).length > 1) return true;
  if (conditions.length < 2) return false;
  const [left, right] = [conditions.slice(0, conditions.length >> 1), conditions.slice(conditions.length >> 1)];
  const whole = any([twoOf(left), all([any(left), any(right)]), twoOf(right)]);
  return conditions.length > 3 && typeof whole === 'object' && whole.kind === 'any'
    ? { ...whole, twoOf: conditions }
    : whole;
}

function combine(kind: 'all' | 'any', conditions: readonly Condition[]): Condition {
  const decisive = kind === 'any';
  const of = new Set<Condition>();
  for (const condition of conditions) {
    if (condition === decisive) return decisive;
    if (typeof condition === 'boolean') continue;
    for (const part of condition.kind === kind && !condition.twoOf ? condition.of : [condition]) of.add(part);
  }
  return of.size > 1 ? { kind, of: [...of] } : ([...of][0] ?? !decisive);
}

/** Fills in the variables that `valueOf` knows, and simplifies. */
export function assume(condition: Condition, valueOf: (variable: string) => string | null | undefined): Condition {
  if (typeof condition === 'boolean') return condition;
  switch (condition.kind) {
    case 'test': {
      const value = valueOf(condition.variable);
      if (value === undefined) return condition;
      return condition.equals === undefined ? value !== null && value !== 'false' : value === condition.equals;
    }
    case 'not':
      return not(assume(condition.of, valueOf));
    default:
      return combine(
        condition.kind,
        condition.of.map((part) => assume(part, valueOf)),
      );
  }
}

export function testsIn(condition: Condition): Test[] {
  if (typeof condition === 'boolean') return [];
  if (condition.kind === 'test') return [condition];
  return condition.kind === 'not' ? testsIn(condition.of) : condition.of.flatMap(testsIn);
}

/** The values of a variable that the tests can tell apart. */
export function valuesOf(variable: string, tests: readonly Test[]): (string | null)[] {
  const own = tests.filter((test) => test.variable === variable);
  return [null, ...new Set(own.map((test) => test.equals ?? OTHER_VALUE))];
}

/**
 * Finds values under which a condition holds. Parts that share no variable are solved apart, so the cost does not
 * multiply with the number of independent conditions.
 */
export function solve(condition: Condition): Assignment | undefined {
  if (typeof condition === 'boolean') return condition ? new Map() : undefined;
  if (condition.kind === 'not' && typeof condition.of !== 'boolean' && condition.of.kind !== 'test') {
    const inner = condition.of;
    if (inner.kind !== 'not') return solve(combine(inner.kind === 'all' ? 'any' : 'all', inner.of.map(not)));
  }
  if (condition.kind === 'any') {
    for (const part of condition.of) {
      const found = solve(part);
      if (found) return found;
    }
    return undefined;
  }
  const parts = condition.kind === 'all' ? independentParts(condition.of.flatMap(conjuncts)) : [condition];
  const found = new Map<string, string | null>();
  for (const part of parts) {
    const values = branch(part);
    if (!values) return undefined;
    values.forEach((value, variable) => found.set(variable, value));
  }
  return found;
}

function conjuncts(condition: Condition): Condition[] {
  if (typeof condition === 'boolean') return [condition];
  if (condition.kind === 'all') return condition.of.flatMap(conjuncts);
  if (condition.kind !== 'not' || typeof condition.of === 'boolean' || condition.of.kind !== 'any') return [condition];
  return condition.of.of.map(not).flatMap(conjuncts);
}

function independentParts(conditions: readonly Condition[]): Condition[] {
  let groups: { variables: Set<string>; conditions: Condition[] }[] = [];
  for (const condition of conditions) {
    const variables = testsIn(condition).map((test) => test.variable);
    const touched = groups.filter((group) => variables.some((variable) => group.variables.has(variable)));
    groups = groups.filter((group) => !touched.includes(group));
    groups.push({
      variables: new Set([...variables, ...touched.flatMap((group) => [...group.variables])]),
      conditions: [...touched.flatMap((group) => group.conditions), condition],
    });
  }
  return groups.map((group) => all(group.conditions));
}

function branch(condition: Condition): Assignment | undefined {
  const tests = testsIn(condition);
  if (!tests[0]) return solve(condition);
  const { variable } = tests[0];
  for (const value of valuesOf(variable, tests)) {
    const rest = solve(assume(condition, (name) => (name === variable ? value : undefined)));
    if (rest) return new Map([[variable, value], ...rest]);
  }
  return undefined;
}

export const isPossible = (condition: Condition): boolean => solve(condition) !== undefined;
