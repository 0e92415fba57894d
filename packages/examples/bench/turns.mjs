/** Takes turns among the projects, so that a slow moment of the machine hits them alike. */
export function inTurns(dirs, rounds, sample) {
  const columns = dirs.map((dir) => dir && []);
  for (let round = 0; round < rounds; round++) {
    dirs.forEach((dir, index) => dir && columns[index].push(...[sample(dir, index)].flat()));
  }
  return columns;
}

export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}
