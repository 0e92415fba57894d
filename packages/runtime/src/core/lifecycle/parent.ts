import type { Container, Scope } from '../container.js';
import type { Accessor, Kernel, Owner, StartOptions } from '../kernel/owner.js';
import { activeScope } from './active-scope.js';
import { borrowed, onClose } from './lifetime.js';
import type { OpenScope } from './scopes.js';

/** The accessor of a parent's component. `fresh` is for those that are async, and gives one resolution of it. */
export type Inherited<T> = Accessor<T> & { fresh(scope: Owner): { (): T; ready(): Promise<void> } };

/** A component of the parent container, which the child hands out and never closes. */
export function inherit<T>(container: Kernel, parent: object, id: string, parentId: string): Inherited<T> {
  const taken = borrowed.get(container) ?? new WeakSet();
  borrowed.set(container, taken);
  const standIn = container.overrides?.get(id) as T | undefined;
  const note = (instance: unknown): T => {
    if (Object(instance) === instance) taken.add(instance as object);
    return instance as T;
  };
  const source = (scope: Owner): Container =>
    ((scope === container ? activeScope(container) : scope) as OpenScope | undefined)?.twin ?? (parent as Container);
  const resolve = async (scope: Owner): Promise<T> => standIn ?? note(await source(scope).getAsync(parentId));
  const fresh: Inherited<T>['fresh'] = (scope) => {
    let instance: T;
    return Object.assign(() => instance, { ready: async () => void (instance = await resolve(scope)) });
  };
  return Object.assign((scope: Owner) => standIn ?? note(source(scope).get(parentId)), { resolve, fresh });
}

/** Makes each scope of a child open a scope of the parent too, for the parent's scoped components. */
export function inheritScopes(container: Kernel, parent: object): void {
  const open = container.openScope!;
  container.openScope = (outer, name, supplied) => {
    const twin: Scope = ((outer as OpenScope).twin ?? (parent as Container)).createScope(name, supplied);
    try {
      const scope = open(outer, name, supplied) as OpenScope;
      scope.twin = twin;
      onClose(scope, name, () => twin.close());
      return scope;
    } catch (error) {
      void twin.close();
      throw error;
    }
  };
}

/** The options of a child, which has its parent's profiles and settings. */
export function childOptions(parent: object, own: StartOptions | undefined): StartOptions {
  const { profiles, config } = (parent as Kernel).options ?? {};
  return { ...own, profiles, config };
}
