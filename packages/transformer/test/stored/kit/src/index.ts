import {
  annotation,
  Component,
  Indexed,
  Inject,
  On,
  PostConstruct,
  PreDestroy,
  Provides,
  supplied,
  type Assisted,
  type Named,
  type Provider,
  type Value,
} from '@prewire/runtime';
import { Mapper } from '@prewire/runtime/data';
import { Controller, Get, type Query } from '@prewire/runtime/web';

export interface Clock {
  now(): number;
}

export type Format = (cents: number) => string;

export interface Limits {
  /** The most that one order may hold. */
  items?: number;
  mode: 'strict' | 'lax';
}

export const Job = annotation<[schedule: { every: number; match?: RegExp }]>({ component: { scope: 'transient' } });

export const region = supplied<string>();

export class Sold {
  constructor(readonly cents: number) {}
}

@Indexed
export abstract class Task {
  @Inject protected readonly clock!: Clock;
  startedAt = 0;

  @PostConstruct start(): void {
    this.startedAt = this.clock.now();
  }
}

/** Clears old orders away. */
@Job({ every: 5, match: /^old/i })
export class Sweep extends Task {}

@Component({ fallback: true })
export class StoppedClock implements Clock {
  now(): number {
    return 0;
  }
}

@Component
export class Shelf<T> {
  readonly items: T[] = [];
}

@Component
export class Receipt {
  constructor(
    readonly format: Format,
    readonly cents: Assisted<number>,
  ) {}
}

export class Formats {
  @Provides({ profile: '!plain' }) static async money(region: Named<'region', string>): Promise<Format> {
    return (cents) => `${cents / 100} in ${region}`;
  }

  @Provides({ profile: 'plain' }) static digits(): Format {
    return String;
  }
}

@Component({ aliases: ['register'], order: -1 })
export class Till {
  total = 0;

  constructor(
    readonly limits: Value<'limits', Limits>,
    readonly sales: Shelf<[Sold, { note?: string }] | null>,
    readonly newSweep: Provider<Sweep>,
  ) {}

  @On count({ cents }: Sold): void {
    this.total += cents;
  }

  @PreDestroy close(): void {
    console.log('the till holds', this.total);
  }
}

@Mapper({ withTax: 'select :cents * 2' })
export abstract class Prices {
  abstract withTax(cents: number): Promise<number>;
}

export interface Aisle {
  name: string;
  inner: Aisle[];
}

@Controller('/aisles')
export class Aisles {
  @Get('/:name') one(name: string, depth?: Query<number>): Aisle {
    return { name, inner: depth ? [this.one(name, depth - 1)] : [] };
  }
}
