import type { Component } from '../model/component.js';
import { all, any, not, type Condition } from '../model/condition.js';
import { groupBy } from '../model/groups.js';
import type { Model, Parameter } from '../model/model.js';
import {
  ARRAY,
  argumentsOf,
  isDeclared,
  PROMISE,
  READONLY_ARRAY,
  runtimeId,
  showType,
  stringLiteral,
  typeKey,
  withoutNullish,
  type TypeRef,
} from '../model/type-ref.js';
import { claimOf, rankOf } from './names.js';
import type { Fault, Input, Item, Node, Option, Site } from './plan.js';
import type { Candidate, Registry } from './registry.js';

/** What an extension is given to decide on a parameter. */
export interface BindRequest {
  readonly node: Node;
  readonly parameter: Parameter;
  /** The parameter's type, without `null` and `undefined`. */
  readonly type: TypeRef;
  /** What the parameter takes where there is nothing to give, if it is optional. */
  readonly absent: 'undefined' | 'null' | undefined;
  readonly model: Model;
  readonly components: readonly Component[];
  /** The input for a component that is not generic. */
  use(component: Component): Input;
}

/** An extension's answer for a parameter that it takes on. */
export interface Claim {
  readonly data: unknown;
  /** The components that the input may reach later. They start first where they can. */
  readonly uses?: readonly Option[];
  /** The input may be `undefined`, and a field then keeps its initial value. */
  readonly mayBeAbsent?: boolean;
  /** What the editor and `prewire why` say that it is. */
  readonly description?: string;
}

/** The part of an extension that adds a kind of dependency. */
export interface Binding {
  readonly name: string;
  /** Claims a parameter. The extension's `writeInput` is later given the same `data`. */
  bind?(request: BindRequest): Claim | undefined;
}

export interface BindContext {
  readonly model: Model;
  readonly components: readonly Component[];
  readonly registry: Registry;
  readonly bindings: readonly Binding[];
}

interface Want {
  readonly absent?: 'undefined' | 'null' | undefined;
  readonly name?: string;
  /** Reached through a `Provider` or `Factory`, so that the component itself will do. */
  readonly later?: boolean;
  readonly assisted?: boolean;
}

const BROKEN: Input = { kind: 'broken' };
const COLLECTIONS = [
  { form: 'array', ids: [ARRAY, READONLY_ARRAY, 'global#Iterable'] },
  { form: 'set', ids: ['global#Set', 'global#ReadonlySet'] },
  { form: 'map', ids: ['global#Map', 'global#ReadonlyMap'] },
] as const;

/** Drops the options that can never be reached, and the choice itself if one is left. */
function choice(options: readonly Option[]): Input {
  const possible = options.filter(({ when }) => when !== false);
  const certain = possible.findIndex(({ when }) => when === true);
  const kept = certain < 0 ? possible : possible.slice(0, certain + 1);
  return kept.length > 1 ? { kind: 'choice', options: kept } : (kept[0]?.input ?? BROKEN);
}

/** Decides what one site of one node receives, and collects what is wrong with it. */
export class Binder {
  faults: Fault[] = [];

  constructor(
    private readonly context: BindContext,
    private readonly node: Node,
    private readonly site: Site,
    private readonly parameter?: Parameter,
  ) {}

  bind(written: TypeRef, outer: Want = {}): Input {
    const { type, hasNull, hasUndefined } = withoutNullish(written);
    const want = {
      ...outer,
      absent: hasUndefined ? 'undefined' : (outer.absent ?? (hasNull ? 'null' : undefined)),
    } as const;
    const named = argumentsOf(type, runtimeId('Named'));
    const name = stringLiteral(named?.[0]);
    if (named && name !== undefined) return this.bind(named[1]!, { ...want, name });
    const provided = argumentsOf(type, runtimeId('Provider'));
    if (provided) return this.later(provided[0]!, want, (of, async) => ({ kind: 'provider', of, async }));
    const [list, product] = argumentsOf(type, runtimeId('Factory')) ?? [];
    if (list && product) {
      const args = list.kind === 'tuple' ? list.args : undefined;
      return this.later(product, { ...want, assisted: true }, (of, async) => ({ kind: 'factory', of, args, async }));
    }
    if (isDeclared(type, runtimeId('Container'), runtimeId('Lookups'))) return { kind: 'container' };
    const claimed = this.askExtensions(type, want);
    if (claimed) return claimed;
    if (want.name !== undefined) return this.byName(want.name, type, want);
    const candidates = this.context.registry.candidates(type);
    const collection = this.collection(type, want);
    return this.choose(candidates, type, want, collection);
  }

