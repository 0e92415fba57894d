import { exact, relaxed, type Path } from './keys.js';
import type { Child, Layer } from './layer.js';

/** What the values of a record are: single ones, lists, records, or objects with these members. */
export type Holding = 'values' | 'lists' | 'records' | readonly string[];

export interface RecordKey {
  /** As it was written. */
  readonly key: string;
  readonly path: Path;
  readonly isNull: boolean;
}

/** Whether a key that was written as one with the key above is part of that, and not of its value. */
function continues({ name, joint }: Child, holding: Holding, hasChildren: () => boolean): boolean {
  if (holding === 'values') return true;
  if (joint === undefined) return false;
  if (holding === 'lists') return !/^\d+$/.test(name);
  return holding === 'records' ? hasChildren() : !holding.some((member) => relaxed(member) === relaxed(name));
}

function keysIn(layer: Layer, base: Path, holding: Holding): (RecordKey & Child)[] {
  const under = (path: Path, child: Child, start: string | undefined): (RecordKey & Child)[] => {
    const own = [...path, exact(child.name)];
    const key = start === undefined ? child.name : start + (child.joint ?? `.${child.name}`);
    const found = layer.at([...base, ...own]);
    const children = found?.children() ?? [];
    const more = children.filter((one) =>
      continues(one, holding, () => Boolean(layer.at([...base, ...own, exact(one.name)])?.children().length)),
    );
    const isKey = found?.value !== undefined || more.length < children.length || children.length === 0;
    return [
      ...(isKey ? [{ ...child, key, path: own, isNull: !found }] : []),
      ...more.flatMap((one) => under(own, one, key)),
    ];
  };
  return (layer.at(base)?.children() ?? []).flatMap((child) => under([], child, undefined));
}

/** The keys of a record in all layers, the weakest's first. A variable stands for a key that a file spells, if there is one. */
export function recordKeys(layers: readonly Layer[], base: Path, holding: Holding): RecordKey[] {
  const all = layers.toReversed().flatMap((layer) => keysIn(layer, base, holding));
  const squash = (key: string): string => relaxed(key.replaceAll('.', ''));
  const spelt = all.filter(({ isVague }) => !isVague).map(({ key }) => squash(key));
  const known = new Set(spelt);
  // Of `DB_READ_ONLY_URL`, a record of objects sees just `read`.
  const isPartOfKnown = (key: string): boolean =>
    holding !== 'values' &&
    spelt.some(
      (one) => one.startsWith(squash(key)) && layers.some((layer) => layer.at([...base, one])?.children()[0]?.isVague),
    );
  const keys = new Map<string, RecordKey>();
  for (const one of all.filter(({ key, isVague }) => !isVague || !(known.has(squash(key)) || isPartOfKnown(key)))) {
    if (!keys.has(one.key) || !one.isNull) keys.set(one.key, one);
  }
  return [...keys.values()];
}
