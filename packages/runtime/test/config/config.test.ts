import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { loadConfig } from '@prewire/runtime/config';
import { folder, from, read } from './settings.js';

test('sources win in order, a later profile over an earlier one, and a list is replaced whole', () => {
  const keys = ['k1', 'k2', 'k3', 'k4', 'k5', 'k6', 'k7'];
  const lines = (count, value) =>
    keys
      .slice(0, count)
      .map((key) => `${key}=${value}`)
      .join('\n');
  const files = {
    '.env': lines(3, 'dotenv').toUpperCase(),
    'extra-b.properties': lines(4, 'extra'),
    'application-b.properties': `${lines(5, 'b')}\nlist[0]=only`,
    'application-a.properties': lines(6, 'a'),
    'application.properties': `${lines(7, 'base')}\nprewire.profiles=a, b\nlist=x,y,z\nstage=b`,
  };
  Object.assign(process.env, { K1: 'env', K2: 'env' });
  const config = from(files, { argv: ['run', '--k1=a=b', '--', '--k2=ignored'], files: ['extra-${stage}.properties'] });
  expect(keys.map((key) => read(config, key))).toEqual(['a=b', 'env', 'DOTENV', 'extra', 'b', 'a', 'base']);
  expect(read(config, 'list', { list: 'string' })).toEqual(['only']);
  expect(() => read(config, 'k1', 'string', ['c'])).toThrow("Unknown profile 'c'");
});

test('keys are relaxed, but a dot is always a break', () => {
  Object.assign(process.env, { APP_LOG_LEVEL: 'a', TWO_LOGLEVEL: 'b', HOSTNAME: 'c', PEERS_0_HOST: 'h' });
  expect(['app.logLevel', 'app.log-level', 'app.loglevel', 'two.log-level'].map((key) => read(undefined, key))).toEqual(
    ['a', 'a', 'a', 'b'],
  );
  expect(read(undefined, 'host.name', { optional: 'string' })).toBeUndefined();
  expect(read(undefined, 'peers', { list: { object: { host: 'string' } } })).toEqual([{ host: 'h' }]);
  expect(read({ app: { 'log-level': 'x' } }, 'app.logLevel')).toBe('x');
});

test("users' own sources", () => {
  const vault = { name: 'the vault', get: (key) => ({ 'db.pool-size': 'many', mail: { port: 25 } })[key] };
  expect(read([new Map([['a.b', 1]]), vault], 'a', { record: 'number' })).toEqual({ b: 1 });
  expect(read(vault, 'mail.port', 'number')).toBe(25);
  expect(() => read(vault, 'db.poolSize', 'number')).toThrow('from the vault');
  expect(() => read({ get: async () => 1 }, 'a')).toThrow('promise');
});

test.each([
  ['${url:http://x:80}', 'http://x:80'],
  ['[${none:}]', '[]'],
  ['${${pointer}}', 'end'],
  ['${none:${also:${b}}}', 'end'],
  ['${none:{"a":1}}', '{"a":1}'],
  ['\\${b} ${b', '${b} ${b'],
  ['${open ${b}', '${open end'],
  ['${literal}', '${b}'],
])('the placeholder %s', (value, expected) => {
  expect(read({ a: value, b: '${c}', c: 'end', pointer: 'b', literal: '\\${b}' }, 'a')).toBe(expected);
});

test('placeholders that cannot be filled are refused', () => {
  expect(() => read({ a: '${b}', b: '${c}', c: '${a}' }, 'a')).toThrow('a → b → c → a');
  expect(() => read({ a: '${b}' }, 'a')).toThrow('${b} has no value');
  const doubling = Object.fromEntries(
    Array.from({ length: 30 }, (_, i) => [`k${i}`, `\${k${i + 1}:x}\${k${i + 1}:x}`]),
  );
  expect(() => read(doubling, 'k0')).toThrow('10000 placeholders at most');
  expect(() => read({ a: `${'${x:'.repeat(5000)}${'}'.repeat(5000)}` }, 'a')).toThrow('32 levels');
});

test('.properties', () => {
  const text = '# no\n ! no\na:1\nb   2\nc\\=d\\ e = 3\nf=one \\\n    two\ng=\\u00e9\\n\\t\\\\\nh\na=last\ni=\\${a}\n';
  expect(
    ['a', 'b', 'c=d e', 'f', 'g', 'h', 'i'].map((key) => read(from({ 'application.properties': text }), key)),
  ).toEqual(['last', '2', '3', 'one two', 'é\n\t\\', '', '${a}']);
});

test('.env', () => {
  const text = 'export E1 = plain # note\nE2="a\\n\\"b\\" # kept"\nE3=\'two\nlines\\n\'\nE4=\nE5=a#b\n';
  expect(['e1', 'e2', 'e3', 'e4', 'e5'].map((key) => read(from({ '.env': text }), key))).toEqual([
    'plain',
    'a\n\\"b\\" # kept',
    'two\nlines\\n',
    '',
    'a',
  ]);
});

