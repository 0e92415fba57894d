// The object graphs that every contender has to build. The first class of each is its root.

/** One class of a graph. */
export interface Spec {
  readonly name: string;
  readonly deps: readonly string[];
  readonly life: 'singleton' | 'transient' | 'request';
  readonly async: boolean;
}

type Built = { readonly kind: string } & Readonly<Record<string, unknown>>;

const spec = (name: string, deps: readonly string[], life: Spec['life'] = 'singleton'): Spec => ({
  name,
  deps,
  life,
  async: false,
});

/** Singletons that each need up to three others, some of them shared. */
export function singletons(size: number): Spec[] {
  const below = (index: number): number[] => [1, 2, 3].map((step) => 2 * index + step).filter((next) => next < size);
  return Array.from({ length: size }, (_, index) =>
    spec(
      `C${index}`,
      below(index).map((next) => `C${next}`),
    ),
  );
}

/** A hundred singletons, of which ten leaves come from async functions. */
export const withAsync = singletons(100).map((one, index) => ({ ...one, async: index >= 50 && index % 5 === 0 }));

export const transients = Object.entries({ A: ['B'], B: ['C'], C: ['D1', 'D2'], D1: ['E'], D2: ['E'], E: [] }).map(
  ([name, deps]) => spec(name, deps, 'transient'),
);

export const requests = [
  ...[0, 1, 2, 3, 4].map((index) => spec(`R${index}`, index < 4 ? [`R${index + 1}`, 'Shared'] : ['Shared'], 'request')),
  spec('Shared', []),
];

/** Throws unless `root` is the object graph that `specs` describe. Returns its objects. */
export function verify(specs: readonly Spec[], root: unknown): Set<unknown> {
  const byName = new Map(specs.map((one) => [one.name, one]));
  const instances = new Map<string, Built>();
  const objects = new Set();
  const stack = [[specs[0]!.name, root as Built | undefined] as const];
  for (const [name, object] of stack) {
    const { deps, life } = byName.get(name)!;
    if (object?.kind !== name) throw new Error(`expected a ${name}`);
    if (life === 'transient' ? objects.has(object) : (instances.get(name) ?? object) !== object) {
      throw new Error(`${name} has the wrong lifetime`);
    }
    instances.set(name, object);
    if (!objects.has(object)) {
      stack.push(...deps.map((dep) => [dep, object[dep.toLowerCase()] as Built | undefined] as const));
    }
    objects.add(object);
  }
  if (instances.size !== specs.length) throw new Error('a class was not built');
  return objects;
}
