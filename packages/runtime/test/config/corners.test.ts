import dotenv from 'dotenv';
import fc from 'fast-check';
import { from, read } from './settings.js';

const record = { record: 'string' };

test('a .env file that is read at all is read as dotenv reads it', () => {
  const value = fc.array(fc.constantFrom('a', ' ', '#', '"', "'", '`', '\\', 'n', '=', ' #', 'é'), { maxLength: 6 });
  let compared = 0;
  const compare = (prefix, parts) => {
    const text = `${prefix}CORNER_ONE=${parts.join('')}\n`;
    let own;
    try {
      own = read(from({ '.env': text }), 'corner.one');
    } catch (error) {
      return void expect(error.message).toContain('.env:1');
    }
    compared++;
    expect(own).toBe(dotenv.parse(text).CORNER_ONE);
  };
  fc.assert(fc.property(fc.constantFrom('', 'export ', '  '), value, compare), { seed: 1, numRuns: 400 });
  expect(compared).toBeGreaterThan(200);
});

test.each([
  ['.env', "A=1\nKEY='${A}'", 'string', '${A}'],
  ['.env', 'A=\nKEY=${A:-3}', 'number', 3],
  ['application.yaml', 'key: { a-b: x, aB: y, A.B: z }', record, { 'a-b': 'x', aB: 'y', 'A.B': 'z' }],
  ['application.yaml', 'key: [1, null]', { list: { nullable: 'number' } }, [1, null]],
  ['application.json', '{ "key": "false" }', 'boolean', false],
])('%s with %j', (name, text, form, expected) => {
  expect(read(from({ [name]: text }), 'key', form)).toEqual(expected);
});

test.each([
  ['application.json', '{ "key": { "a": 1 },\n "key": { "b": 2 } }', 'application.json:2'],
  ['application.yaml', 'key: !vault abc', 'application.yaml:1'],
  ['application.yaml', 'key: [1, null]', 'key'],
  ['.env', 'KEY=${A:?}', 'has no value'],
])('%s with %j is refused', (name, text, words) => {
  expect(() => read(from({ [name]: text }), 'key', { list: 'number' })).toThrow(words);
});

test('what only looks like a placeholder is not shown', () => {
  expect(() => read(from({ '.env': 'KEY=pa${ss9Word}x' }), 'key')).toThrow(/^(?![^]*ss9Word)[^]*placeholder/);
});

test('20,000 keys and a list of 800 kB are read whole', () => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `MANY_K${index}=v`);
  expect(Object.keys(read(from({ '.env': lines.join('\n') }), 'many', record))).toHaveLength(20_000);
  expect(read(from({ '.env': `LONG=${'1,'.repeat(400_000)}1` }), 'long', { list: 'number' })).toHaveLength(400_001);
});
