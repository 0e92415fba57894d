import fc from 'fast-check';
import { holesIn, splitStatement } from './statement.js';

const textOf = (pieces) =>
  pieces
    .map((piece) => {
      if (piece.kind === 'clause') return `{${textOf(piece.pieces)}}`;
      return piece.kind === 'hole' ? `:${piece.path.join('.')}` : piece.kind ? textOf(piece.pieces) : piece;
    })
    .join('');

test.each([
  ['select :a order by :b :c, t.:d desc nulls last limit :e', 'value order order order value'],
  ['select 1 order by abs(x - :a), y + :b, case when z then :c end :d', 'value value value order'],
  ['select 1 where :a is null or x + :b is null { order by :c }', 'test value order'],
])('the parameters of %s', (text, roles) => {
  expect(
    holesIn(splitStatement(text).pieces)
      .map(({ role }) => role)
      .join(' '),
  ).toBe(roles);
});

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
    '{',
    '}',
    ' values',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 14 }), (all) => {
      const split = splitStatement(all.join(''));
      return 'fault' in split || textOf(split.pieces) === all.join('');
    }),
    { seed: 1, numRuns: 5000 },
  );
});
