import { Service, type Publisher, type Value } from '@prewire/runtime';
import { Transactional } from '@prewire/runtime/data';
import { Audited } from './audit.js';
import type { Accounts } from './storage.js';

export interface Transfer {
  from: string;
  to: string;
  /** In cents. */
  amount: number;
}

export class MoneyMoved {
  constructor(readonly transfer: Transfer) {}
}

export class UnknownAccount extends Error {
  constructor(readonly account: string) {
    super(`unknown account ${account}`);
  }
}

export class InsufficientFunds extends Error {
  constructor(
    readonly account: string,
    readonly balance: number,
  ) {
    super(`insufficient funds in ${account}`);
  }
}

export class InvalidAmount extends Error {
  constructor(readonly limit: number) {
    super('invalid amount');
  }
}

@Service
export class Transfers {
  constructor(
    private readonly accounts: Accounts,
    private readonly publish: Publisher<MoneyMoved>,
    /** The most that one transfer may move, in cents. */
    private readonly limit: Value<'bank.transferLimit', number>,
  ) {}

  @Audited('transfer')
  @Transactional
  async move(transfer: Transfer): Promise<void> {
    const { from, to, amount } = transfer;
    if (!Number.isInteger(amount) || amount < 1 || amount > this.limit) throw new InvalidAmount(this.limit);
    // Rows are always locked in one order, so that two opposite transfers cannot deadlock.
    const changes = [
      { id: from, by: -amount },
      { id: to, by: amount },
    ].sort((a, b) => a.id.localeCompare(b.id));
    for (const { id, by } of changes) {
      const account = await this.accounts.change(id, by);
      if (!account) throw new UnknownAccount(id);
      if (account.balance < 0) throw new InsufficientFunds(id, account.balance - by);
    }
    await this.publish(new MoneyMoved(transfer));
  }
}
