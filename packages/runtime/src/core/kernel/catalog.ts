import type { TypeKey } from '../container.js';

/** What the lookups know of one component. */
export interface Entry {
  /** Unique in the container. It is the component's name unless several share that. */
  readonly id: string;
  /** The name and the aliases, where they are not just the id. */
  readonly names?: readonly string[];
  readonly type?: unknown;
  readonly supertypes?: readonly unknown[];
  /** Among several candidates the highest wins. Even, since being the class asked for adds one. */
  readonly rank?: number;
  /** The component's slot holds an accessor instead of the instance. */
  readonly onDemand?: boolean;
}

/** The entries, and the slots that each key leads to. */
export interface Index {
  readonly entries: readonly Entry[];
  /** A key with one candidate has just its slot. */
  readonly slots: ReadonlyMap<unknown, number | readonly number[]>;
}

/** Indexes the entries on first use, so that loading a generated module touches no class. */
export type Catalog = () => Index;

/** What each entry of a catalog depends on. */
export interface Graph {
  readonly catalog: Catalog;
  /** For each id, the ids that it needs. Files of format 1 have a text of slots here. */
  readonly needs: Readonly<Record<string, readonly string[]>> | string;
  /** For a controller, the ids that answering its requests takes. */
  readonly companions?: Readonly<Record<string, readonly string[]>>;
}

/** Declares the components of a container, in order. */
export function catalog(list: () => readonly Entry[]): Catalog {
  let index: Index | undefined;
  return () => (index ??= indexEntries(list()));
}

/**
 * The entries of a large catalog, where one that has only an id and a class is written as those two. An engine is slow
 * to make an object literal for the first time, and a start makes each just once.
 */
export function entriesOf(...items: unknown[]): Entry[] {
  const entries: Entry[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    entries.push(typeof item === 'string' ? { id: item, type: items[++index] } : (item as Entry));
  }
  return entries;
}

/** The slots of a key's candidates, in order. */
export function slotsOf({ slots }: Index, key: unknown): readonly number[] {
  const found = slots.get(key) ?? [];
  return typeof found === 'number' ? [found] : found;
}

export function namesOf(entries: readonly Entry[]): string[] {
  return [...new Set(entries.map(({ id, names }) => names?.[0] ?? id))];
}

function indexEntries(entries: readonly Entry[]): Index {
  const slots = new Map<unknown, number | number[]>();
  const index = { entries, slots };
  let slot = 0;
  const add = (key: unknown): void => {
    const known = slotsOf(index, key) as number[];
    if (known.at(-1) !== slot) slots.set(key, known.push(slot) > 1 ? known : slot);
  };
  for (; slot < entries.length; slot++) {
    const { id, type, names, supertypes } = entries[slot]!;
    add(id);
    if (type) add(type);
    names?.forEach(add);
    supertypes?.forEach(add);
  }
  return index;
}

/** Makes the key of an interface or alias. It is the same in every container and every copy of the runtime. */
export function typeKey<T>(id: string): TypeKey<T> {
  return Symbol.for(id) as TypeKey<T>;
}
