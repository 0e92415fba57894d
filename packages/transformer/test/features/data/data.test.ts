import { startPostgres } from '../../../../../scripts/postgres.cjs';
import { expectErrors, expectRunsEverywhere } from '../../project.js';

let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());

const data = (names) => `import { ${names} } from '@prewire/runtime/data';`;

describe.each(['sqlite', 'postgres'])('on %s', (driver) => {
  const setup = () => `import { ${driver} } from '@prewire/runtime/data/${driver}';
    export class Setup { @Provides static main(): Database { return ${driver}('${driver === 'sqlite' ? ':memory:' : server.url}'); } }`;

  test('@Transactional holds across await and this, inside other advice, and listeners can wait for the commit', () => {
    expectRunsEverywhere(`${data('AfterCommit, Transactional, type Database')} ${setup()} import { Around, Aspect, type JoinPoint } from '@prewire/runtime/aop';
      const log: unknown[] = [];
      export class Warning extends Error {}
      export class Moved { amount = 0; }
      @Aspect export class Outside { constructor(readonly db: Database) {} @Around('execution(Bank.transfer)') see(call: JoinPoint) { assert.equal(this.db.current(), undefined); return call.proceed(); } }
      @Component export class Mail { @On @AfterCommit send(_: Moved) { log.push('mail'); } }
      @Component @Transactional({ noRollbackFor: [Warning] }) export class Bank {
        constructor(readonly db: Database, readonly publish: Publisher<Moved>) {}
        async transfer(fault?: Error) { await this.move(1, -300); await this.publish(new Moved()); log.push('published'); await sleep(1); if (fault) throw fault; await this.move(2, 300); }
        @Transactional({ propagation: 'mandatory' }) private async move(id: number, by: number) { await this.db.execute\`update wallet set balance = balance + \${by} where id = \${id}\`; }
        name() { return 'bank'; }
      }
      const container = createContainer();
      const bank = container.get(Bank);
      await bank.db.execute\`drop table if exists wallet; create table wallet (id integer, balance integer); insert into wallet values (1, 1000), (2, 1000)\`;
      for (const fault of [new Error(), undefined, new Warning()]) {
        await bank.transfer(fault).catch((error) => assert.equal(error, fault));
        log.push((await bank.db.query<{ balance: number }>\`select balance from wallet order by id\`).map(({ balance }) => balance).join());
      }
      assert.deepEqual([bank.name(), ...log], ['bank', 'published', '1000,1000', 'published', 'mail', '700,1300', 'published', 'mail', '400,1300']);
      await container.close();
      await assert.rejects(bank.transfer(), /closed/);`);
  });

  test('a mapper is implemented from its statements and types', () => {
    expectRunsEverywhere(`${data('Mapper, Transactional, type Database')} ${setup()}
      export interface Person { id: number; fullName: string; isActive: boolean; bornAt: Date; note?: string }
      @Mapper({
        create: 'drop table if exists person; create table person (id integer, full_name text, is_active boolean, born_at timestamptz, note text)',
        add: 'insert into person values (:id, :fullName, :isActive, :bornAt, :note)',
        byId: "select * from person where id = :id and full_name <> ':not' -- :either",
        must: 'select * from person where id = :person.id',
        names: 'select full_name from person where id in (:ids) and id not in (:but) order by id',
        count: 'select count(*) from person',
        rename: 'update person set full_name = :name',
      })
      export abstract class People {
        abstract create(): Promise<void>;
        abstract add(person: Person): Promise<number>;
        abstract byId(id: number): Promise<Person | undefined>;
        abstract must(person: { id: number }): Promise<Person>;
        abstract names(ids: number[], but: readonly number[]): Promise<string[]>;
        abstract count(): Promise<number>;
        abstract rename(name: string): Promise<number>;
        @Transactional async addAll(all: Person[]) { for (const one of all) await this.add(one); if (all.length > 2) throw new Error('many'); }
      }
      await using container = createContainer();
      const people = container.get(People);
      const person = (id: number): Person => ({ id, fullName: "O'N " + id, isActive: id === 1, bornAt: new Date(5000) });
      await people.create();
      await people.addAll([person(1), person(2)]);
      await assert.rejects(people.addAll([person(3), person(4), person(5)]), /many/);
      assert.deepEqual([await people.byId(1), await people.byId(9), await people.must({ id: 2 }), await people.count()], [person(1), undefined, person(2), 2]);
      assert.deepEqual([await people.names([1, 2], []), await people.names([1, 2], [1]), await people.names([], [])], [["O'N 1", "O'N 2"], ["O'N 2"], []]);
      await assert.rejects(people.must({ id: 9 }), /People.must expected exactly one row/);
      assert.equal(await people.rename('x'), 2);`);
  });
});

