import { MAX_NESTING } from '../core/scalars.js';
import { isExact, plain, relaxed, type Path } from './keys.js';

/** What one source holds at a key: a value, keys below it, or both. */
export interface Found {
  readonly value?: unknown;
  /** Where it stands, such as `application.yaml:3`. */
  readonly origin: string;
  readonly children: () => readonly Child[];
  /** Placeholders in it are not filled in. */
  readonly isLiteral?: boolean | undefined;
  /** It comes from where secrets are kept, so not even a placeholder in it may be shown. */
  readonly isSecret?: boolean;
}

/** A key directly below another. */
export interface Child {
  readonly name: string;
  /** How it goes on from the key above, where both were written as one: `.com` or `[0]`. */
  readonly joint?: string | undefined;
  /** It was written with no value. */
  readonly isNull?: boolean;
  /** It comes from a variable, whose name has lost its case and its dashes. */
  readonly isVague?: boolean;
}

/** One source of settings. */
export interface Layer {
  at(path: Path): Found | undefined;
}

/** A fault in the settings. Its message never holds a value, as any might be a secret. */
export class SettingsError extends Error {}

export const tooDeep = (place: string): SettingsError =>
  new SettingsError(`${place}: settings may nest ${MAX_NESTING} levels deep at most.`);

interface Branch extends Child {
  origin: string;
  value: unknown;
  isNull: boolean;
  isList: boolean;
  branches: Map<string, Branch> | undefined;
  /** The same, by their relaxed names. It is made when a name is first looked up that way. */
  alike: Map<string, Branch[]> | undefined;
}

const isLeaf = (value: unknown): boolean =>
  typeof value !== 'object' || value === null || /Date|URL/.test(Object.prototype.toString.call(value));

const sprout = (name: string, joint: string | undefined, origin: string): Branch => ({
  name,
  joint,
  origin,
  value: undefined,
  isNull: false,
  isList: false,
  branches: undefined,
  alike: undefined,
});

function below(branch: Branch, name: string): readonly Branch[] {
  if (isExact(name) || branch.isList) return [branch.branches?.get(plain(name)) ?? []].flat();
  if (!branch.alike) {
    branch.alike = new Map();
    for (const one of branch.branches?.values() ?? []) {
      if (!branch.alike.get(relaxed(one.name))?.push(one)) branch.alike.set(relaxed(one.name), [one]);
    }
  }
  return branch.alike.get(relaxed(name)) ?? [];
}

/** Settings that are held in memory. Keys live in maps, so `__proto__` is a key like any other. */
export class Tree implements Layer {
  private readonly root = sprout('', undefined, '');

  constructor(private readonly isSecret = false) {}

  at(path: Path): Found | undefined {
    let found = [this.root];
    for (const name of path) {
      found = found.flatMap((branch) => below(branch, name)).filter(({ isNull }) => !isNull);
      // Two spellings of a section are one section, but two lists are never blended.
      if (found.some(({ isList }) => isList)) found = found.slice(-1);
    }
    const { value, origin } = found.findLast((one) => one.value !== undefined) ?? found[0] ?? {};
    if (origin === undefined) return undefined;
    return {
      value,
      origin,
      isSecret: this.isSecret,
      children: () => found.flatMap(({ branches }) => [...(branches?.values() ?? [])]),
    };
  }

  /**
   * Sets what some keys lead to. `undefined` only makes it exist, and an array starts a list afresh. A later value
   * replaces an earlier one. In a format that `nests`, a dot may be part of a key. In any, `[a.b]` is one key.
   */
  set(keys: readonly string[], value: unknown, origin: string, nests = false): void {
    let [branch, depth] = [this.root, 0];
    for (const key of keys) {
      const parts = /[.[]/.test(key)
        ? key.match(/\[[^[\]]+\](?=[.[]|$)|(?:^|\.)(?:[^.[]|\[(?![^[\]]+\](?:[.[]|$)))*/g)!
        : [key];
      for (const [index, part] of parts.entries()) {
        if (++depth > MAX_NESTING) throw tooDeep(origin);
        const name = parts.length > 1 ? part.replace(/^\.|^\[([^]*)\]$/, '$1') : part;
        const branches = (branch.branches ??= new Map<string, Branch>());
        if (!branches.has(name)) branches.set(name, sprout(name, nests && index > 0 ? part : undefined, origin));
        branch.isNull = false;
        branch = branches.get(name)!;
      }
    }
    const isList = Array.isArray(value);
    if (isList) Object.assign(branch, { isList, branches: undefined });
    Object.assign(branch, {
      origin,
      value: isList ? undefined : (value ?? undefined),
      isNull: value === null && !branch.branches,
    });
  }

  /** Adds a nested value, whose keys may hold dots. */
  add(path: Path, value: unknown, origin: string): this {
    if (isLeaf(value)) {
      if (path.length) this.set(path, value ?? null, origin, true);
      return this;
    }
    this.set(path, Array.isArray(value) ? [] : undefined, origin, true);
    for (const [key, member] of Object.entries(value!)) this.add([...path, key], member, origin);
    return this;
  }
}
