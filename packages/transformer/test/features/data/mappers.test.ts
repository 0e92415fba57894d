import { startPostgres } from '../../../../../scripts/postgres.cjs';
import { expectErrors, expectRuns, expectRunsEverywhere } from '../../project.js';

let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());

const data = (names) => `import { ${names} } from '@prewire/runtime/data';`;

describe.each(['sqlite', 'postgres'])('on %s', (driver) => {
  const open = () => `${driver}('${driver === 'sqlite' ? ':memory:' : server.url}')`;
  const setup = () => `import { ${driver} } from '@prewire/runtime/data/${driver}';
    export class Setup { @Provides static main(): Database { return ${open()}; } }`;

  test('filters, sorting, fragments, lists and joins', () => {
    expectRunsEverywhere(`${data('ForeignKeyViolationError, Mapper, sql, UniqueViolationError, type Database, type Statement')} ${setup()}
      export interface Shelf { id: number; label: string }
      export interface Book { id: number; title: string; pages: number; shelfId?: number }
      export interface Filter { title?: string; least?: number; ids?: number[] }
      @Mapper({
        addShelves: 'insert into shelf values (:all.id, :all.label)',
        add: 'insert into book values (:books.id, :books.title, :books.pages, :books.shelfId)',
        find: 'select id from book where true { and title = :filter.title } { and pages >= :filter.least } { and id in (:filter.ids) } order by :by :way',
        where: 'select id from book where :condition order by id',
        twice: 'select id from book where :pages is null or pages = :pages order by id',
        placed: 'select b.title, s.id as shelf_id, s.label as shelf_label from book b left join shelf s on s.id = b.shelf_id order by b.id',
        filled: 'select s.label, b.id as books_id, b.title as books_title from shelf s left join book b on b.shelf_id = s.id order by s.id, b.id',
      })
      export abstract class Books {
        abstract addShelves(all: Shelf[]): Promise<number>;
        abstract add(books: readonly Book[]): Promise<number>;
        abstract find(filter: Filter, by: 'id' | 'pages', way: 'asc' | 'desc'): Promise<number[]>;
        abstract where(condition: Statement): Promise<number[]>;
        abstract twice(pages: number | null): Promise<number[]>;
        abstract placed(): Promise<{ title: string; shelf: Shelf | null }[]>;
        abstract filled(): Promise<{ label: string; books: { id: number; title: string }[] }[]>;
      }
      await using container = createContainer();
      const [db, books] = [container.get('main'), container.get(Books)];
      await db.execute\`drop table if exists book; drop table if exists shelf; create table shelf (id integer primary key, label text);
        create table book (id integer primary key, title text unique, pages integer, shelf_id integer references shelf)\`;
      const top = { id: 1, label: 'top' };
      assert.equal(await books.addShelves([top, { id: 2, label: 'bare' }]), 2);
      assert.equal(await books.add([]), 0);
      await books.add([{ id: 1, title: 'a', pages: 30, shelfId: 1 }, { id: 2, title: 'secret', pages: 10, shelfId: 1 }, { id: 3, title: 'c', pages: 20 }]);

      assert.deepEqual(await books.find({}, 'pages', 'desc'), [1, 3, 2]);
      assert.deepEqual(await books.find({ least: 20 }, 'id', 'desc'), [3, 1]);
      assert.deepEqual(await books.find({ least: 0, ids: [2, 3], title: 'c' }, 'id', 'asc'), [3]);
      assert.deepEqual(await books.find({ ids: [] }, 'id', 'asc'), []);
      await assert.rejects(books.find({}, 'id; drop table book' as 'id', 'asc'), /Books.find.*id, pages/);
      assert.deepEqual(await books.where(sql\`pages > \${15} and title <> \${"'"}\`), [1, 3]);
      await assert.rejects(books.where(JSON.parse('{"parts":["true"],"values":[]}')), /Books.where failed/);
      assert.deepEqual([await books.twice(null), await books.twice(10)], [[1, 2, 3], [2]]);
      assert.deepEqual((await books.placed()).map(({ shelf }) => shelf), [top, top, null]);
      assert.deepEqual(await books.filled(), [{ label: 'top', books: [{ id: 1, title: 'a' }, { id: 2, title: 'secret' }] }, { label: 'bare', books: [] }]);

      async function shelveAgain() { await books.add([{ id: 9, title: 'secret', pages: 1 }]); }
      const error: Error = await shelveAgain().then(() => assert.fail(), (caught) => caught);
      assert.ok(error instanceof UniqueViolationError);
      assert.match(error.stack!, /Books.add failed[^]*insert into book[^]*shelveAgain/);
      assert.doesNotMatch((await import('node:util')).inspect(error), /secret/);
      await assert.rejects(books.add([{ id: 9, title: 'z', pages: 1, shelfId: 7 }]), ForeignKeyViolationError);
      const many = Array.from({ length: 70_000 }, (_, index) => index);
      await books.find({ ids: many }, 'id', 'asc').then((all) => assert.equal(all.length, 3), (fault) => assert.match(fault.message, /70,?000 values/));`);
  });

  test('an empty list skips a plain insert, and nothing else', () => {
    expectRunsEverywhere(`${data('Mapper, type Database')} ${setup()}
      export interface Tag { name: string; note?: string }
      @Mapper({
        add: 'insert into tag values (:tags.name, :tags.note) on conflict do nothing;',
        addBeside: "insert into tag values (:tags.name, null), ('z', null)",
        others: 'select name from tag where name not in (values (:tags.name)) order by name',
        among: 'select name from tag where true { and name in (values (coalesce(:tags.note, :tags.name))) } order by name',
      })
      export abstract class Tags {
        abstract add(tags?: Tag[]): Promise<number>;
        abstract addBeside(tags: Tag[]): Promise<number>;
        abstract others(tags: Tag[]): Promise<string[]>;
        abstract among(tags?: Tag[]): Promise<string[]>;
      }
      await using container = createContainer();
      const tags = container.get(Tags);
      await container.get('main').execute\`drop table if exists tag; create table tag (name text, note text)\`;
      const [a, b] = [{ name: 'a' }, { name: 'b' }];
      assert.deepEqual([await tags.add(), await tags.add([]), await tags.add([a, b])], [0, 0, 2]);
      assert.deepEqual([await tags.others([a]), await tags.among([a]), await tags.among()], [['b'], ['a'], ['a', 'b']]);
      await assert.rejects(tags.others([]), /Tags.others: tags is empty/);
      await assert.rejects(tags.addBeside([]), /Tags.addBeside: tags is empty/);`);
  });

  test('a column is what its member declares, or an error, in any time zone', () => {
    expectRuns(`${data('Mapper, type Database')} ${setup()}
      process.env['TZ'] = 'Asia/Tokyo';
      export class Sku { constructor(readonly text: string) {} toString() { return this.text; } @Converter static parse(text: string): Sku { assert.match(text, /^S-/); return new Sku(text); } }
      @Mapper({
        flag: 'select cast(:text as text)', count: 'select cast(:text as text)', sku: 'select cast(:text as text)', level: 'select cast(:text as text)',
        json: 'select cast(:text as text) as data', nothing: 'select null as name', twins: 'select 1 as id, 2 as id',
        day: 'select day from diary', addDay: 'insert into diary values (:day)', days: 'select cast(day as text) from diary',
      })
      export abstract class Cells {
        abstract flag(text: string): Promise<boolean>;
        abstract count(text: string): Promise<number>;
        abstract sku(text: string): Promise<Sku>;
        abstract level(text: string): Promise<'low' | 'high'>;
        abstract json(text: string): Promise<{ data: { at: Date; size: number } }>;
        abstract nothing(): Promise<{ name: string }>;
        abstract twins(): Promise<{ id: number }>;
        abstract day(): Promise<Date>;
        abstract addDay(day: Date): Promise<void>;
        abstract days(): Promise<string[]>;
      }
      await using container = createContainer();
      const cells = container.get(Cells);
      assert.deepEqual([await cells.flag('false'), await cells.count('12'), await cells.sku('S-1')], [false, 12, new Sku('S-1')]);
      assert.deepEqual(await cells.json('{"at":"2030-01-31T00:00:00Z","size":1}'), { data: { at: new Date('2030-01-31'), size: 1 } });
      await assert.rejects(cells.flag('maybe'), /must be a boolean/);
      await assert.rejects(cells.count('9007199254740993'), /must be a number/);
      await assert.rejects(cells.count(''), /must be a number/);
      await assert.rejects(cells.sku('1'), /a valid Sku/);
      await assert.rejects(cells.level('mid'), /one of/);
      await assert.rejects(cells.json('{"at":"2030-01-31T00:00:00Z"}'), /data.size must be a number/);
      await assert.rejects(cells.nothing(), /name must be text, and is NULL/);
      await assert.rejects(cells.twins(), /2 columns for 'id'/);
      await container.get('main').execute\`drop table if exists diary; create table diary (day date); insert into diary values ('2030-01-31')\`;
      assert.equal((await cells.day()).toISOString(), '2030-01-31T00:00:00.000Z');
      process.env['TZ'] = 'America/Lima';
      await cells.addDay(await cells.day());
      assert.deepEqual(await cells.days(), ['2030-01-31', '2030-01-31${driver === 'sqlite' ? 'T00:00:00.000Z' : ''}']);`);
  });
});

