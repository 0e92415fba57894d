/** The strongly connected parts of a graph, each after all that it leads to. The walk has its own stack. */
export function stronglyConnected<T>(roots: Iterable<T>, next: (node: T) => readonly T[]): T[][] {
  const parts: T[][] = [];
  const marks = new Map<T, { index: number; low: number; open: boolean }>();
  const open: T[] = [];
  const path: { node: T; successors: readonly T[]; position: number }[] = [];
  const enter = (node: T): void => {
    marks.set(node, { index: marks.size, low: marks.size, open: true });
    open.push(node);
    path.push({ node, successors: next(node), position: 0 });
  };
  for (const root of roots) {
    if (!marks.has(root)) enter(root);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const mark = marks.get(step.node)!;
      if (step.position < step.successors.length) {
        const successor = step.successors[step.position++]!;
        const known = marks.get(successor);
        if (!known) enter(successor);
        else if (known.open) mark.low = Math.min(mark.low, known.index);
        continue;
      }
      path.pop();
      const above = path.length ? marks.get(path.at(-1)!.node) : undefined;
      if (above) above.low = Math.min(above.low, mark.low);
      if (mark.low !== mark.index) continue;
      const part = open.splice(open.lastIndexOf(step.node));
      for (const member of part) marks.get(member)!.open = false;
      parts.push(part);
    }
  }
  return parts;
}

/** The roots and everything that they lead to, nearest first. */
export function reachable<T>(roots: Iterable<T>, next: (node: T) => Iterable<T>): Set<T> {
  const found = new Set(roots);
  for (const node of found) for (const successor of next(node)) found.add(successor);
  return found;
}
