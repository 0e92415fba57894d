import { substitutionOf, type Component } from '../model/component.js';
import { append, uniqueBy } from '../model/groups.js';
import type { Constraints, TypeParameter } from '../model/model.js';
import {
  isOpen,
  ofOneOrigin,
  originsIn,
  primitive,
  showType,
  someType,
  substitute,
  typeKey,
  unify,
  type Substitution,
  type TypeRef,
} from '../model/type-ref.js';
import { holdersByName } from './names.js';
import type { Node } from './plan.js';

/** A component, and for a generic one the type arguments that make it fit. */
export interface Candidate {
  readonly component: Component;
  readonly typeArguments: readonly TypeRef[];
}

const isAny = (type: TypeRef): boolean => type.kind === 'primitive' && type.text === 'any';
const headOf = (type: TypeRef): string => (type.kind === 'declared' ? type.id : type.kind);

/** Puts a type parameter of its own in the place of each `any`. */
function withWildcards(type: TypeRef): TypeRef {
  let count = 0;
  const open = (part: TypeRef): TypeRef => {
    if (isAny(part)) return { kind: 'parameter', name: `${count++}` };
    return 'args' in part ? { ...part, args: part.args.map(open) } : part;
  };
  return open(type);
}

export const isOfOrigin = ({ types }: Pick<Component, 'types'>, type: TypeRef): boolean =>
  types.every((own) => typeKey(own) !== typeKey(type) || ofOneOrigin(own, type));

/** All the type arguments of a generic component, given some. */
function completed({ typeParameters }: Component, given: Substitution): TypeRef[] {
  const found = new Map(given);
  for (const { name, otherwise, default: preset, constraint } of typeParameters) {
    const usable = [preset, constraint, otherwise]
      .map((type) => type && substitute(type, found))
      .find((type) => type && !isOpen(type) && !isAny(type));
    if (!found.has(name)) found.set(name, usable ?? primitive('unknown'));
  }
  return typeParameters.map(({ name }) => found.get(name)!);
}

/** The default type arguments of a generic component, if it declares them all. */
export function defaultsOf(component: Component): TypeRef[] | undefined {
  const found = new Map<string, TypeRef>();
  for (const { name, default: preset } of component.typeParameters) {
    if (!preset) return undefined;
    found.set(name, substitute(preset, found));
  }
  return found.size ? [...found.values()] : undefined;
}

/** Finds components by type, name and key, and holds the one node of each. */
export class Registry {
  readonly byName: ReadonlyMap<string, readonly Component[]>;
  readonly byKey: ReadonlyMap<string, Component>;
  private readonly position: ReadonlyMap<Component, number>;
  private readonly byType = new Map<string, Candidate[]>();
  private readonly byHead = new Map<string, { component: Component; type: TypeRef }[]>();
  private readonly templates: { component: Component; type: TypeRef }[] = [];
  private readonly nodes = new Map<string, Node>();
  private readonly ids = new Set<string>();

  /** `components` are in order. */
  constructor(
    components: readonly Component[],
    private readonly breaks: Constraints,
  ) {
    this.byName = holdersByName(components);
    this.byKey = new Map(components.map((component) => [component.key, component]));
    this.position = new Map(components.map((component, index) => [component, index]));
    for (const component of components) {
      if (component.recipe.kind === 'injector') continue;
      for (const type of component.types) {
        if (component.typeParameters.length) {
          this.templates.push({ component, type });
        } else {
          append(this.byType, typeKey(type), { component, typeArguments: [] });
          append(this.byHead, headOf(type), { component, type });
        }
      }
    }
  }

  /** The components of a type, in order. `any` as a type argument matches whatever stands there. */
  candidates(type: TypeRef): readonly Candidate[] {
    const alike = this.lookAlikes(type);
    const exact = originsIn(type).length ? alike.filter(({ component }) => isOfOrigin(component, type)) : alike;
    const more = this.inexact(type);
    if (more.length === 0) return exact;
    return uniqueBy([...exact, ...more], ({ component }) => component).sort((a, b) =>
      this.compare(a.component, b.component),
    );
  }

  /** The components that have a type's structure, wherever that comes from. */
  lookAlikes(type: TypeRef): readonly Candidate[] {
    return this.byType.get(typeKey(type)) ?? [];
  }

  compare(a: Component, b: Component): number {
    return this.position.get(a)! - this.position.get(b)!;
  }

  nodeOf({ component, typeArguments }: Candidate): Node {
    const key = `${component.key}<${typeArguments.map(typeKey).join(', ')}>${typeArguments.flatMap(originsIn).join()}`;
    let node = this.nodes.get(key);
    if (!node) this.nodes.set(key, (node = this.createNode(component, typeArguments, key)));
    return node;
  }

  private createNode(component: Component, typeArguments: readonly TypeRef[], key: string): Node {
    const substitution = substitutionOf(component, typeArguments);
    const suffix = typeArguments.length ? `<${typeArguments.map(showType).join(', ')}>` : '';
    const held = [...new Set([component.name, ...component.aliases])].filter((name) =>
      this.byName.get(name)?.includes(component),
    );
    const isSole = held[0] === component.name && this.byName.get(component.name)!.length === 1;
    const id = [(isSole ? component.name : component.key) + suffix, key].find((candidate) => !this.ids.has(candidate))!;
    this.ids.add(id);
    const isDefault = suffix !== '' && defaultsOf(component)?.map(typeKey).join() === typeArguments.map(typeKey).join();
    const names = held[0] === component.name ? held : [id, ...held];
    return {
      component,
      id,
      typeArguments,
      names: suffix ? [id, ...(isDefault ? held : [])] : names,
      ...(isDefault && { isDefault }),
      label: component.label + suffix,
      types: component.types.map((type) => substitute(type, substitution)),
      args: [],
      assisted: [],
      dependsOn: [],
      needs: [],
      injected: [],
      startHooks: [],
      closeHooks: [],
      edges: [],
    };
  }

  private inexact(type: TypeRef): Candidate[] {
    if (type.kind === 'intersection') return this.ofAll(type.args);
    return !isAny(type) && someType(type, isAny) ? this.like(type) : this.instances(type);
  }

  private ofAll(parts: readonly TypeRef[]): Candidate[] {
    const [first = [], ...others] = parts.map((part) => this.candidates(part));
    return first.filter(({ component }) => others.every((list) => list.some((other) => other.component === component)));
  }

  private like(type: TypeRef): Candidate[] {
    const pattern = withWildcards(type);
    const matches = (this.byHead.get(headOf(type)) ?? []).filter((entry) => unify(pattern, entry.type, new Map()));
    return matches.map(({ component }) => ({ component, typeArguments: [] }));
  }

  private instances(type: TypeRef): Candidate[] {
    if (isOpen(type)) return [];
    return this.templates.flatMap(({ component, type: pattern }) => {
      const found = new Map<string, TypeRef>();
      if (pattern.kind === 'parameter' || headOf(pattern) !== headOf(type) || !unify(pattern, type, found)) return [];
      if (component.typeParameters.some((parameter) => this.isBroken(component, parameter, found))) return [];
      return [{ component, typeArguments: completed(component, found) }];
    });
  }

  private isBroken({ recipe }: Component, { name, constraint }: TypeParameter, found: Substitution): boolean {
    const argument = found.get(name);
    if (!argument || !constraint || !('class' in recipe)) return false;
    return [constraint, substitute(constraint, found)].some((type) => this.breaks(argument, type, recipe.class.id));
  }
}
