export interface Rates {
  readonly vat: number;
}

export type Gross = (net: number) => number;

/** @Provides */
export const rates: Rates = { vat: 0.2 };

/** @Provides */
export function gross({ vat }: Rates): Gross {
  return (net) => Math.round(net * (1 + vat));
}