test('a transaction over several databases commits in order, and says how far it came', () => {
  expectRunsEverywhere(`${data('Transactional, type Database')} import { sqlite } from '@prewire/runtime/data/sqlite';
    export class Setup { @Provides static east(): Database { return sqlite(':memory:'); } @Provides static west(): Database { return sqlite(':memory:'); } }
    @Component export class Mover {
      constructor(readonly east: Named<'east', Database>, readonly west: Named<'west', Database>) {}
      @Transactional({ database: ['east', 'west'] }) async move(id: number, parent: number) {
        await this.east.execute\`insert into item values (\${id}, \${id})\`;
        await this.west.execute\`insert into item values (\${id}, \${parent})\`;
        if (id === 2) throw new Error('no');
      }
    }
    await using container = createContainer();
    const mover = container.get(Mover);
    const both = [mover.east, mover.west];
    for (const db of both) await db.execute\`create table item (id integer primary key, parent integer references item deferrable initially deferred)\`;
    await mover.move(1, 1);
    await assert.rejects(mover.move(2, 2), { message: 'no' });
    await assert.rejects(mover.move(3, 99), { name: 'PartialCommitError', committed: ['east'], message: /not on west/ });
    assert.deepEqual(await Promise.all(both.map((db) => db.query\`select id from item\`)), [[{ id: 1 }, { id: 3 }], [{ id: 1 }]]);`);
});

test('a statement that could not do what it says is a build error', () => {
  expectErrors(`${data('Mapper, type Database')} export class Setup { @Provides static main(): Database { return null!; } }
    @Mapper({ sorted: 'select id from t order by :by' }) export abstract class A { abstract sorted(by: string): Promise<number[]>; } // error: invalid-mapper :by union
    @Mapper({ fixed: 'select id from t { where id = :id }' }) export abstract class B { abstract fixed(id: number): Promise<number[]>; } // error: invalid-mapper never
    @Mapper({ loose: 'select id from t where id = :all.id' }) export abstract class C { abstract loose(all: { id: number }[]): Promise<number[]>; } // error: invalid-mapper VALUES
    @Mapper({ open: 'select id from t { where id = :id' }) export abstract class D { abstract open(id?: number): Promise<number[]>; } // error: invalid-mapper closed`);
});
