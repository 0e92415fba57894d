import { Component, On, Service, type ContainerStarted, type Publisher, type Value } from '@prewire/runtime';
import type { Messages } from '@prewire/runtime/i18n';

export interface ShopSettings {
  /** The name that customers see. */
  name: string;
  /** Is printed at start. */
  greeting?: string;
  /** How many of each article there are. */
  stock: Record<string, number>;
}

export class OrderPlaced {
  constructor(
    readonly article: string,
    readonly count: number,
    readonly locale: string,
  ) {}
}

@Service
export class Shop {
  private readonly stock: Map<string, number>;

  constructor(
    private readonly settings: Value<'shop', ShopSettings>,
    private readonly messages: Messages,
    private readonly publish: Publisher<OrderPlaced>,
  ) {
    this.stock = new Map(Object.entries(settings.stock));
  }

  @On
  open(_event: ContainerStarted): void {
    console.log(this.settings.greeting ?? this.settings.name);
  }

  async order(article: string, count: number, locale: string): Promise<void> {
    const left = this.stock.get(article) ?? 0;
    if (count > left) throw new Error(this.messages.get('order.refused', [left], locale));
    this.stock.set(article, left - count);
    await this.publish(new OrderPlaced(article, count, locale));
  }
}

@Component({ when: { key: 'audit.enabled', equals: true }, order: -1 })
export class Audit {
  @On
  record({ article, count }: OrderPlaced): void {
    console.log(`audit: ${count} × ${article}`);
  }
}
