import { app, expectErrors, expectRunsEverywhere, TestProject } from '../../project.js';

test('profiles and settings switch classes, providers, imports and collections', () => {
  expectRunsEverywhere(`
    export interface Mail { id: string }
    export class Plain {}
    @Component({ fallback: true }) export class NoMail implements Mail { id = 'none'; }
    @Component({ profile: 'dev', name: 'mail' }) export class Console implements Mail { id = 'console'; }
    @Configuration({ profile: '!dev & (eu | us)', imports: [Plain] }) export class Cloud {
      @Provides({ name: 'mail' }) async smtp(host: Value<'smtp.host'>): Promise<Mail> { return { id: host }; }
      @Provides({ when: { key: 'cache.size' } }) static size(size: Value<'cache.size', number>): number { return size; }
    }
    @Component export class App { @Inject size?: number; constructor(readonly mail: Mail, readonly all: Mail[], readonly plain?: Provider<Plain>) {} }
    const state = async (profiles: string[] | undefined, config = {}) => {
      const container = await createContainer({ profiles, config });
      const { mail, all, size, plain } = container.get(App);
      return [mail.id, all.length, size, Boolean(plain), container.find('mail')?.id, container.get(Types.Mail).id, container.names().length];
    };
    assert.deepEqual(await state([], { 'cache.size': 2 }), ['none', 1, undefined, false, undefined, 'none', 2]);
    assert.deepEqual(await state(['dev', 'eu']), ['console', 2, undefined, false, 'console', 'console', 3]);
    assert.deepEqual(await state(undefined, { 'prewire.profiles': 'us', 'smtp.host': 'mx', 'cache.size': 2 }), ['mx', 2, 2, true, 'mx', 'mx', 6]);
    await assert.rejects(state(['prdo']), /Unknown profile 'prdo'.*dev, eu, us/);`);
});

const mails = `
  export interface Mail { id?: 1 }
  @Component({ profile: 'dev' }) export class Console implements Mail { constructor() { console.log('built'); } }
  @Component({ profile: 'prod' }) export class Smtp implements Mail {}
  @Component export class Signup { constructor(readonly mail: Mail) {} }`;

test('a graph that needs a profile requires the argument, and a broken combination stops before anything is built', () => {
  const { output } = expectRunsEverywhere(`${mails}
    // @ts-expect-error a profile is needed
    assert.throws(() => createContainer(), /no profile active.*missing-provider.*Mail/);
    assert.throws(() => createContainer({ profiles: ['dev', 'prod'] }), /dev, prod.*ambiguous-provider/);
    assert.ok(createContainer({ profiles: ['prod'] }).get(Signup).mail instanceof Smtp);`);
  expect(output).toBe('');
});

test('each profile is checked alone, or else the listed sets', () => {
  const source = `${mails}\n@Component({ profile: 'eu' }) export class Consent {}`;
  expect(new TestProject(source).build()).toEqual([
    expect.stringMatching(/missing-provider\): under the profile 'eu', nothing provides Mail[^]*'profiles' option/),
  ]);
  expect(new TestProject(source, { plugin: { profiles: ['dev', ['prod', 'eu']] } }).build()).toEqual([]);
  expect(new TestProject(source, { plugin: { profiles: [['dev', 'prod']] } }).build()).toEqual([
    expect.stringMatching(/ambiguous-provider\): under the profiles 'dev' and 'prod'/),
  ]);
});

test('both outcomes of a condition are checked, for every rule', () => {
  expectErrors(`
    export interface Store { id?: 1 }
    export interface Step {}
    @Component({ when: { key: 'store', equals: 'disk' } }) export class Disk implements Store {}
    @Component({ when: { key: 'store', equals: 'memory' } }) export class Memory implements Store {}
    @Component({ when: { key: 'store', equals: 'disk' } }) export class Sweeper { constructor(readonly store: Store) {} }
    @Component export class App { constructor(readonly store: Store) {} } // error: missing-provider 'store' not set Disk
    @Component({ profile: 'loop' }) export class Back implements Step { constructor(readonly flow: Flow) {} } // error: dependency-cycle 'loop'
    @Component({ profile: 'web', scope: 'request' }) export class Visit implements Step {}
    @Component export class Flow { constructor(readonly steps: Step[]) {} } // error: scope-mismatch 'web'
    @Component({ profile: 'a & b | c' }) export class Mixed {} // error: invalid-profile parentheses
    @Component({ profile: '(a' }) export class Open {} // error: invalid-profile closed`);
});

test('two dependencies that point at each other under different profiles are no cycle', () => {
  expectRunsEverywhere(`
    export interface Left {}
    export interface Right {}
    @Component({ profile: 'x' }) export class ToB implements Left { constructor(readonly b: B) {} }
    @Component({ profile: '!x' }) export class ToA implements Right { constructor(readonly a: A) {} }
    @Component export class A { constructor(readonly left?: Left) {} @PostConstruct async start() {} }
    @Component export class B { constructor(readonly right?: Right) {} }
    assert.ok((await createContainer({ profiles: ['x'] })).get(A).left);
    assert.ok((await createContainer({ profiles: [] })).get(B).right);`);
});

test('two hundred independent conditions are checked without trying their combinations', () => {
  const pairs = Array.from(
    { length: 100 },
    (_, i) => `export interface I${i} { id?: ${i} }
    @Component({ when: { key: 'k${i}' } }) export class On${i} implements I${i}, Part {}
    @Component({ fallback: true }) export class Off${i} implements I${i} {}
    @Component({ profile: 'p${i}' }) export class User${i} { constructor(readonly one: I${i}, readonly all: Part[]) {} }`,
  );
  expectRunsEverywhere(`export interface Part { part?: 1 }\n${pairs.join('\n')}
    assert.ok(createContainer({ profiles: ['p7'], config: { k7: 'yes' } }).get(User7).one instanceof On7);`);
});

test("a child has its parent's profiles and settings, and its events reach the parent", () => {
  const containers = {
    core: { output: 'src/core.generated.ts', include: ['src/core.ts'] },
    child: { output: 'src/child.generated.ts', include: ['src/child.ts'], parent: 'core' },
  };
  expectRunsEverywhere(
    {
      'src/core.ts': app(`export const log: string[] = []; export class Saved { id = 1; }
        @Component({ profile: 'audit' }) export class Audit { @On saved(_: Saved) { log.push('parent'); } @On started(_: ContainerStarted) { log.push('started'); } }`),
      'src/child.ts': app(`import type { Saved } from './core.js';
        @Component export class Editor { constructor(readonly publish: Publisher<Saved>, readonly name: Value<'name'>) {} }`),
      'src/main.ts': `import assert from 'node:assert/strict'; import * as child from './child.generated.js'; import * as core from './core.generated.js'; import { log, Saved } from './core.js';
        for (const profiles of [['audit'], []]) {
          const editor = child.createContainer(core.createContainer({ profiles, config: { name: 'n' } })).get('editor');
          await editor.publish(new Saved());
          assert.equal(editor.name, 'n');
        }
        assert.deepEqual(log, ['started', 'parent']);`,
    },
    { plugin: { containers } },
  );
});
