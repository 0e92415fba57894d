import type { Gross } from './prices.ts';

/** @Component({ scope: 'transient' }) */
export class Cart {
  readonly #gross: Gross;
  #net = 0;

  constructor(gross: Gross) {
    this.#gross = gross;
  }

  add(net: number): this {
    this.#net += net;
    return this;
  }

  total(): number {
    return this.#gross(this.#net);
  }
}
