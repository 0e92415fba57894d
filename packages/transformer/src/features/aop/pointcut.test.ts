import fc from 'fast-check';
import { MalformedPointcut, parsePointcut } from './pointcut.js';

test('any text is a pointcut or a clear error', () => {
  const pieces = fc.constantFrom(
    'execution(',
    'within(',
    'component(',
    'a',
    '.',
    '*',
    ')',
    '(',
    '!',
    '&&',
    '||',
    ' ',
    '[',
    '{',
    '\\',
    '/',
    'x()',
  );
  const subject = { types: ['a'], method: 'a', isPublic: true, file: 'a/a', names: ['a'], annotations: [] };
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 14 }), (parts) => {
      try {
        return typeof parsePointcut(parts.join(''), () => undefined)(subject) === 'boolean';
      } catch (error) {
        return error instanceof MalformedPointcut;
      }
    }),
    { seed: 1, numRuns: 5000 },
  );
});
