import { app, TestProject } from '../../project.js';

const plugin = { messages: 'i18n/app.properties' };

test('messages fall back by locale and to a parent, and their keys and arguments are typed', () => {
  const project = new TestProject(
    {
      'i18n/app.properties':
        "hello=Hello <b>{name}</b>\nitems={count, plural, one {# item} other {# items}}\npair={0} and {1, number}\nplain=it''s \\u00e9 `'{'x'}'`",
      'i18n/app_de.properties': Buffer.from('\ufeffhello=Grüß {name}\r\n\r\npair={0} und {1, number}\r\n', 'utf16le'),
      'i18n/app_de_CH.properties': Buffer.from('hello=Grüezi {name}\n', 'latin1'),
      'i18n/app_pl.properties': 'items={count, plural, one {# rzecz} few {# rzeczy} many {# rzeczy!} other {#}}',
      'src/main.ts': app(`import { createMessages, type Messages } from '@prewire/runtime/i18n';
        @Component export class App { constructor(readonly messages: Messages) {} }
        const { messages } = createContainer().get(App);
        assert.deepEqual(['de-CH', 'de_AT', 'fr', 'not a locale'].map((locale) => messages.get('hello', { name: '{x}' }, locale)), ['Grüezi {x}', 'Grüß {x}', 'Hello <b>{x}</b>', 'Hello <b>{x}</b>']);
        assert.deepEqual([messages.in('de').get('pair', ['a', 1234.5]), messages.get('plain')], ['a und 1.234,5', "it's é \`{x}\`"]);
        assert.deepEqual([messages.get('items', { count: 5 }, 'pl'), messages.get('items', { count: 0 }, 'fr'), messages.get('items', { count: 1 })], ['5 rzeczy!', '0 items', '1 item']);
        const child = createMessages({ '': { plain: 'own' } }, { parent: messages });
        assert.deepEqual([child.get('plain'), child.get('hello', { name: 'a' }, 'de'), child.find('toString')], ['own', 'Grüß a', undefined]);
        // @ts-expect-error no such key
        assert.throws(() => messages.get('helo'), /helo/);
        // @ts-expect-error an argument is missing
        assert.throws(() => messages.get('items', {}), /'items'.*count/);`),
    },
    { plugin },
  );
  expect(project.build()).toEqual([]);
  project.run();
});

test('faults in bundles are build errors with file and line', () => {
  const project = new TestProject(
    {
      'i18n/app.properties': 'a=fine\nb={oops',
      'i18n/app_de.properties': '\na={name}\nc=x',
      'src/main.ts': 'export {};',
    },
    { plugin },
  );
  expect(project.build()).toEqual([
    expect.stringMatching(/'a' uses \{name\}[^]*app_de.properties:2/),
    expect.stringMatching(/'b' is not valid[^]*app.properties:2/),
  ]);
  expect(project.warnings).toEqual([expect.stringMatching(/app_de.properties:3.*no message 'c'/)]);
  expect(new TestProject('export {};', { plugin }).build()).toEqual([
    expect.stringContaining('no message bundle i18n/app.properties'),
  ]);
});