  /** `type` is left out where any will do. */
  byName(name: string, type: TypeRef | undefined, want: Want = {}): Input {
    const { registry } = this.context;
    const holders = registry.byName.get(name) ?? [];
    if (holders.length === 0)
      return want.absent ? { kind: 'absent', value: want.absent } : this.fault({ kind: 'unknown-name', name }, true);
    const ofType = type ? registry.candidates(type) : [];
    const candidates = holders.flatMap((component) => {
      const match = ofType.find((candidate) => candidate.component === component);
      return match
        ? [match]
        : component.typeParameters.length || (type && this.clashes(component, type))
          ? []
          : [{ component, typeArguments: [] }];
    });
    if (candidates.length)
      return this.choose(candidates, type ?? candidates[0]!.component.types[0]!, { ...want, name });
    return this.fault(
      {
        kind: 'missing',
        type: type ?? holders[0]!.types[0]!,
        unfit: holders.map((component) => ({ component, why: 'type' })),
      },
      true,
    );
  }

  /** Whether a named component is plainly not of the type. Where only structure would tell, TypeScript decides. */
  private clashes({ types: [own] }: Component, type: TypeRef): boolean {
    const isNominal = (one: TypeRef): boolean =>
      one.kind === 'declared'
        ? ['class', 'interface'].includes(this.context.model.declarations[one.id]?.kind ?? '')
        : ['string', 'number', 'boolean', 'bigint'].includes(typeKey(one));
    return isNominal(own!) && isNominal(type);
  }

  private later(written: TypeRef, { absent, ...want }: Want, wrap: (of: Input, async: boolean) => Input): Input {
    const promised = argumentsOf(written, PROMISE)?.[0];
    const before = this.faults.length;
    const input = wrap(this.bind(promised ?? written, { ...want, later: true }), promised !== undefined);
    if (!absent) return input;
    const lacks = ({ kind }: Fault, index: number): boolean =>
      index >= before && (kind === 'missing' || kind === 'unknown-name');
    const lacking = any(this.faults.filter(lacks).map((fault) => fault.when));
    this.faults = this.faults.filter((fault, index) => !lacks(fault, index));
    return choice([
      { when: not(lacking), input },
      { when: true, input: { kind: 'absent', value: absent } },
    ]);
  }

  private askExtensions(type: TypeRef, { absent }: Want): Input | undefined {
    const {
      node,
      parameter,
      context: { model, components, registry, bindings },
    } = this;
    if (!parameter || type.kind !== 'declared') return undefined;
    const use = (component: Component): Input => ({
      kind: 'component',
      node: registry.nodeOf({ component, typeArguments: [] }),
    });
    for (const binding of bindings) {
      const claim = binding.bind?.({ node, parameter, type, absent, model, components, use });
      if (claim)
        return {
          kind: 'extension',
          extension: binding.name,
          data: claim.data,
          uses: claim.uses ?? [],
          mayBeAbsent: claim.mayBeAbsent ?? false,
          description: claim.description ?? `a value from the extension '${binding.name}'`,
        };
    }
    return undefined;
  }

  private collection(type: TypeRef, want: Want): Input | undefined {
    const { registry } = this.context;
    const { form } = COLLECTIONS.find(({ ids }) => isDeclared(type, ...ids)) ?? {};
    if (!form || type.kind !== 'declared' || (form === 'map' && typeKey(type.args[0]!) !== 'string')) return undefined;
    const element = type.args[form === 'map' ? 1 : 0]!;
    const provided = argumentsOf(element, runtimeId('Provider'))?.[0];
    const promised = argumentsOf(provided, PROMISE)?.[0];
    const candidates = registry
      .candidates(promised ?? provided ?? element)
      .filter(({ component }) => !component.assisted && !(provided && component.nullable));
    const items = candidates.flatMap((candidate): Item[] => {
      const node = registry.nodeOf(candidate);
      const of: Input = { kind: 'component', node };
      const input: Input = provided ? { kind: 'provider', of, async: promised !== undefined } : of;
      return node === this.node ? [] : [{ node, when: candidate.component.condition, input }];
    });
    const collection: Input = { kind: 'collection', form, items };
    if (!want.absent) return collection;
    return choice([
      { when: any(items.map(({ when }) => when)), input: collection },
      { when: true, input: { kind: 'absent', value: want.absent } },
    ]);
  }

