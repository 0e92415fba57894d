import { Component } from '@prewire/runtime';
import { Catch, Controller, Get, HttpError, Post, type Body, type Injected, type Query } from '@prewire/runtime/web';
import type { Caller } from './caller.js';
import type { Teller } from './login.js';
import type { Account, AccountFilter, AccountOrder, Accounts } from './storage.js';
import {
  UnknownAccount,
  type InsufficientFunds,
  type InvalidAmount,
  type Transfer,
  type Transfers,
} from './transfers.js';

@Controller('/accounts')
export class AccountsApi {
  constructor(private readonly accounts: Accounts) {}

  /** Lists the accounts. */
  @Get('/')
  list({ order = 'id', ...filter }: Query<AccountFilter & { order?: AccountOrder }>): Promise<Account[]> {
    return this.accounts.find(filter, order);
  }

  /** Gives one account. */
  @Get('/:id')
  async one(id: string): Promise<Account> {
    const account = await this.accounts.byId(id);
    if (!account) throw new UnknownAccount(id);
    return account;
  }

  /** Opens an account. */
  @Post('/', { status: 201 })
  async open(account: Body<Account>, _teller: Injected<Teller>): Promise<Account> {
    if ((await this.accounts.add(account)) === 0) throw new HttpError(409, 'That id is taken.');
    return account;
  }
}

@Controller('/transfers')
export class TransfersApi {
  constructor(private readonly transfers: Transfers) {}

  /** Moves money, all or nothing. */
  @Post('/')
  move(transfer: Body<Transfer>, _teller: Injected<Teller>): Promise<void> {
    return this.transfers.move(transfer);
  }
}

@Component({ scope: 'request' })
export class Refusals {
  constructor(private readonly caller: Caller) {}

  @Catch
  unknown({ account }: UnknownAccount): never {
    throw new HttpError(404, this.caller.messages.get('account.unknown', { account }));
  }

  @Catch
  insufficient({ account, balance }: InsufficientFunds): never {
    throw new HttpError(409, this.caller.messages.get('funds.insufficient', { account, balance }));
  }

  @Catch
  invalid({ limit }: InvalidAmount): never {
    throw new HttpError(422, this.caller.messages.get('amount.invalid', { limit }));
  }
}
