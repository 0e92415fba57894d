import fc from 'fast-check';
import { assume } from '../../model/condition.js';
import { parseProfiles, PROFILE } from './profile-expression.js';

const NAMES = ['dev', 'eu-1', 'größe', 'v1.2'];

/** An expression, with a function that says whether it holds. */
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof({ maxDepth: 4 }, tie('name'), tie('negation'), tie('group')),
  name: fc.constantFrom(...NAMES).map((name) => ({ text: name, holds: (active) => active.includes(name) })),
  negation: tie('expression').map(({ text, holds }) => ({ text: `!${text}`, holds: (active) => !holds(active) })),
  group: fc
    .tuple(fc.constantFrom('&', ' & ', '|', '\t|\n'), fc.array(tie('expression'), { minLength: 1, maxLength: 3 }))
    .map(([operator, parts]) => ({
      text: `(${parts.map(({ text }) => text).join(operator)})`,
      holds: (active) => parts[operator.includes('&') ? 'every' : 'some'](({ holds }) => holds(active)),
    })),
}));

test('an expression holds for just the profiles that it describes', () => {
  fc.assert(
    fc.property(expression, fc.subarray(NAMES), ({ text, holds }, active) => {
      const valueOf = (variable) => (active.includes(variable.slice(PROFILE.length)) ? 'true' : null);
      expect(assume(parseProfiles(text).condition, valueOf)).toBe(holds(active));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('any text gives a condition or says what is wrong', () => {
  const piece = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...'a b ! & | ( ) , * "'.split(' '), ' ', '\n') },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const { condition, fault } = parseProfiles(pieces.join(''));
      outcomes.add(fault === undefined);
      if (fault === undefined) expect(condition).toHaveProperty('kind');
      else expect(fault).toMatch(/is expected$|is not closed$|without parentheses$/);
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(outcomes.size).toBe(2);
});

test('nesting ends at 32 levels, and length does not', () => {
  expect(parseProfiles(`${'('.repeat(32)}a${')'.repeat(32)}`)).toHaveProperty('condition');
  for (const opening of ['('.repeat(33), '('.repeat(100_000), '!'.repeat(100_000)]) {
    expect(parseProfiles(`${opening}a`)).toEqual({ fault: 'it nests more than 32 levels deep' });
  }
  expect(parseProfiles(Array(200_000).fill('a').join('|'))).toHaveProperty('condition');
});
