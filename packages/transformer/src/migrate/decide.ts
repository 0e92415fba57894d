import { Node } from 'ts-morph';
import { groupBy } from '../model/groups.js';
import { lowerFirst, upperFirst } from '../model/spelling.js';
import type { Binding } from './binding.js';
import type { Point } from './points.js';
import type { Token } from './source.js';
import type { Survey, Target } from './survey.js';

/** How an injection point gets what it got before: by its type, by a name, or not without a hand edit. */
export type Verdict =
  | { readonly kind: 'type' }
  | { readonly kind: 'named'; readonly name: string }
  | { readonly kind: 'manual'; readonly reason: string };

const manual = (reason: string): Verdict => ({ kind: 'manual', reason });
const isNominal = (type: Node | undefined): boolean =>
  Node.isClassDeclaration(type) || Node.isInterfaceDeclaration(type);

/** Decides on each injection point, and gives components the `primary` and `order` that keep its meaning. */
export class Decisions {
  readonly verdicts = new Map<Point, Verdict>();
  /** The names that values and factories have to be provided under. */
  private readonly names = new Map<Token | undefined, Map<Token | undefined, string>>();
  private readonly taken: Set<string>;
  private readonly byType: ReadonlyMap<Node, readonly Target[]>;
  /** Types that a value or factory will provide too. */
  private readonly contested = new Set<Node | undefined>();

  constructor(private readonly survey: Survey) {
    const targets = [...survey.targets.values()];
    this.taken = new Set(targets.map(({ name }) => name));
    const pairs = groupBy(
      targets.flatMap((target) => [...target.supertypes].map((type) => ({ type, target }))),
      ({ type }) => type,
    );
    this.byType = new Map([...pairs].map(([type, list]) => [type, list.map(({ target }) => target)]));
    const ends = new Map(
      survey.points.map((point) => [point, survey.resolve(point.token, point.library, point.named)]),
    );
    for (const [{ type }, bindings] of ends) {
      if (bindings.some((binding) => !binding.class || binding.obstacle)) this.contested.add(type);
    }
    this.choosePrimaries(ends);
    for (const [point, bindings] of ends) this.verdicts.set(point, this.decide(point, bindings));
  }

  /** The name under which a value or factory has to be provided. */
  nameOf({ token, named, label }: Binding): string {
    const byName = this.names.get(token) ?? new Map<Token | undefined, string>();
    this.names.set(token, byName);
    if (!byName.has(named)) {
      const words = `${label.replace(/^[\w$.]*\./, '')} ${typeof named === 'string' ? named : ''}`
        .split(/[^\p{L}\p{N}]+/u)
        .filter(Boolean);
      const base =
        lowerFirst(words.map((word) => upperFirst(word === word.toUpperCase() ? word.toLowerCase() : word)).join('')) ||
        'value';
      let name = base;
      for (let count = 2; this.taken.has(name); count++) name = base + count;
      this.taken.add(name);
      byName.set(named, name);
    }
    return byName.get(named)!;
  }

  private targetOf(binding: Binding | undefined): Target | undefined {
    return binding?.class && this.survey.targets.get(binding.class);
  }

  /** Where most points of an interface get one class, that class becomes primary, and only the rest need a name. */
  private choosePrimaries(ends: ReadonlyMap<Point, readonly Binding[]>): void {
    for (const [type, points] of groupBy(
      [...ends.keys()].filter(({ isMany, type }) => !isMany && Node.isInterfaceDeclaration(type)),
      (point) => point.type!,
    )) {
      const rivals = this.byType.get(type) ?? [];
      const [top] = [...groupBy(points, (point) => this.targetOf(ends.get(point)!.at(-1)))].sort(
        ([, a], [, b]) => b.length - a.length,
      );
      const [target, votes] = top!;
      if (
        target &&
        rivals.length > 1 &&
        rivals.includes(target) &&
        votes.length > 1 &&
        votes.length * 2 > points.length &&
        !rivals.some(({ primary }) => primary)
      ) {
        target.primary = true;
      }
    }
  }

  private decide(point: Point, bindings: readonly Binding[]): Verdict {
    const { decorators, token, node, isMany, isOptional, library } = point;
    const odd = decorators.find(({ name }) => !/^(inject(All)?|multiInject|named|optional)$/i.test(name));
    if (odd) return manual(`Prewire has no equal of @${odd.name}`);
    if (this.survey.refused.has(node.getFirstAncestor(Node.isClassDeclaration)!)) {
      return manual('its class was not converted');
    }
    if (!node.getTypeNode()) return manual('it has no declared type');
    if (token === undefined) return manual('its token is only known at run time');
    if (isMany) return this.decideList(point, bindings);
    if (bindings.length === 0) {
      return manual(`no binding was found for its token${isOptional ? ', so it never got anything' : ''}`);
    }
    const distinct = new Set(bindings.map((binding) => binding.class ?? binding.token));
    if (bindings.some(({ obstacle, class: found }) => found && obstacle)) {
      return manual('a binding of its token was not converted');
    }
    if (distinct.size > 1 && library !== 'tsyringe') return manual('its token has several bindings');
    const binding = bindings.at(-1)!;
    return binding.class ? this.decideClass(point, binding) : { kind: 'named', name: this.nameOf(binding) };
  }

  private decideClass(point: Point, binding: Binding): Verdict {
    const { type } = point;
    const name = binding.class!.getName();
    const target = this.targetOf(binding);
    if (!target) return manual(`${name} was not converted`);
    if (binding.lifetime && binding.lifetime !== target.lifetime) {
      return manual(`it got a new ${name} each time, though that is bound as a singleton elsewhere`);
    }
    if (isNominal(type) && !target.supertypes.has(type!)) {
      return manual(`${name} does not declare its type. Add \`implements\` to that class`);
    }
    const rivals = (type && this.byType.get(type)) ?? [];
    const primaries = rivals.filter(({ primary }) => primary);
    const isChosen = primaries.length
      ? primaries.length === 1 && primaries[0] === target
      : rivals.length === 1 || type === target.declaration;
    const isPlain = type === target.declaration || (!point.hasTypeArguments && !this.contested.has(type));
    return rivals.includes(target) && isChosen && isPlain ? { kind: 'type' } : { kind: 'named', name: target.name };
  }

  private decideList({ type }: Point, bindings: readonly Binding[]): Verdict {
    const wanted = bindings.map((binding) => (binding.obstacle ? undefined : this.targetOf(binding)));
    const given = (type && this.byType.get(type)) ?? [];
    if (wanted.includes(undefined)) return manual('a binding of its token is no plain class');
    if (!type || wanted.length !== given.length || !given.every((target) => wanted.includes(target))) {
      const differing = [
        ...given.filter((target) => !wanted.includes(target)),
        ...wanted.filter((target) => !given.includes(target!)),
      ];
      const names = differing.map((target) => target!.declaration.getName()).join(', ') || 'a repeat';
      return manual(`a list holds every component of its type, which differs from what was bound by ${names}`);
    }
    if (wanted.length < 2) return { kind: 'type' };
    // Steps of ten leave room for the classes of another list in between.
    const orders: number[] = [];
    for (const target of wanted) {
      orders.push(
        target!.order ?? (orders.at(-1) ?? 0) + (wanted.some((other) => other!.order !== undefined) ? 1 : 10),
      );
    }
    if (orders.some((order, index) => index > 0 && order <= orders[index - 1]!)) {
      return manual('its order conflicts with that of another list');
    }
    wanted.forEach((target, index) => (target!.order = orders[index]!));
    return { kind: 'type' };
  }
}
