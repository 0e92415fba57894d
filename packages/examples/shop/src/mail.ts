import { Component, On, type Value } from '@prewire/runtime';
import type { Messages } from '@prewire/runtime/i18n';
import type { OrderPlaced } from './shop.js';

export interface Outbox {
  readonly label: string;
}

@Component({ profile: '!prod' })
export class ConsoleOutbox implements Outbox {
  readonly label = 'console';
}

@Component({ profile: 'prod' })
export class RelayOutbox implements Outbox {
  readonly label: string;

  constructor(/** The mail relay. */ url: Value<'mail.url', URL>) {
    this.label = url.host;
  }
}

@Component
export class Confirmations {
  constructor(
    private readonly outbox: Outbox,
    private readonly messages: Messages,
    private readonly shop: Value<'shop.name'>,
  ) {}

  @On
  confirm({ count, locale }: OrderPlaced): void {
    console.log(`${this.outbox.label}: ${this.messages.get('order.confirmed', { count, shop: this.shop }, locale)}`);
  }
}