test('a mapper may have branded, unexported, generic and overloaded parts, and its SQL stays as it was written', () => {
  const project =
    expectRunsEverywhere(`${data('Mapper, type Database')} import { sqlite } from '@prewire/runtime/data/sqlite';
    export class Setup { @Provides static main(): Database { return sqlite(':memory:'); } }
    export type Id = string & { readonly brand: 'id' };
    export enum Kind { Cat = 'cat' }
    export interface Pet { id: Id; kind: Kind; tags: string[]; note: string | undefined; age: number | null }
    interface Local { id: Id; gone?: number }
    @Mapper({
      pet: \`select :result as id, 'cat' as kind, '["a"]' as tags,\n    null as note, null as age\`,
      local: 'select :filter.inner.id as id',
      text: \`select 'a\n  \\\\ \\\` \\\${b}'\`,
      either: 'select :value',
      same: 'select :id where 1 NOT  IN ( :run )',
    })
    export abstract class Pets<T> {
      abstract readonly unused: T;
      abstract pet(result: Id): Promise<Pet | null>;
      abstract local(filter?: { inner: { id: string } | null }): Promise<readonly Local[]>;
      abstract text(): PromiseLike<string>;
      abstract either(value: number): Promise<string>;
      abstract either(value: string): Promise<string>;
      abstract same<U>(id: string, run: U[]): Promise<Id>;
    }
    @Component export class Home { constructor(readonly pets: Pets<number>) {} }
    const { pets } = createContainer().get(Home);
    assert.deepEqual(await pets.pet('p' as Id), { id: 'p', kind: 'cat', tags: ['a'], age: null });
    assert.deepEqual(await pets.local({ inner: { id: 'l' } }), [{ id: 'l' }]);
    await assert.rejects(pets.local(), /id must be text, and is NULL/);
    assert.deepEqual([await pets.text(), await pets.either(1), await pets.same('s', [2, 3])], ['a\\n  \\\\ \` \${b}', '1', 's']);`);
  expect(project.read('src/container.data.generated.ts')).toContain(`'["a"]' as tags,\n    null as note`);
});

test('several databases are told apart by name, and any manager will do', () => {
  expectRunsEverywhere(`${data('Transactional, type Database, type TransactionManager')} import { sqlite } from '@prewire/runtime/data/sqlite';
    @Component({ name: 'orm' }) export class Orm implements TransactionManager { calls = 0; current() { return undefined; } async transaction<R>(work: (t: undefined) => R | PromiseLike<R>) { this.calls++; return work(undefined); } }
    export class Setup { @Provides({ primary: true }) static a(): Database { return sqlite(':memory:'); } @Provides static b(): Database { return sqlite(':memory:'); } }
    @Component export class App {
      constructor(readonly all: Database[]) {}
      @Transactional async first() { return this.second(); }
      @Transactional({ database: 'b' }) async second() { return this.all.map((db) => Boolean(db.current())); }
      @Transactional({ database: 'orm' }) async third() {}
    }
    const container = createContainer();
    const app = container.get(App);
    assert.deepEqual([await app.first(), await app.second(), await app.third(), container.get(Orm).calls], [[true, true], [false, true], undefined, 1]);`);
});

test('mistakes are build errors', () => {
  expectErrors(`${data('Transactional')}
    @Component export class Bank {
      @Transactional async fine() {} // error: missing-provider TransactionManager @Transactional
    }`);
  expectErrors(`${data('Mapper, Transactional, type Database')}
    export class Setup { @Provides static db(): Database { throw new Error(); } }
    class Hidden extends Error {}
    @Component export class Bank {
      @Transactional sync() { return 1; } // error: invalid-marker promise
      @Transactional({ database: 'bd' }) async a() {} // error: unknown-name 'bd' db.
      @Transactional({ rollbackFor: [Hidden] }) async b() {} // error: not-exported Hidden
    }
    @Mapper({ a: 'select :nmae', b: 'select 1', c: "select '", d: 'delete from t', e: 'select 1', extra: '' }) // error: invalid-mapper 'extra'
    export abstract class Rows {
      abstract a(name: string): Promise<string>; // error: invalid-mapper :nmae 'name'
      abstract b(unused: string): Promise<number>; // error: invalid-mapper 'unused'
      abstract c(): Promise<number>; // error: invalid-mapper closed
      abstract d(): Promise<string[]>; // error: invalid-mapper RETURNING
      abstract e(): number; // error: invalid-mapper promise
      abstract f(): Promise<void>; // error: invalid-mapper statement
    }`);
});
