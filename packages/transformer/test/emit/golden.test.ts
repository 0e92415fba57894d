import { expectRuns } from '../project.js';

test('plain wiring reads as if it were written by hand, and runs', () => {
  const project = expectRuns(`
    export interface Clock { now(): number }
    export class Database {}
    export class Setup { @Provides static database(): Database { return new Database(); } }
    @Component export class SystemClock implements Clock { now() { return 7; } }
    @Repository export class Accounts { constructor(readonly database: Database) {} }
    @Component({ scope: 'transient' }) export class Receipt { constructor(readonly clock: Clock) {} }
    /** Moves money. */
    @Service export class Transfers { constructor(readonly accounts: Accounts, readonly newReceipt: Provider<Receipt>) {} }
    assert.equal(createContainer().get(Transfers).newReceipt().clock.now(), 7);
    assert.equal(classIndex.annotated(Service)[0]!.summary, 'Moves money.');`);
  expect(project.read('src/container.generated.ts')).toMatchSnapshot();
  expect(project.read('src/class-index.generated.ts')).toMatchSnapshot();
});

test('advice, mappers, routes and settings are code in modules of their own, and run', () => {
  const project = expectRuns(`import { AfterReturning, Aspect, type JoinPoint } from '@prewire/runtime/aop';
    import { Mapper, Transactional, type Database } from '@prewire/runtime/data'; import { sqlite } from '@prewire/runtime/data/sqlite';
    import { Catch, Controller, Post, type Body } from '@prewire/runtime/web'; import { createApp } from './web.generated.js';
    export interface Note { text: string; tags?: string[] }
    export interface Limits { length: number; tags: number }
    export class TooLong extends Error {}
    export class Setup { @Provides static database(): Database { return sqlite(':memory:'); } }
    @Mapper({ echo: 'select :text as text where 1 in (:ids)' }) export abstract class Notes { abstract echo(text: string, ids: number[]): Promise<Note> }
    @Aspect export class Count { calls = 0; @AfterReturning('execution(Api.add)') count(_: JoinPoint) { this.calls++; } }
    @Controller('/notes') export class Api {
      constructor(readonly notes: Notes, readonly limits: Value<'limits', Limits>) {}
      @Post('/') @Transactional async add(note: Body<Note>): Promise<Note> { if (note.text.length > this.limits.length) throw new TooLong(); return this.notes.echo(note.text, [1]); }
      @Catch({ status: 422 }) tooLong(_: TooLong) { return 'too long'; }
    }
    const container = createContainer({ config: { limits: { length: 2, tags: 1 } } });
    const send = async (text: string) => (await createApp(container).request('/notes', { method: 'POST', body: new URLSearchParams({ text }) })).json();
    assert.deepEqual([await send('ab'), await send('abc'), container.get(Count).calls], [{ text: 'ab' }, 'too long', 1]);`);
  for (const name of ['container', 'container.aop', 'container.config', 'container.data', 'web']) {
    expect(project.read(`src/${name}.generated.ts`)).toMatchSnapshot(name);
  }
});

test('a container may have the path that an unused feature would write', () => {
  const main = "import { createContainer } from './web.generated.js'; console.log(createContainer().names());";
  expect(expectRuns({ 'src/main.ts': main }, { plugin: { output: 'src/web.generated.ts' } }).output).toBe('[]\n');
});
