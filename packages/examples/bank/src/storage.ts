import { Configuration, Provides, type Value } from '@prewire/runtime';
import { Mapper, type Database } from '@prewire/runtime/data';
import { migrated } from '@prewire/runtime/data/migrations';
import { postgres } from '@prewire/runtime/data/postgres';
import { sqlite } from '@prewire/runtime/data/sqlite';

export interface Account {
  /** @minLength 1 @maxLength 40 */
  id: string;
  ownerName: string;
  /**
   * In cents.
   * @integer @minimum 0 @maximum 1e12
   */
  balance: number;
}

export interface AccountFilter {
  /**
   * Only those that hold at least this many cents.
   * @integer
   */
  least?: number;
  owner?: string;
}

export type AccountOrder = 'id' | 'balance' | 'balance desc';

const migrations = new URL('../migrations', import.meta.url);

@Configuration
export class Storage {
  @Provides({ profile: '!postgres' })
  embedded(/** The SQLite file. */ file: Value<'db.file'>): Promise<Database> {
    return migrated(sqlite(file), migrations);
  }

  @Provides({ profile: 'postgres' })
  server(/** Where PostgreSQL is. */ url: Value<'db.url', URL>): Promise<Database> {
    return migrated(postgres(url), migrations);
  }
}

@Mapper({
  add: 'insert into bank_account values (:id, :ownerName, :balance) on conflict do nothing',
  byId: 'select * from bank_account where id = :id',
  find: `select * from bank_account
    where true { and balance >= :filter.least } { and owner_name = :filter.owner }
    order by :order, id`,
  change: 'update bank_account set balance = balance + :by where id = :id returning *',
})
export abstract class Accounts {
  abstract add(account: Account): Promise<number>;
  abstract byId(id: string): Promise<Account | undefined>;
  abstract find(filter: AccountFilter, order: AccountOrder): Promise<Account[]>;
  abstract change(id: string, by: number): Promise<Account | undefined>;
}
