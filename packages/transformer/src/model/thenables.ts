import { oncePer } from './memo.js';
import type { Member, Model } from './model.js';
import { idOfType, isDeclared, PROMISES, someType, typeKey, type TypeRef } from './type-ref.js';

/** Every type that stands in some dependency. */
const askedIn = oncePer(({ classes }: Model) => {
  const asked = new Set<string>();
  const lists = classes.flatMap(({ constructors = [], members }) => [
    ...constructors,
    ...members.map(({ parameters }) => parameters),
  ]);
  for (const { type } of lists.flat()) someType(type, (part) => !asked.add(typeKey(part)));
  return asked;
});

/**
 * Decides whether a provider's thenable is the component or a promise of it. It is the component where something asks
 * for it, and where it is no promise and nothing asks for what it gives.
 */
export function settleProvider(provider: Member, model: Model): Member {
  const { result, awaited } = provider;
  if (!result || !awaited) return provider;
  const isAsked = (type: TypeRef): boolean => !isDeclared(type, ...PROMISES) && askedIn(model).has(typeKey(type));
  const awaits = !result.types.some(isAsked) && (awaited.isPromise || awaited.result.types.some(isAsked));
  return awaits ? { ...provider, async: true, result: awaited.result } : provider;
}

/** A provider may return a subclass of its type, whose override of a hook is async. */
export function withOverrides(hooks: readonly Member[], type: TypeRef, { classes }: Model): Member[] {
  if (hooks.length === 0) return [];
  const subclasses = classes.filter(
    ({ constructors, bases }) => !constructors && bases.some((base) => idOfType(base) === idOfType(type)),
  );
  const isAsyncBelow = ({ name }: Member): boolean =>
    subclasses.some(
      ({ members, asyncMethods }) =>
        asyncMethods?.includes(name) || members.some((one) => one.name === name && one.async),
    );
  return hooks.map((hook) => (hook.kind === 'method' && isAsyncBelow(hook) ? { ...hook, async: true } : hook));
}
