import type { Component } from '../model/component.js';
import { append } from '../model/groups.js';
import { typeKey } from '../model/type-ref.js';

/** Higher wins. It is the rank that the runtime's lookups use too. */
export function rankOf({ primary, fallback, recipe }: Component): number {
  return (primary ? 2 : 0) - (fallback ? 4 : 0) - (recipe.kind === 'inherited' ? 8 : 0);
}

/** How strong a claim to a name is. Being primary does not count. */
export const claimOf = (component: Component): number => rankOf(component) >> 2;

export const isExplicit = (component: Component, name: string): boolean =>
  component.explicitName || name !== component.name;

/** The components that each name stands for. A name gives way to a stronger claim that always holds. */
export function holdersByName(components: readonly Component[]): Map<string, Component[]> {
  const claims = new Map<string, Component[]>();
  for (const component of components) {
    if (component.recipe.kind === 'injector') continue;
    for (const name of new Set([component.name, ...component.aliases])) append(claims, name, component);
  }
  for (const [name, all] of claims) {
    if (all.length === 1) continue;
    const strength = (component: Component): number => claimOf(component) * 2 + Number(isExplicit(component, name));
    const strongest = Math.max(...all.filter(({ condition }) => condition === true).map(strength));
    claims.set(
      name,
      all.filter((component) => strength(component) >= strongest),
    );
  }
  return claims;
}

/** A child's component hides the parent's of the same name, for the types that both have. */
export function shadow(inherited: readonly Component[], own: readonly Component[]): Component[] {
  const shadows = new Map(
    own.filter(({ condition }) => condition === true).map((component) => [component.name, component]),
  );
  return inherited.flatMap((component) => {
    const taken = new Set(shadows.get(component.name)?.types.map(typeKey));
    const types = component.types.filter((type) => !taken.has(typeKey(type)));
    return types.length ? [{ ...component, types }] : [];
  });
}
