import type { Component } from '../model/component.js';
import { any, not, type Condition } from '../model/condition.js';
import { isNominal, type Model, type Parameter } from '../model/model.js';
import {
  absenceOf,
  argumentsOf,
  isDeclared,
  isScalar,
  PROMISE,
  someType,
  runtimeId,
  stringLiteral,
  isComputed,
  isLost,
  withoutNullish,
  type Absence,
  type TypeRef,
} from '../model/type-ref.js';
import { BROKEN, choose, orAbsent, type Want } from './choose.js';
import { collectionOf } from './collections.js';
import type { Fault, FaultDetail, Input, Node, Option, Site } from './plan.js';
import type { Candidate, Registry } from './registry.js';

/** What an extension is given to decide on a parameter. */
export interface BindRequest {
  readonly node: Node;
  readonly parameter: Parameter;
  /** The parameter's type, without `null` and `undefined`. */
  readonly type: TypeRef;
  /** What the parameter takes where there is nothing to give, if it is optional. */
  readonly absent: Absence | undefined;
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
    const { type } = withoutNullish(written);
    const want = { ...outer, absent: absenceOf(written, outer.absent) };

    if (someType(type, isLost)) return this.fault({ kind: 'unreadable', type, harmless: false }, true);
    const [literal, named] = argumentsOf(type, runtimeId('Named')) ?? [];
    const name = stringLiteral(literal);
    if (named && name !== undefined) return this.bind(named, { ...want, name });
    const provided = argumentsOf(type, runtimeId('Provider'))?.[0];
    if (provided) return this.later(provided, want, (of, async) => ({ kind: 'provider', of, async }));
    const [list, product] = argumentsOf(type, runtimeId('Factory')) ?? [];
    if (list && product) {
      const args = list.kind === 'tuple' ? list.args : undefined;
      return this.later(product, { ...want, assisted: true }, (of, async) => ({ kind: 'factory', of, args, async }));
    }
    if (isDeclared(type, runtimeId('Container'), runtimeId('Lookups'))) return { kind: 'container' };
    const claimed = this.askExtensions(type, want);
    if (claimed) return claimed;
    if (want.name !== undefined) return this.byName(want.name, type, want);
    return this.byType(type, want);
  }

  /** `type` is left out where any will do. */
  byName(name: string, type: TypeRef | undefined, want: Want = {}): Input {
    const { registry } = this.context;
    const holders = registry.byName.get(name) ?? [];
    if (holders.length === 0) {
      return want.absent
        ? { kind: 'absent', value: want.absent }
        : this.fault({ kind: 'unknown-name', name, type }, true);
    }
    const ofType = type ? registry.candidates(type) : [];
    const candidates = holders.flatMap((component) => {
      const match = ofType.find((candidate) => candidate.component === component);
      if (match) return [match];
      const isUnfit = component.typeParameters.length > 0 || (type && this.clashes(component, type));
      return isUnfit ? [] : [{ component, typeArguments: [] }];
    });
    if (candidates[0]) return this.choose(candidates, type ?? candidates[0].component.types[0]!, { ...want, name });
    const unfit = holders.map((component) => ({ component, why: 'type' as const }));
    return this.fault({ kind: 'missing', type: type ?? holders[0]!.types[0]!, unfit }, true);
  }

  /** Whether a named component is plainly not of the type. Where only structure would tell, TypeScript decides. */
  private clashes({ types: [own] }: Component, type: TypeRef): boolean {
    return [own!, type].every((one) => isScalar(one) || isNominal(this.context.model, one));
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
    return orAbsent(not(lacking), input, absent);
  }

  private askExtensions(type: TypeRef, { absent }: Want): Input | undefined {
    const { node, parameter } = this;
    const { model, components, registry, bindings } = this.context;
    if (!parameter || type.kind !== 'declared') return undefined;
    const use = (component: Component): Input => ({
      kind: 'component',
      node: registry.nodeOf({ component, typeArguments: [] }),
    });
    for (const binding of bindings) {
      const claim = binding.bind?.({ node, parameter, type, absent, model, components, use });
      if (claim) {
        return {
          kind: 'extension',
          extension: binding.name,
          data: claim.data,
          uses: claim.uses ?? [],
          mayBeAbsent: claim.mayBeAbsent ?? false,
          description: claim.description ?? `a value from the extension '${binding.name}'`,
        };
      }
    }
    return undefined;
  }

  private byType(type: TypeRef, want: Want): Input {
    const { registry } = this.context;
    const collection = collectionOf(type, want, this.node, this.context);
    const found = registry.candidates(type);
    if (found.length === 0 && someType(type, isComputed)) {
      const harmless = Boolean(want.absent || collection);
      this.fault({ kind: 'unreadable', type, harmless }, true);
      if (!harmless) return BROKEN;
    }
    // A dependency that can do without is never met by a mere look-alike.
    const candidates = found.length || want.absent || collection ? found : registry.lookAlikes(type);
    return this.choose(candidates, type, want, collection);
  }

  private choose(candidates: readonly Candidate[], type: TypeRef, want: Want, collection?: Input): Input {
    const { model, registry } = this.context;
    const fault = this.fault.bind(this);
    const question = { model, registry, node: this.node, parameterName: this.parameter?.name, type, want, fault };
    return choose(candidates, question, collection);
  }

  private fault(detail: FaultDetail, when: Condition): Input {
    if (when !== false) this.faults.push({ ...detail, node: this.node, site: this.site, when });
    return BROKEN;
  }
}
