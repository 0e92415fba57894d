import type { Sources } from './projects.js';

const TABLE =
  'create table item (id integer primary key, item_name text, price integer, is_sold integer, added_at text)';
const FILL = `with recursive n(id) as (select 1 union all select id + 1 from n where id < 1000)
  insert into item select id, 'item ' || id, id * 7, id % 2, '2030-01-31T12:00:00.000Z' from n`;
const SET_UP = JSON.stringify(`drop table if exists item; ${TABLE}; ${FILL}`);
const select = (last: string): string => `select id, item_name, price, is_sold, added_at from item where id <= ${last}`;

const checked = (count: number): string => `
  const all = await work();
  const expected = '{"id":1,"itemName":"item 1","price":7,"isSold":true,"addedAt":"2030-01-31T12:00:00.000Z"}';
  if (all.length !== ${count} || JSON.stringify(all[0]) !== expected) throw new Error('the rows are wrong');`;

// The fastest way of either driver gives rows as lists.
const CONVERT =
  '(row: any) => ({ id: row[0], itemName: row[1], price: row[2], isSold: row[3] === 1, addedAt: new Date(row[4]) })';

const byHand = (count: number, url?: string): string =>
  url
    ? `import pg from 'pg';
      const pool = new pg.Pool({ connectionString: '${url}', allowExitOnIdle: true });
      await pool.query(${SET_UP});
      const convert = ${CONVERT};
      export const work = async () =>
        (await pool.query({ name: 'items', text: '${select('$1')}', values: [${count}], rowMode: 'array' })).rows.map(convert);`
    : `import Sqlite from 'better-sqlite3';
      const statement = new Sqlite(':memory:').exec(${SET_UP}).prepare('${select('?')}').raw();
      const convert = ${CONVERT};
      export const work = async () => statement.all(${count}).map(convert);`;

/** A query for some rows of five columns, on PostgreSQL at `url` or else on SQLite in memory. */
export function mapperSources(count: number, url?: string): Sources {
  const driver = url ? 'postgres' : 'sqlite';
  return {
    'hand-written': byHand(count, url) + checked(count),
    Prewire: `import { Provides } from '@prewire/runtime';
      import { Mapper, type Database } from '@prewire/runtime/data';
      import { ${driver} } from '@prewire/runtime/data/${driver}';
      import { createContainer } from './container.generated.js';
      export interface Item { id: number; itemName: string; price: number; isSold: boolean; addedAt: Date }
      export class Setup {
        @Provides static db(): Database { return ${url ? `postgres('${url}', { allowExitOnIdle: true, prepare: true })` : "sqlite(':memory:')"}; }
      }
      @Mapper({ upTo: '${select(':last')}' })
      export abstract class Items { abstract upTo(last: number): Promise<Item[]>; }
      const container = createContainer();
      await container.get('db').run({ text: ${SET_UP}, values: [] });
      const items = container.get(Items);
      export const work = () => items.upTo(${count});
      ${checked(count)}`,
  };
}