  /** Ranks the candidates. Whichever of the best rank exists at start is taken, and two at once are a fault. */
  private choose(candidates: readonly Candidate[], type: TypeRef, want: Want, collection?: Input): Input {
    const { registry } = this.context;
    const whyUnfit = (component: Component): 'assisted' | 'nullable' | undefined =>
      component.assisted && !want.assisted ? 'assisted' : component.nullable && !want.absent ? 'nullable' : undefined;
    const isSelf = ({ component, typeArguments }: Candidate): boolean =>
      component === this.node.component && registry.nodeOf({ component, typeArguments }) === this.node;
    const otherwise: Input | undefined = collection ?? (want.absent && { kind: 'absent', value: want.absent });
    const fit = candidates.filter(
      (candidate) => !whyUnfit(candidate.component) && !(otherwise && !want.later && isSelf(candidate)),
    );
    const tiers = [
      ...groupBy(fit, (candidate) =>
        fit.length > 1 ? this.score(candidate, type, want) - (isSelf(candidate) ? 1000 : 0) : 0,
      ),
    ].sort(([a], [b]) => b - a);
    const options: Option[] = [];
    let none: Condition = true;
    for (const [, tier] of tiers) {
      if (none === false) break;
      const conditions = tier.map(({ component }) => component.condition);
      if (tier.length > 1) {
        const two = any(
          conditions.map((condition, index) => (index ? all([condition, any(conditions.slice(0, index))]) : false)),
        );
        const wanted = want.name === undefined ? showType(type) : `the name '${want.name}'`;
        this.fault(
          {
            kind: 'ambiguous',
            wanted,
            candidates: tier.map(({ component }) => component),
            byName: want.name !== undefined,
          },
          all([none, two]),
        );
        if (two === true && none === true) return BROKEN;
      }
      for (const candidate of tier) {
        const rivals = fit.filter(
          (other) =>
            other !== candidate && (other.component.condition === true || candidate.component.condition === true),
        );
        const of: Input = {
          kind: 'component',
          node: registry.nodeOf(candidate),
          why: this.reason(candidate, rivals, type, want),
        };
        const { condition, nullable } = candidate.component;
        options.push({ when: condition, input: nullable ? { kind: 'nullable', of, value: want.absent! } : of });
      }
      none = all([none, ...conditions.map(not)]);
    }
    if (otherwise) return choice([...options, { when: true, input: otherwise }]);
    this.fault(
      {
        kind: 'missing',
        type,
        unfit: candidates.map(({ component }) => ({ component, why: whyUnfit(component) ?? 'off' })),
      },
      none,
    );
    return choice(options);
  }

  private reason({ component }: Candidate, rivals: readonly Candidate[], type: TypeRef, want: Want): string {
    const others = rivals.map((rival) => rival.component).filter((rival) => rival !== this.node.component);
    const real = others.filter((rival) => claimOf(rival) >= claimOf(component));
    if (want.name !== undefined) return `it is named '${want.name}'`;
    if (others.length === 0)
      return `it is the only ${rivals.length ? 'other ' : ''}${showType(type)}${component.condition === true ? '' : ' under its condition'}`;
    if (real.length === 0) return `the others are fallbacks, or a parent's`;
    if (real.every((rival) => rival.condition !== true)) return 'no better one is switched on';
    if (component.primary && real.every((rival) => !rival.primary)) return 'it is primary';
    if (this.isItself(component, type)) return 'it is the class that is asked for';
    return this.isNamedAlike(component) ? 'it is named like the parameter' : 'the others are generic';
  }

  private isItself({ types: [own] }: Component, type: TypeRef): boolean {
    return (
      type.kind === 'declared' && this.context.model.declarations[type.id]?.kind === 'class' && isDeclared(own, type.id)
    );
  }

  private isNamedAlike({ name, aliases }: Component): boolean {
    return [name, ...aliases].includes(this.parameter?.name.replace(/^_+/, '') ?? '');
  }

  private score({ component }: Candidate, type: TypeRef, want: Want): number {
    if (want.name !== undefined) return claimOf(component);
    return (
      (rankOf(component) + Number(this.isItself(component, type))) * 4 +
      Number(this.isNamedAlike(component)) * 2 +
      Number(component.typeParameters.length === 0)
    );
  }

  private fault(detail: DistributiveOmit<Fault, 'node' | 'site' | 'when'>, when: Condition): Input {
    if (when !== false) this.faults.push({ ...detail, node: this.node, site: this.site, when });
    return BROKEN;
  }
}

type DistributiveOmit<T, Keys extends string> = T extends unknown ? Omit<T, Keys> : never;
