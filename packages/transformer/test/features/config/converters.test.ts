import { expectErrors, expectRunsEverywhere } from '../../project.js';

test('converters, tags, durations and sizes hold for settings, and show in their schema', () => {
  const project = expectRunsEverywhere(`
    export class Color { constructor(readonly hex: string) {} @Converter static parse(text: string): Color { if (text[0] !== '#') throw new Error(text); return new Color(text.slice(1)); } }
    /** @minimum 1 @maximum 65535 @integer */
    export type Port = number;
    export interface Mail {
      /** @format email */
      from: string;
      /**
       * @minItems 1
       * @maxItems 2
       */
      ports: Port[];
      /** @pattern ^[a-z]+$ */
      word?: string;
      colors: Record<string, Color>;
      timeout: Duration;
      limit: DataSize;
    }
    @Component export class App { constructor(readonly mail: Value<'mail', Mail>, readonly port: Value<'port', Port>) {} }
    const mail = { from: 'a@b.example', ports: '25, 587', colors: { Top: '#fff' }, timeout: '1m30s', limit: '1.5kB' };
    assert.deepEqual(createContainer({ config: { mail, port: 80 } }).get(App).mail, { from: mail.from, ports: [25, 587], colors: { Top: new Color('fff') }, timeout: 90_000, limit: 1536 });
    const bad = { from: 'hunter2', ports: [0], word: 'hunter2', colors: { a: 'hunter2' }, timeout: '3 weeks', limit: '-1' };
    assert.throws(() => createContainer({ config: { mail: bad, port: 1.5 } }), ({ message }: Error) => {
      for (const words of ['an email address', 'at least 1', 'must match', 'Color', 'a duration', 'a size', 'a whole number']) assert.ok(message.includes(words), words + message);
      return !message.includes('hunter2');
    });`);
  const schema = project.read('application.schema.json').replace(/\s/g, '');
  for (const words of ['"maximum":65535', '"format":"email"', '"maxItems":2']) expect(schema).toContain(words);
});

const ALIASES = `
  /** @format email */
  export type Email = string;
  /** @pattern ^[0-9]+$ */
  export type Phone = string;
  /** @minimum 1 */
  export type Port = number;`;

test('the tags of an alias hold however the type is written', () => {
  const cases = [
    ['Email | Phone', ['a@b.example', '12'], 'x'],
    ["Email | 'none' | null", ['none', 'a@b.example'], 'x'],
    ["Port | 'auto'", ['auto', 1], 0],
    ['Maybe<Email>', ['a@b.example'], 'x'],
    ['OneOrMore<Port>', [1, [1, 2]], [0]],
    ['NonNullable<Email | undefined>', ['a@b.example'], 'x'],
    ["Branded<Port, 'own'>", [1], 0],
    ["User['name']", ['ab'], 'a'],
    ["User['mail']", ['a@b.example'], 'x'],
    ["Pick<User, 'mail'>", [{ mail: 'a@b.example' }], { mail: 'x' }],
    ["import('./main.js').Port", [1], 0],
    ["Record<'low' | 'high', Port>", [{ low: 1, high: 2 }], { low: 0, high: 2 }],
    ['{ [name: string]: Port }', [{ a: 1 }], { a: 0 }],
    ['[from: Port, to: Port] | null', [[1, 2]], [1, 0]],
    ['Size', [2, 'auto'], 1],
  ];
  const project = expectRunsEverywhere(`${ALIASES}
    export type Maybe<T> = T | null;
    export type OneOrMore<T> = T | T[];
    export type Branded<T, Name> = T & { readonly brand: Name };
    /** @minimum 2 */
    export type Size = number | 'auto';
    export interface User { /** @minLength 2 */ name: string; mail: Email }
    export interface All { ${cases.map(([type], at) => `m${at}?: ${type}`).join('; ')} }
    @Component export class App { constructor(readonly all: Value<'all', All>) {} }
    const read = (name: string, value: unknown) => createContainer({ config: { all: { [name]: value } } }).get(App).all[name as keyof All];
    const cases: [string, unknown[], unknown][] = ${JSON.stringify(cases)};
    cases.forEach(([type, good, bad], at) => {
      for (const value of good) assert.deepEqual(read('m' + at, value), value, type);
      assert.throws(() => read('m' + at, bad), /must (be at least|have at least|be an email)/, type);
    });`);
  expect(project.warnings).toEqual([]);
  expect(project.read('application.schema.json')).not.toContain('@minLength');
});

test('a tag that cannot be placed is a warning', () => {
  const project = expectRunsEverywhere(`${ALIASES}
    export interface Page<T> { items: T[] }
    export interface Ports extends Page<Port> {}
    export interface All { page?: Page<Email>; ports?: Ports; byPhone?: Record<Phone, number>; plain?: Page<string>; next?: All | Port }
    @Component export class App { constructor(readonly all: Value<'all', All>) {} }
    assert.deepEqual(createContainer({ config: {} }).get(App).all, {});`);
  expect(project.warnings).toEqual(
    [
      "'all.page', @format on Email is not checked inside Page<Email>",
      "'all.ports', @minimum on Port is not checked inside Ports",
      "'all.byPhone', @pattern on Phone is not checked inside Record<Phone, number>",
      "'all.next', @minimum on Port is not checked inside All | Port",
    ].map((words) => expect.stringContaining(words)),
  );
});

test('a tag or a converter that cannot work is a build error', () => {
  const project = expectErrors(`
    export class Id { @Converter static parse(_digits: number): Id { return new Id(); } } // error: invalid-marker one string
    export class Texts { @Converter static trim(text: string): string { return text.trim(); } } // error: invalid-marker branded
    export interface Odd { /** @minimum 1 */ name: string }
    export interface Crossed { /** @minLength 3 @maxLength 2 */ name: string }
    @Component export class A { constructor(readonly odd: Value<'odd', Odd>) {} } // error: invalid-value @minimum number
    @Component export class B { constructor(readonly crossed: Value<'crossed', Crossed>) {} } // error: invalid-value above`);
  expect(project.warnings).toEqual([]);
});
