import type { Component } from '../model/component.js';
import { all, not, twoOf, type Condition } from '../model/condition.js';
import { groupBy } from '../model/groups.js';
import { kindOfType, type Model } from '../model/model.js';
import { idOfType, isScalar, showType, type Absence, type TypeRef } from '../model/type-ref.js';
import { claimOf, rankOf } from './names.js';
import type { FaultDetail, Input, Node, Option } from './plan.js';
import type { Candidate, Registry } from './registry.js';

/** What a dependency asks for, beside its type. */
export interface Want {
  readonly absent?: Absence | undefined;
  readonly name?: string;
  /** Reached through a `Provider` or `Factory`, so that the component itself will do. */
  readonly later?: boolean;
  readonly assisted?: boolean;
}

/** One dependency that is to be met by one of several candidates. */
export interface Question {
  readonly model: Model;
  readonly registry: Registry;
  /** Who asks. */
  readonly node: Node;
  readonly parameterName: string | undefined;
  readonly type: TypeRef;
  readonly want: Want;
  fault(detail: FaultDetail, when: Condition): void;
}

export const BROKEN: Input = { kind: 'broken' };

/** Drops the options that can never be reached, and the choice itself if one is left. */
export function choice(options: readonly Option[]): Input {
  const possible = options.filter(({ when }) => when !== false);
  const certain = possible.findIndex(({ when }) => when === true);
  const kept = certain < 0 ? possible : possible.slice(0, certain + 1);
  return kept.length > 1 ? { kind: 'choice', options: kept } : (kept[0]?.input ?? BROKEN);
}

/** An input where a condition holds, and nothing otherwise. */
export function orAbsent(when: Condition, input: Input, value: Absence): Input {
  return choice([
    { when, input },
    { when: true, input: { kind: 'absent', value } },
  ]);
}

/**
 * Ranks the candidates. Whichever of the best rank exists at start is taken, and two at once are a fault.
 * `collection` is taken where there is none.
 */
export function choose(candidates: readonly Candidate[], question: Question, collection?: Input): Input {
  const { type, want } = question;
  const otherwise: Input | undefined = collection ?? (want.absent && { kind: 'absent', value: want.absent });
  const skipsSelf = otherwise !== undefined && !want.later;
  const fit = candidates.filter(
    (one) =>
      !whyUnfit(one.component, want) && !(skipsSelf && isSelf(one, question)) && !isStray(one.component, question),
  );

  const options: Option[] = [];
  let none: Condition = true;
  for (const tier of tiersOf(fit, question)) {
    if (none === false) break;
    const components = tier.map(({ component }) => component);
    const conditions = components.map(({ condition }) => condition);
    if (tier.length > 1) {
      const byName = want.name !== undefined;
      const wanted = byName ? `the name '${want.name}'` : showType(type);
      const when = all([none, twoOf(conditions)]);
      question.fault({ kind: 'ambiguous', wanted, type, candidates: components, byName }, when);
      if (when === true) return BROKEN;
    }
    for (const candidate of tier) options.push(optionFor(candidate, fit, question));
    none = all([none, ...conditions.map(not)]);
  }
  if (otherwise) return choice([...options, { when: true, input: otherwise }]);
  if (none !== false) {
    const unfit = candidates.map(({ component }) => ({
      component,
      why: whyUnfit(component, want) ?? ('off' as const),
    }));
    question.fault({ kind: 'missing', type, unfit }, none);
  }
  return choice(options);
}

function whyUnfit({ assisted, nullable }: Component, want: Want): 'assisted' | 'nullable' | undefined {
  if (assisted && !want.assisted) return 'assisted';
  return nullable && !want.absent ? 'nullable' : undefined;
}

const isSelf = (candidate: Candidate, { node, registry }: Question): boolean =>
  candidate.component === node.component && registry.nodeOf(candidate) === node;

const isClassAskedFor = ({ types: [own] }: Component, { model, type }: Question): boolean =>
  kindOfType(model, type) === 'class' && idOfType(own) === idOfType(type);

export const isNamedAlike = (
  { name, aliases }: Component,
  { parameterName = '' }: Pick<Question, 'parameterName'>,
): boolean => [name, ...aliases].includes(parameterName.replace(/^_+/, ''));

/** Whether a component is a primitive with a brand. */
export const isBranded = ({ types }: Component): boolean => !isScalar(types[0]!) && types.some(isScalar);

/** A brand says that a value is for those who ask for it, so it does not replace a plain primitive's default. */
const isStray = (component: Component, question: Question): boolean =>
  question.want.absent !== undefined &&
  question.want.name === undefined &&
  isScalar(question.type) &&
  isBranded(component) &&
  !isNamedAlike(component, question);

/** The candidates in groups of equal standing, the best first. */
function tiersOf(fit: readonly Candidate[], question: Question): (readonly Candidate[])[] {
  if (fit.length === 1) return [fit];
  const tiers = groupBy(fit, (one) => scoreOf(one.component, question) - (isSelf(one, question) ? 1000 : 0));
  return [...tiers].sort(([a], [b]) => b - a).map(([, tier]) => tier);
}

function scoreOf(component: Component, question: Question): number {
  if (question.want.name !== undefined) return claimOf(component);
  return (
    (rankOf(component) + Number(isClassAskedFor(component, question))) * 4 +
    Number(isNamedAlike(component, question)) * 2 +
    Number(component.typeParameters.length === 0)
  );
}

function optionFor(candidate: Candidate, fit: readonly Candidate[], question: Question): Option {
  const { component } = candidate;
  const { condition, nullable } = component;
  const rivals = fit.filter(
    (other) => other !== candidate && (other.component.condition === true || condition === true),
  );
  const of: Input = {
    kind: 'component',
    node: question.registry.nodeOf(candidate),
    why: reasonFor(component, rivals, question),
  };
  return { when: condition, input: nullable ? { kind: 'nullable', of, value: question.want.absent! } : of };
}

/** Why a component was chosen, as the editor and `prewire why` say it. */
function reasonFor(component: Component, rivals: readonly Candidate[], question: Question): string {
  const { node, type, want } = question;
  if (want.name !== undefined) return `it is named '${want.name}'`;
  const others = rivals.map((rival) => rival.component).filter((rival) => rival !== node.component);
  if (others.length === 0) {
    const proviso = component.condition === true ? '' : ' under its condition';
    return `it is the only ${rivals.length ? 'other ' : ''}${showType(type)}${proviso}`;
  }
  const real = others.filter((rival) => claimOf(rival) >= claimOf(component));
  if (real.length === 0) return `the others are fallbacks, or a parent's`;
  if (real.every((rival) => rival.condition !== true)) return 'no better one is switched on';
  if (component.primary && real.every((rival) => !rival.primary)) return 'it is primary';
  if (isClassAskedFor(component, question)) return 'it is the class that is asked for';
  return isNamedAlike(component, question) ? 'it is named like the parameter' : 'the others are generic';
}
