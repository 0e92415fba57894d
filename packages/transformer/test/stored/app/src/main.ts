import { Component, Inject, Provides, type Factory, type Publisher } from '@prewire/runtime';
import { Around, Aspect, type JoinPoint } from '@prewire/runtime/aop';
import { Transactional, type Database } from '@prewire/runtime/data';
import { sqlite } from '@prewire/runtime/data/sqlite';
import { Controller, Post, type Body } from '@prewire/runtime/web';
import { Job, Sold, Till, type Clock, type Prices, type Receipt } from 'kit';
import { classIndex } from './class-index.generated.js';
import { createContainer, Types } from './container.generated.js';
import { openApi } from './openapi.generated.js';
import { createApp } from './web.generated.js';

@Component
export class Noon implements Clock {
  now(): number {
    return 12;
  }
}

export class Storage {
  @Provides static database(): Database {
    return sqlite(':memory:');
  }
}

@Component({ lazy: true })
export class Shop {
  @Inject prices!: Prices;

  constructor(
    private readonly publish: Publisher<Sold>,
    private readonly newReceipt: Factory<[cents: number], Receipt>,
  ) {}

  @Transactional async sell(net: number): Promise<string> {
    const { format, cents } = this.newReceipt(await this.prices.withTax(net));
    await this.publish(new Sold(cents));
    return format(cents);
  }
}

@Aspect
export class Manners {
  @Around('execution(Shop.sell)') async thank(call: JoinPoint): Promise<string> {
    return `${await call.proceed()}, thanks`;
  }
}

@Controller('/sales', { scope: 'request' })
export class Sales {
  constructor(private readonly shop: Shop) {}

  @Post('/') add(sale: Body<{ cents: number }>): Promise<string> {
    return this.shop.sell(sale.cents);
  }
}

await using container = await createContainer({ supply: { region: 'eu' }, config: { 'limits.mode': 'lax' } });
const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{ "cents": 150 }' };
console.log(await (await createApp(container).request('/sales', request)).json(), 'paths' in openApi);

const { limits, sales, newSweep } = container.get(Till);
console.log(limits.mode, sales.items, newSweep().startedAt, container.get(Types.Clock).now());
for (const { name, summary, args } of classIndex.annotated(Job)) console.log(name, summary, args);
