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
  readonly all: ReadonlyMap<unknown, readonly number[]>;
  /** For keys with one candidate: its slot, or the slot's complement if that holds an accessor. */
  readonly only: ReadonlyMap<unknown, number>;
}

/** Indexes the entries on first use, so that loading a generated module touches no class. */
export type Catalog = () => Index;

/** For each entry of a catalog, the entries that it depends on. */
export interface Graph {
  readonly catalog: Catalog;
  readonly needs: readonly (readonly number[])[];
}

/** Declares the components of a container, in order. */
export function catalog(list: () => readonly Entry[]): Catalog {
  let index: Index | undefined;
  return () => (index ??= indexEntries(list()));
}

function indexEntries(entries: readonly Entry[]): Index {
  const all = new Map<unknown, number[]>();
  const only = new Map<unknown, number>();
  entries.forEach(({ id, names = [], type, supertypes = [], onDemand }, slot) => {
    for (const key of [id, type].concat(names, supertypes)) {
      const slots = all.get(key);
      if (key === undefined || slots?.at(-1) === slot) continue;
      if (slots) {
        slots.push(slot);
        only.delete(key);
      } else {
        all.set(key, [slot]);
        only.set(key, onDemand ? ~slot : slot);
      }
    }
  });
  return { entries, all, only };
}

/** Makes the key of an interface or alias. It is the same in every container and every copy of the runtime. */
export function typeKey<T>(id: string): TypeKey<T> {
  return Symbol.for(id) as TypeKey<T>;
}
