const quantile = (samples: readonly number[], share: number): number =>
  [...samples].sort((a, b) => a - b)[Math.round((samples.length - 1) * share)]!;
export const round = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-US');

export function printHead(contenders: readonly { readonly name: string }[]): void {
  console.log(`\n| | ${contenders.map(({ name }) => name).join(' | ')} |`);
  console.log(`|---|${contenders.map(() => '--:|').join('')}`);
}

/** The first column is a median, and the others are ratios to it. The spread is half the interquartile range. */
export function printRow(label: string, unit: string, columns: readonly (readonly number[] | undefined)[]): void {
  const base = quantile(columns[0]!, 0.5);
  const cells = columns.map((samples, index) => {
    if (!samples?.length) return '';
    const median = quantile(samples, 0.5);
    const spread =
      samples.length > 1 ? ` ±${Math.round((50 * (quantile(samples, 0.75) - quantile(samples, 0.25))) / median)}%` : '';
    return (index === 0 || unit === 'B' ? `${round(median)} ${unit}` : `${round(median / base)}×`) + spread;
  });
  console.log(`| ${label} | ${cells.join(' | ')} |`);
}
