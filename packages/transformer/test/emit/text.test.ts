// Whatever a user writes in a name, a path or a doc comment must come out of the generated files as the same text.

import { app, expectRunsEverywhere, TestProject } from '../project.js';

const ODD = 'it\'s "*/ `${x}` $& </script>\n\u2028\\';
const odd = JSON.stringify(ODD);
/** In a setting, `${` has to be escaped. */
const escaped = JSON.stringify(ODD.replace('${', '\\${'));
const SENTENCE = 'Says "hi" \\ `${x}` $& * / and it\'s fine.';
const sentence = JSON.stringify(SENTENCE);

test('names and summaries', () => {
  expectRunsEverywhere(`
    /** ${SENTENCE} More. */
    @Component({ name: ${odd}, aliases: ['__proto__', 'constructor'] }) export class Odd { id = 1; }
    @Component({ name: '1st' }) export class Ünï { id = 2; }
    const container = createContainer();
    assert.deepEqual([container.get(${odd}).id, container.get('__proto__').id, container.get('constructor').id, container.get('1st').id], [1, 1, 1, 2]);
    assert.equal(container.has('toString'), false);
    assert.equal(classIndex.inFolder('')[0]!.summary, ${sentence});`);
});

test('members, providers, conditions, literal types and the arguments of markers', () => {
  expectRunsEverywhere(`import { Around, Aspect, type JoinPoint } from '@prewire/runtime/aop';
    export const Tag = annotation<[text: string, more: object]>();
    export class Urls { @Provides static ${odd}(): URL { return new URL('file:///a'); } }
    export interface Said { kind: ${odd} } export interface Other { kind: 'other' }
    @Aspect export class Echo { @Around(Tag) echo(call: JoinPoint) { return [call.method, ...call.annotationArgs]; } }
    @Component export class Box<T> { item?: T; }
    @Component({ when: { key: 'mode', equals: ${odd} } }) export class Odd {
      heard = '';
      @Inject ${JSON.stringify(ODD + 1)}!: Box<${odd}>;
      constructor(readonly url: Named<${odd}, URL>, readonly publish: Publisher<Said | Other>) {}
      @On ${JSON.stringify(ODD + 2)}(event: Said) { this.heard = event.kind; }
      @Tag(${odd}, { ${odd}: 1 }) ${odd}(): unknown { return 0; }
    }
    const container = createContainer({ config: { mode: ${escaped} } });
    const one = container.get(Odd);
    await one.publish({ kind: ${odd} });
    assert.deepEqual([one.heard, one.url.pathname, one[${odd}]()], [${odd}, '/a', [${odd}, ${odd}, { ${odd}: 1 }]]);
    assert(one[${JSON.stringify(ODD + 1)}] instanceof Box);`);
});

test('paths, in imports, ids, the class index and the error that a failed build throws', () => {
  // A folder that ends in a star puts a comment's end in the path. Only CommonJS can load a path with a line break.
  const path = 'src/it\'s "a" `${x}`\n*/odd.ts';
  const twin = app('export interface Port { id: number } @Component export class Twin implements Port { id = 1; }');
  const project = expectRunsEverywhere(
    {
      [path]: twin,
      'src/twin.ts': twin.replace('id = 1', 'id = 2'),
      'src/main.ts': app(`const container = createContainer();
        assert.equal(container.get(${JSON.stringify(`${path}#Twin`)}).id, 1);
        assert.equal(container.get(Types[${JSON.stringify(`${path}#Port`)}]).id, 1);
        assert.equal(classIndex.inFolder('src')[0]!.file, ${JSON.stringify(path)});`),
    },
    { manifest: { type: 'commonjs' }, config: { include: ['src'] } },
  );
  project.write({ [path]: twin.replace('id = 1;', 'id = 1; constructor(readonly url: URL) {}') });
  expect(project.build()).toEqual([expect.stringContaining('prewire(missing-provider)')]);
  expect(project.node('dist/main.js').output).toContain(`${path}:1`);
});

test('settings, messages, SQL, routes and their documents', () => {
  const project = expectRunsEverywhere(
    {
      'i18n/m.json': JSON.stringify({ [ODD]: '"*/ `$x` \\ \n' }),
      'src/main.ts': app(`import { Mapper, type Database } from '@prewire/runtime/data';
        import { sqlite } from '@prewire/runtime/data/sqlite';
        import type { Messages } from '@prewire/runtime/i18n';
        import { Controller, Post, type Body } from '@prewire/runtime/web';
        import { openApi } from './openapi.generated.js';
        import { createApp } from './web.generated.js';
        export interface Limits { /** ${SENTENCE} */ mode?: ${odd} }
        export interface Note { /** ${SENTENCE} */ ${odd}: ${odd} }
        export class Setup { @Provides static database(): Database { return sqlite(':memory:'); } }
        @Mapper({ read: ${JSON.stringify(`select '${ODD.replace("'", "''")}'`)} }) export abstract class Texts { abstract read(): Promise<string>; }
        @Controller('/notes') export class Notes {
          constructor(readonly limits: Value<'limits', Limits>, readonly messages: Messages) {}
          /** ${SENTENCE} */
          @Post('/') ${odd}(note: Body<Note>) { return note; }
        }
        const container = createContainer({ config: { limits: { mode: ${escaped} } } });
        const { limits, messages } = container.get(Notes);
        assert.deepEqual([limits.mode, await container.get(Texts).read()], [${odd}, ${odd}]);
        assert.equal(messages.get(${odd}), ${JSON.stringify('"*/ `$x` \\ \n')});
        const body = JSON.stringify({ ${odd}: ${odd} });
        const response = await createApp(container).request('/notes', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
        assert.equal(await response.text(), body);
        console.log(JSON.stringify(openApi));`),
    },
    { plugin: { messages: 'i18n/m.json' } },
  );
  const { paths, components } = JSON.parse(project.output);
  expect(paths['/notes'].post.summary).toBe(SENTENCE);
  expect(components.schemas.Note.properties[ODD].description).toBe(SENTENCE);
  expect(JSON.parse(project.read('application.schema.json')).properties.limits.properties.mode.description).toBe(
    SENTENCE,
  );
});

test('labels in the graph', () => {
  const project = new TestProject(
    `@Component export class Box<T> { item?: T; } @Component export class Odd { constructor(readonly box: Box<${odd}>) {} }`,
  );
  const linesOf = (format) => project.prewire('graph', '-f', format).stdout.trim().split('\n');
  expect(linesOf('mermaid').filter((line) => /^ {2}n\d\["[\w .()#;]*"\]$/.test(line))).toHaveLength(2);
  expect(linesOf('dot').filter((line) => /^ {2}n\d \[label="(?:[^"\\]|\\[^])*"\];$/.test(line))).toHaveLength(2);
});