test('YAML and JSON keep the spelling of scalars, and YAML merges', () => {
  const yaml = from({
    'application.yml':
      '---\na: 007\nb: 1.10\nbase: &base { x: 1, y: 2 }\nsub:\n  <<: *base\n  y: 3\nnothing: ~\nempty: []\n',
  });
  expect([
    read(yaml, 'a'),
    read(yaml, 'b'),
    read(yaml, 'a', 'number'),
    read(yaml, 'nothing', { optional: 'string' }),
  ]).toEqual(['007', '1.10', 7, undefined]);
  expect([read(yaml, 'sub', { record: 'number' }), read(yaml, 'empty', { list: 'string' })]).toEqual([
    { x: 1, y: 3 },
    [],
  ]);
  const json = from({ 'application.json': '{ "b": 1.10, "big": 9007199254740993, "list": [true, "\\u00e9"] }' });
  expect([read(json, 'b'), read(json, 'big', 'bigint'), read(json, 'list', { list: 'string' })]).toEqual([
    '1.10',
    9007199254740993n,
    ['true', 'é'],
  ]);
});

const samples = {
  'application.properties': 'shop.name=Café\nshop.size=2\n',
  'application.yaml': 'shop:\n  name: Café\n  size: 2\n',
  'application.json': '{\n"shop": { "name": "Café",\n"size": 2 }\n}\n',
  '.env': 'SHOP_NAME=Café\nSHOP_SIZE="2"\n',
};
const savings = {
  'a BOM': (text) => `\ufeff${text}`,
  'CRLF and blank lines': (text) => `\r\n${text.replaceAll('\n', '\r\n\r\n')}`,
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE with no BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};
describe.each(Object.keys(samples))('%s', (name) => {
  test.each(Object.keys(savings))('reads the same with %s', (saving) => {
    expect(
      read(from({ [name]: savings[saving](samples[name]) }), 'shop', { object: { name: 'string', size: 'number' } }),
    ).toEqual({ name: 'Café', size: 2 });
  });

  test('may be empty', () => expect(read([from({ [name]: '\n' }), { a: 'x' }], 'a')).toBe('x'));

  test('gives values or a clear error for any text', () => {
    const dir = folder({});
    const pieces = fc.constantFrom(
      ...'a b : = - " \' \\ { } [ ] , # & * ! $ < ? | > 1 u . ~ % @'.split(' '),
      ' ',
      '\n',
      '\t',
      '${',
      '<<',
      '---',
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 24 }), (parts) => {
        fs.writeFileSync(path.join(dir, name), parts.join(''));
        try {
          read(loadConfig({ dir, argv: [] }), 'a', { optional: 'string' });
        } catch (error) {
          expect(error.message).toMatch(new RegExp(`${name}:\\d`));
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

const bomb = `a0: &a0 [x, x, x, x, x, x, x, x, x]\n${Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`).join('\n')}`;
test.each([
  ['application.properties', 'a=1\npassword=hunter2\\u12', /application.properties:2: \\u/],
  ['application.yaml', 'a: 1\npassword: "hunter2\n', /application.yaml:[23]: not valid YAML/],
  ['application.yaml', 'a: 1\na: 2', /application.yaml:2: the key 'a'/],
  ['application.yaml', 'a: 1\n---\na: 2', /application.yaml:3: .*one document/],
  ['application.yaml', bomb, /100000 values at most/],
  ['application.yaml', 'a: &a [*a]', /32 levels/],
  ['application.yaml', `a: ${'['.repeat(100_000)}`, /32 levels/],
  ['application.json', '{\n"a": 1,\n"password": hunter2 }', /application.json:3: not valid JSON/],
  ['application.json', '{"a":'.repeat(100), /32 levels/],
  [
    'application.properties',
    Buffer.from('a=1\nb=\xcf\xe0\xf0\xee\xeb\xfc', 'latin1'),
    /application.properties:2: .*Save it as UTF-8/,
  ],
  ['application.yaml', Buffer.from('a: \xeb \xc3\xbc', 'latin1'), /application.yaml:1: .*Save it as UTF-8/],
  ['.env', 'A=1\nhunter2\n', /.env:2: expected NAME=value/],
  ['.env', 'A="hunter2\n', /.env:1: the quote/],
  ['.env', `A=${'x'.repeat(2 ** 20)}`, /limit of 1 MiB/],
])('a bad %s is refused with its place (%#)', (name, text, error) => {
  const attempt = () => read(from({ [name]: text }), 'a');
  expect(attempt).toThrow(error);
  expect(attempt).not.toThrow('hunter2');
});

test.each([
  ['application.json', '{ "m": { "__proto__": { "polluted": "1" } } }'],
  ['application.yaml', 'm:\n  __proto__:\n    polluted: 1'],
  ['application.properties', 'm.__proto__.polluted=1'],
])('__proto__ in %s stays data', (name, text) => {
  const value = read(from({ [name]: text }), 'm', { record: { record: 'string' } });
  expect([Object.keys(value), value.polluted, {}.polluted]).toEqual([['__proto__'], undefined, undefined]);
});
