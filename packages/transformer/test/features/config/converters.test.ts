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
