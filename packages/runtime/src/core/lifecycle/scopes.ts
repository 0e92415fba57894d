import type { Scope } from '../container.js';
import { failInCycle } from '../kernel/kernel.js';
import { Owner, type Accessor, type Kernel } from '../kernel/owner.js';
import { fail } from '../kernel/plain.js';
import { activeScope, runIn } from './active-scope.js';
import type { Cell } from './cell.js';
import { Lifetime, lifetimeOf } from './lifetime.js';
import { assertSupplied } from './supply.js';

const BUILDING = Symbol();
const UNDEFINED = Symbol();
const NOTHING: unknown[] = [];

/** One open scope. */
export class OpenScope extends Owner implements Scope {
  // Declared only, since a class field would add an initialiser to the opening of every scope.
  declare readonly level: Level;
  declare readonly outer: OpenScope | undefined;
  declare readonly supplied: object | undefined;
  declare instances: unknown[];
  /** In a child container: the parent's scope that was opened with this one. */
  declare twin: Scope | undefined;

  constructor(kernel: Kernel, level: Level, outer: OpenScope | undefined, supplied: object | undefined) {
    super(kernel.catalog, kernel.slots);
    this.level = level;
    this.outer = outer;
    this.supplied = supplied;
    this.kernel = kernel;
    this.instances = new Array<unknown>(level.size);
    this.closed = false;
    this.life = new Lifetime(this, lifetimeOf(outer ?? kernel), supplied);
  }

  run<Result>(work: () => Result): Result {
    this.assertOpen();
    const { twin } = this;
    return runIn(this, twin ? () => twin.run(work) : work);
  }

  override get(key: unknown): never {
    const accessor = this.closed ? undefined : this.level.accessors.get(key);
    return accessor ? (accessor(this) as never) : super.get(key);
  }

  override shut(): void {
    this.closed = true;
    this.slots = this.instances = NOTHING;
  }

  override assertOpen(): void {
    if (this.closed) fail('The scope is closed.');
  }

  protected override remember(key: unknown, accessor: Accessor): void {
    this.level.accessors.set(key, accessor);
  }
}

/** The accessor of a scoped component that is async or in a cycle. */
export type ScopedCell<T> = Accessor<T> & { ready(scope: Owner): Promise<void> | undefined };

/** One of the named scopes of a container, and the components that live in it. */
export class Level {
  readonly supplies: string[] = [];
  /** What keys have led to in earlier scopes of this level. */
  readonly accessors = new Map<unknown, Accessor>();
  size = 0;

  constructor(
    private readonly kernel: Kernel,
    readonly name: string,
    readonly depth: number,
  ) {}

  /** A component that each scope builds once. */
  holds<T>(id: string, build: (scope: Owner) => T): Accessor<T> {
    const standIn = this.kernel.overrides?.get(id) as T | undefined;
    return standIn === undefined ? this.cached(id, build) : () => standIn;
  }

  /** Like `holds`, for components that are async or in a cycle. */
  holdsCells<Types extends unknown[]>(
    ids: readonly string[],
    create: (scope: Owner) => { [Index in keyof Types]: Cell<Types[Index]> },
  ): { [Index in keyof Types]: ScopedCell<Types[Index]> } {
    const cells = this.cached(ids[0]!, create);
    return ids.map((id, index) => {
      const cell = (scope: Owner): Cell<unknown> => cells(scope)[index]!;
      return Object.assign((scope: Owner) => cell(scope)(), {
        ready: (scope: Owner) => cell(scope).ready(),
        resolve: (scope: Owner) => cell(scope).resolve(),
        refusal: (scope: Owner) => this.refusal(id, scope) ?? cell(scope).refusal(),
      });
    }) as { [Index in keyof Types]: ScopedCell<Types[Index]> };
  }

  /** A value that `createScope` is given. */
  supplied<T>(id: string, name: string): Accessor<T> {
    if (!this.kernel.overrides?.has(id)) this.supplies.push(name);
    return this.holds(id, (scope) => ((scope as OpenScope).supplied as Record<string, T>)[name]!);
  }

  /** The scope of this level that `from` lies in, or else the one that is active. */
  find(from: Owner): OpenScope | undefined {
    return this.around(from) ?? this.around(activeScope(this.kernel));
  }

  refusal(id: string, from: Owner): string | undefined {
    if (this.find(from)) return undefined;
    return `'${id}' lives in a '${this.name}' scope, and none is active. Open one with createScope('${this.name}'), and use its lookups or its run().`;
  }

  private around(from: Owner | undefined): OpenScope | undefined {
    // The root container has neither a level nor an outer scope, so it leads to none.
    let scope = from as OpenScope | undefined;
    while (scope && scope.level !== this) scope = scope.outer;
    return scope;
  }

  private cached<T>(id: string, build: (scope: Owner) => T): Accessor<T> {
    const slot = this.size++;
    const accessor = (from: Owner): T => {
      const scope = this.find(from) ?? fail(this.refusal(id, from)!);
      const { instances } = scope;
      const held = instances[slot];
      if (held === BUILDING) failInCycle(id);
      if (held !== undefined) return (held === UNDEFINED ? undefined : held) as T;
      scope.assertOpen();
      instances[slot] = BUILDING;
      try {
        const instance = build(scope);
        instances[slot] = instance === undefined ? UNDEFINED : instance;
        return instance;
      } catch (error) {
        instances[slot] = undefined;
        throw error;
      }
    };
    accessor.isHomeless = (from: Owner): boolean => !this.find(from);
    return accessor;
  }
}

/** Gives a container its named scopes, outer to inner. */
export function scopes<const Names extends readonly string[]>(
  container: Kernel,
  names: Names,
): { [Index in keyof Names]: Level } {
  const levels = names.map((name, depth) => new Level(container, name, depth));
  container.openScope = (from, name, supplied) => {
    const level = levels[names.indexOf(name)] ?? fail(`Unknown scope '${name}'. The scopes are: ${names.join(', ')}.`);
    const outer = from === container ? undefined : (from as OpenScope);
    if (outer && outer.level.depth >= level.depth) {
      fail(`A '${name}' scope cannot be opened inside a '${outer.level.name}' scope.`);
    }
    if (lifetimeOf(from).refusesScopes) fail(`Cannot open a '${name}' scope: what it would lie in is being closed.`);
    assertSupplied(level.supplies, supplied, 'createScope');
    return new OpenScope(container, level, outer, supplied);
  };
  return levels as { [Index in keyof Names]: Level };
}
