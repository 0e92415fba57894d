/** Takes turns among the projects, so that a slow moment of the machine hits them alike. */
export function inTurns<Sample>(
  dirs: readonly (string | undefined)[],
  rounds: number,
  sample: (dir: string, index: number) => Sample | Sample[],
): Sample[][] {
  const columns = dirs.map((): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    dirs.forEach((dir, index) => dir && (columns[index] = columns[index]!.concat(sample(dir, index))));
  }
  return columns;
}

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
