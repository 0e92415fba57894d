import { Configuration, PostConstruct, Provides, type Value } from '@prewire/runtime';
import { Mapper, type Database } from '@prewire/runtime/data';
import { postgres } from '@prewire/runtime/data/postgres';
import { sqlite } from '@prewire/runtime/data/sqlite';

export interface Account {
  id: string;
  ownerName: string;
  /** In cents. */
  balance: number;
}

@Configuration
export class Storage {
  @Provides({ profile: '!postgres' })
  embedded(/** The SQLite file. */ file: Value<'db.file'>): Database {
    return sqlite(file);
  }

  @Provides({ profile: 'postgres' })
  server(/** Where PostgreSQL is. */ url: Value<'db.url', URL>): Database {
    return postgres(url);
  }
}

@Mapper({
  createTable:
    'create table if not exists bank_account (id text primary key, owner_name text not null, balance bigint not null)',
  add: 'insert into bank_account values (:id, :ownerName, :balance) on conflict do nothing',
  byId: 'select * from bank_account where id = :id',
  all: 'select * from bank_account order by id',
  change: 'update bank_account set balance = balance + :by where id = :id returning *',
})
export abstract class Accounts {
  abstract createTable(): Promise<void>;
  abstract add(account: Account): Promise<number>;
  abstract byId(id: string): Promise<Account | undefined>;
  abstract all(): Promise<Account[]>;
  abstract change(id: string, by: number): Promise<Account | undefined>;

  @PostConstruct
  prepare(): Promise<void> {
    return this.createTable();
  }
}
