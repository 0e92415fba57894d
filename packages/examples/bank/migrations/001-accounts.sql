create table if not exists bank_account (
  id text primary key,
  owner_name text not null,
  balance bigint not null
);
