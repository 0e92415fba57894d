// Generated code imports every component, so modules may load sooner than they did. This finds where that would show.
import type { Event, LoadOrder } from './load-order.js';

/** A module that would load at the wrong time. */
export interface Hazard {
  readonly path: string;
  readonly reason: string;
}

/** The generated container, and the classes in each file that it imports. */
export interface Wiring {
  readonly path: string;
  readonly classes: ReadonlyMap<string, readonly string[]>;
  /** The module that makes the container, where that looks nothing up. */
  readonly maker: string;
}

/** The uses of an import whose module has not finished loading, each as the using module and the name. */
function earlyReads(loading: LoadOrder, events: readonly Event[]): Map<string, Hazard> {
  const found = new Map<string, Hazard>();
  const begun = new Set<string>();
  for (const { path, step, open } of events) {
    begun.add(path);
    for (const read of step.kind === 'run' && open.length > 1 ? step.reads : []) {
      const origin = loading.originOf(read, path);
      if (origin && origin !== path && (open.includes(origin) || !begun.has(origin))) {
        found.set(`${path} ${read.name}`, { path, reason: `would use ${read.name} before that has loaded` });
      }
    }
  }
  return found;
}

/** A lookup touches every component's class, so all of them must be there by then. */
function earlyLookups(loading: LoadOrder, events: readonly Event[], wiring: Wiring): Hazard[] {
  const declared = new Set<string>();
  return events.flatMap(({ path, step, open }): Hazard[] => {
    if (step.kind !== 'run') return [];
    declared.add(`${path} ${step.declares}`);
    const reaches = (origin: string | undefined): boolean =>
      origin !== undefined && origin !== wiring.path && loading.loadedBy(origin).has(wiring.path);
    const isMaking = ({ name }: { name: string }): boolean =>
      path === wiring.maker || /^(component|attachComponents|Tokens)$/.test(name);
    if (!step.calls.some((call) => !isMaking(call) && reaches(loading.originOf(call, path)))) return [];
    const lacking = open.find(
      (one) => one === wiring.path || wiring.classes.get(one)?.some((name) => !declared.has(`${one} ${name}`)),
    );
    return lacking
      ? [
          {
            path: lacking === wiring.path ? path : lacking,
            reason: 'would not have loaded when a component is first looked up',
          },
        ]
      : [];
  });
}

/** When each module first does a kind of thing. A package that is imported for its effect counts as a module that acts. */
function firsts(
  loading: LoadOrder,
  events: readonly Event[],
  kind: 'acts' | 'prepares' | 'readsEnvironment' | 'isDecorated',
): Map<string, number> {
  const found = new Map<string, number>();
  events.forEach(({ path, step }, time) => {
    const isPackage =
      step.kind === 'load' &&
      (kind === 'acts' || kind === 'prepares') &&
      step.isBare &&
      !loading.resolve(step.specifier, path);
    const who = isPackage ? step.specifier : step.kind === 'run' && step[kind] && path;
    if (who && !found.has(who)) found.set(who, time);
  });
  return found;
}

function swaps(
  [before, was]: readonly [LoadOrder, Event[]],
  [after, is]: readonly [LoadOrder, Event[]],
  name: (path: string) => string,
): Hazard[] {
  const [actedAt, actsAt] = [firsts(before, was, 'acts'), firsts(after, is, 'acts')];
  const loaded = new Set(was.map(({ path }) => path));
  const added = [...actsAt.keys()].filter((path) => !loaded.has(path) && !actedAt.has(path) && before.acts(path));
  const swapped = (['acts', 'readsEnvironment', 'isDecorated'] as const).flatMap((kind) => {
    const [then, now] = [firsts(before, was, kind), firsts(after, is, kind)];
    const actors = [...(kind === 'acts' ? actsAt : firsts(after, is, 'prepares')).keys()].filter(
      (actor) => actedAt.has(actor) && (kind === 'acts' || (kind === 'isDecorated') === (actor === 'reflect-metadata')),
    );
    return [...now].flatMap(([path, time]) => {
      const passed = actors.find(
        (actor) => path !== actor && actedAt.get(actor)! < (then.get(path) ?? -1) && actsAt.get(actor)! > time,
      );
      return passed && loaded.has(path) ? [{ path, reason: `would load before ${name(passed)}` }] : [];
    });
  });
  return [
    ...added.map((path) => ({
      path,
      reason: 'does something when it loads, and would load in a program that did without it',
    })),
    ...swapped,
  ];
}

/** What would go wrong in any program or test of a project. `name` gives a path as it is shown. */
export function hazardsOf(
  before: LoadOrder,
  after: LoadOrder,
  wiring: Wiring,
  name: (path: string) => string,
): Hazard[] {
  const seen = new Set<string>();
  return before
    .entries()
    .filter((entry) => after.loadedBy(entry).has(wiring.path))
    .flatMap((entry) => {
      const [was, is] = [before.run(entry), after.run(entry)];
      const known = earlyReads(before, was);
      const early = [...earlyReads(after, is)].filter(([key]) => !known.has(key)).map(([, hazard]) => hazard);
      return [...early, ...earlyLookups(after, is, wiring), ...swaps([before, was], [after, is], name)];
    })
    .filter(({ path }) => !seen.has(path) && seen.add(path));
}
