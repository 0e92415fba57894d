import type { ts } from 'ts-morph';
import { argumentsOfNode, isListed, type Argument, type Input, type Node, type Plan } from '../../resolve/plan.js';

import type { Attempt, Expectation, Level, Want } from '../draft/attempt.js';

function namesIn(input: Input): string[] {
  if (input.kind === 'component') return [input.node.component.name];
  if (input.kind === 'collection') return input.items.map(({ node }) => node.component.name);
  if (input.kind === 'absent') return input.value === 'null' ? ['null'] : [];
  return 'of' in input ? namesIn(input.of) : [input.kind];
}

function fits({ form, names }: Want, argument: Argument | undefined): boolean {
  if (!argument) return form === 'none';
  const found = namesIn(argument.input);
  const isCollection = (input: Input): boolean =>
    input.kind === 'collection' || (input.kind === 'provider' && isCollection(input.of));
  if (isCollection(argument.input) !== (form === 'list' || form === 'map')) return false;
  return form === 'map' ? String(found.toSorted()) === String(names.toSorted()) : String(found) === String(names);
}

/** Makes a place say more plainly what it wants. If it cannot, its class or binding has to stay. */
export function insist({ lessons }: Attempt, want: Want, subject: ts.Node, reason: string, least: Level = 1): void {
  if (want.level < 2) lessons.levels.set(want.place, Math.max(least, want.level + 1) as Level);
  else lessons.pinned.set(subject, reason);
}

function faultsOf(attempt: Attempt, { subject, args, members }: Expectation, node: Node | undefined): number {
  const pin = (reason: string): number => Number(Boolean(attempt.lessons.pinned.set(subject, reason)));
  if (!node) return pin('Prewire would not make a component of it');
  const fields = node.injected.map(({ member }) => member.name);
  const hooks = [...node.startHooks, ...node.closeHooks].map(({ member }) => member.name);
  if (
    members &&
    (String(fields) !== String([...members.fields.keys()]) || String(hooks) !== String([...new Set(members.hooks)]))
  ) {
    return pin('Prewire would fill other fields, or run other hooks, than were before');
  }
  const pairs = [
    ...args.map((want, index) => [want, node.args[index]] as const),
    ...node.injected.map(({ member, args: [argument] }) => [members?.fields.get(member.name), argument] as const),
  ];
  const wrong = pairs.flatMap(([want, argument]) => (want && !fits(want, argument) ? [want] : []));
  for (const want of wrong) insist(attempt, want, subject, 'Prewire would give it something other than it got');
  return wrong.length;
}

/** Compares the build's plan with what the old container did. It learns from each difference, and tells how many there were. */
export function compareWiring(attempt: Attempt, plan: Plan): number {
  const nodes = new Map(plan.nodes.filter(isListed).map((node) => [node.component.name, node]));
  let faults = [...attempt.expected].reduce(
    (sum, [name, expectation]) => sum + faultsOf(attempt, expectation, nodes.get(name)),
    0,
  );
  const typeOf = ({ types: [own] }: Node): string | undefined => (own?.kind === 'declared' ? own.id : undefined);
  for (const [place, name] of attempt.byClass) {
    const node = nodes.get(name);
    if (!node || [...nodes.values()].every((other) => other === node || typeOf(other) !== typeOf(node))) continue;
    attempt.lessons.levels.set(place, 1);
    faults++;
  }
  return faults;
}

/** A component that was there before, and would now be given something else. */
export function rewired(before: Plan | undefined, after: Plan): string | undefined {
  const inputsOf = (node: Node | undefined): string =>
    String(node && argumentsOfNode(node).map(({ input }) => namesIn(input)));
  return before?.nodes.find(
    (node) => inputsOf(node) !== inputsOf(after.nodes.find(({ component }) => component.key === node.component.key)),
  )?.label;
}
