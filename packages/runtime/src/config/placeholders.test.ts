import fc from 'fast-check';
import { readSettings } from '@prewire/runtime/settings';

function read(config) {
  const settings = readSettings({ options: { config } }, []);
  const value = settings.read('value', 'string', { for: 'test' });
  settings.verify();
  return value;
}

const KNOWN = { a: 'one', b: 'x:${a}', empty: '', key: 'a' };

/** A text, and what it expands to. */
const { template } = fc.letrec((tie) => ({
  template: fc
    .array(fc.oneof({ maxDepth: 4 }, tie('simple'), tie('defaulted')), { maxLength: 3 })
    .map((parts) => [0, 1].map((side) => parts.map((part) => part[side]).join(''))),
  simple: fc.constantFrom(
    ...['text', ':', '{}', '$ ', '$&', '"\'`', '\n'].map((text) => [text, text]),
    ['${a}', 'one'],
    ['${ b }', 'x:one'],
    ['${empty:unused}', ''],
    ['${${key}}', 'one'],
    ['\\${a}', '${a}'],
  ),
  defaulted: fc
    .tuple(fc.boolean(), tie('template'))
    .map(([isSet, [text, result]]) => (isSet ? [`\${a:${text}}`, 'one'] : [`\${unset:${text}}`, result])),
}));

test('placeholders, defaults and escapes expand as they read', () => {
  fc.assert(
    fc.property(template, ([value, expected]) => {
      expect(read({ ...KNOWN, value })).toBe(expected);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('any values give a text, or an error that names the key and the cause', () => {
  const pieces = '${ ${a} ${b} ${value} } { $ : \\ a b . [ ] 0 __proto__ constructor'.split(' ');
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((some) => some.join(''));
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.record({ value: text, a: text, b: text }), (config) => {
      let outcome;
      try {
        outcome = typeof read(config);
      } catch ({ message }) {
        outcome = /\bvalue\b.*(form a cycle|has no value)/.exec(message)?.[1] ?? message;
      }
      outcomes.add(outcome);
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect([...outcomes].sort()).toEqual(['form a cycle', 'has no value', 'string']);
});
