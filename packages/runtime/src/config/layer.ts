import { MAX_NESTING } from '../core/scalars.js';
import { pathOf, relaxed, type Path } from './keys.js';

/** What one source holds at a key: a value, keys below it, or both. */
export interface Found {
  readonly value?: unknown;
  /** Where it stands, such as `application.yaml:3`. */
  readonly origin: string;
  readonly children: () => readonly string[];
}

/** One source of settings. */
export interface Layer {
  at(path: Path): Found | undefined;
}

/** A fault in the settings. Its message never holds a value, as any might be a secret. */
export class SettingsError extends Error {}

export const tooDeep = (place: string): SettingsError =>
  new SettingsError(`${place}: settings may nest ${MAX_NESTING} levels deep at most.`);

interface Branch {
  readonly name: string;
  origin: string;
  value?: unknown;
  readonly branches: Map<string, Branch>;
}

const isLeaf = (value: unknown): boolean =>
  typeof value !== 'object' || value === null || /Date|URL/.test(Object.prototype.toString.call(value));

/** Settings that are held in memory. Keys live in maps, so `__proto__` is a key like any other. */
export class Tree implements Layer {
  private readonly root: Branch = { name: '', origin: '', branches: new Map() };

  at(path: Path): Found | undefined {
    let branch: Branch | undefined = this.root;
    for (const name of path) branch = branch?.branches.get(relaxed(name));
    const branches = branch?.branches;
    return (
      branch && {
        value: branch.value,
        origin: branch.origin,
        children: () => [...branches!.values()].map(({ name }) => name),
      }
    );
  }

  /** Sets a key. `undefined` only makes it exist, as an empty list does. A later value replaces an earlier one. */
  set(path: Path, value: unknown, origin: string): void {
    if (path.length > MAX_NESTING) throw tooDeep(origin);
    let branch = this.root;
    for (const name of path) {
      if (!branch.branches.has(relaxed(name))) {
        branch.branches.set(relaxed(name), { name, origin, branches: new Map() });
      }
      branch = branch.branches.get(relaxed(name))!;
    }
    Object.assign(branch, { value, origin });
  }

  /** Adds a nested value, whose keys may hold dots. `null` and `undefined` are left out. */
  add(path: Path, value: unknown, origin: string): this {
    if (value === undefined || value === null) return this;
    this.set(path, isLeaf(value) ? value : undefined, origin);
    if (!isLeaf(value)) {
      for (const [key, member] of Object.entries(value)) this.add([...path, ...pathOf(key)], member, origin);
    }
    return this;
  }
}
