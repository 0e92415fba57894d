import { all, any, not, type Condition } from '../../extension/index.js';

export const PROFILE = 'profile:';
const MAX_NESTING = 32;

class Malformed extends Error {}

/** Parses `cloud & (eu | !us)`, or says what is wrong with it. */
export function parseProfiles(expression: string): { condition: Condition } | { fault: string } {
  const tokens = expression.match(/[\p{L}\p{N}_.-]+|\S/gu) ?? [];
  let position = 0;
  const fail = (reason: string): never => {
    throw new Malformed(reason);
  };
  const operand = (depth: number): Condition => {
    const token = tokens[position++] ?? fail('it ends where a profile is expected');
    if (depth > MAX_NESTING) fail(`it nests more than ${MAX_NESTING} levels deep`);
    if (token === '!') return not(operand(depth + 1));
    if (/^[\p{L}\p{N}_.-]/u.test(token)) return { kind: 'test', variable: PROFILE + token };
    if (token !== '(') fail(`'${token}' stands where a profile is expected`);
    const inner = sequence(depth + 1);
    return tokens[position++] === ')' ? inner : fail("a '(' is not closed");
  };
  const sequence = (depth: number): Condition => {
    const operands = [operand(depth)];
    const operator = tokens[position];
    while (tokens[position] === '&' || tokens[position] === '|') {
      if (tokens[position++] !== operator) fail("it mixes '&' and '|' without parentheses");
      operands.push(operand(depth));
    }
    return operator === '|' ? any(operands) : all(operands);
  };
  try {
    const condition = sequence(0);
    return position < tokens.length
      ? { fault: `'${tokens[position]}' stands where '&' or '|' is expected` }
      : { condition };
  } catch (error) {
    if (error instanceof Malformed) return { fault: error.message };
    throw error;
  }
}
