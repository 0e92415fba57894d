import fc from 'fast-check';
import { splitStatement } from './statement.js';

test('splitting a statement loses none of its text', () => {
  const pieces = fc.constantFrom(
    ':a',
    '::',
    ':',
    "'",
    '"',
    '--',
    '\n',
    '/*',
    '*/',
    '$$',
    "E'",
    '\\',
    ' ',
    '(',
    ')',
    'x',
    '.',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 14 }), (all) => {
      const split = splitStatement(all.join(''));
      return (
        'fault' in split ||
        split.parts.reduce((text, part, index) => `${text}:${split.parameters[index - 1].path.join('.')}${part}`) ===
          all.join('')
      );
    }),
    { seed: 1, numRuns: 5000 },
  );
});
