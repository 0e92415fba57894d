create index bank_account_balance on bank_account (balance);
