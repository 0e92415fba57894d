import {
  isComputed,
  isOpen,
  mapType,
  runtimeId,
  showType,
  someType,
  substitute,
  typeKey,
  unify,
  withNullishOf,
  withoutNullish,
  type TypeRef,
} from '../model/type-ref.js';

/** The aliases that say something to Prewire, and to the checker are just their last type argument. */
const WRAPPERS = ['Named', 'Value', 'Assisted', 'Query', 'Body', 'Header', 'Cookie', 'Injected'].map(runtimeId);
const PROVIDER = runtimeId('Provider');

const isWrapper = (type: TypeRef): boolean => type.kind === 'declared' && WRAPPERS.includes(type.id);

export const hasWrapper = (type: TypeRef): boolean => someType(type, isWrapper);

/** Stands for a type in which the checker has dropped a wrapper, where nothing tells what became of that. */
export const lost = (text: string): TypeRef => ({ kind: 'opaque', text, why: 'lost' });

/** A type as the checker sees it. */
const unwrapped = (type: TypeRef): TypeRef =>
  mapType(type, (part) => {
    if (part.kind !== 'declared') return part;
    if (part.id === PROVIDER) return { kind: 'anonymous', parts: ['() => ', ''], args: part.args };
    return isWrapper(part) ? part.args.at(-1)! : part;
  });

/**
 * Joins what the source says with what the checker has worked out. The source has the wrappers, and the checker has
 * filled in the type parameters and knows whether the type may be nothing.
 */
export function reconcile(written: TypeRef, checked: TypeRef): TypeRef {
  let holes = 0;
  const pattern = mapType(written, (part) => (isComputed(part) ? { kind: 'parameter', name: `${holes++}` } : part));
  const wanted = withoutNullish(checked).type;
  const present = withoutNullish(pattern).type;
  const found = new Map<string, TypeRef>();
  if (unify(withoutNullish(unwrapped(present)).type, unwrapped(wanted), found)) {
    const joined = substitute(present, found);
    return typeKey(unwrapped(joined)) === typeKey(unwrapped(checked)) ? joined : withNullishOf(joined, checked);
  }
  // The checker forgets the name of a union that it has computed with.
  const own = withoutNullish(unwrapped(present)).type;
  if (['union', 'intersection'].includes(wanted.kind) && own.kind === 'declared' && !isOpen(own)) {
    return withNullishOf(present, checked);
  }
  return hasWrapper(written) ? lost(showType(written)) : checked;
}
