import { assistedType, isAssisted, overloadsOf, type Component } from '../model/component.js';
import { all, type Condition } from '../model/condition.js';
import { oncePer } from '../model/memo.js';
import { showPlace } from '../model/model.js';
import { isDeclared, runtimeId, showType, typeKey, withoutNullish } from '../model/type-ref.js';
import { argumentsOfNode, targetsOf, type Edge, type Fault, type Node, type Plan, type Site } from '../resolve/plan.js';

const MAX_SHOWN = 12;

/** For each node, the one before it on a shortest path from a component that nothing depends on. */
const shortestPaths = oncePer(({ nodes }: Plan) => {
  const needed = new Set(nodes.flatMap(targetsOf));
  const before = new Map<Node, Node | undefined>(
    nodes.filter((node) => !needed.has(node)).map((node) => [node, undefined]),
  );
  for (const node of before.keys()) for (const { to } of node.edges) if (!before.has(to)) before.set(to, node);
  return before;
});

/** Names a chain of components, leaving out the middle of a long one. */
export function showChain(nodes: readonly Node[]): string {
  const labels = nodes.map(({ label }) => label);
  if (labels.length > MAX_SHOWN + 1) {
    labels.splice(MAX_SHOWN / 2, labels.length - MAX_SHOWN, `(${labels.length - MAX_SHOWN} more)`);
  }
  return labels.join(' → ');
}

/** The shortest chain from a root component to a node. */
export function pathTo(plan: Plan, node: Node): Node[] {
  const before = shortestPaths(plan);
  const path: Node[] = [];
  for (let step: Node | undefined = node; step; step = before.get(step)) path.push(step);
  return path.reverse();
}

/** The line of an error that says how a site is reached. */
export function neededBy(plan: Plan, node: Node, site: Site): string {
  return `needed by ${showChain(pathTo(plan, node))} (${site.label})`;
}

export const showComponent = ({ label, place }: Pick<Component, 'label' | 'place'>): string =>
  `${label} (${showPlace(place)})`;

/** An injector for a class that is a component or a base: its faults are those of whatever is built from it. */
export const isQuiet = ({ component: { recipe } }: Node): boolean => recipe.kind === 'injector' && recipe.quiet;

/** The faults of one kind, each with the whole condition under which it shows. */
export function faultsOf<Kind extends Fault['kind']>(
  plan: Plan,
  kind: Kind,
): (Extract<Fault, { kind: Kind }> & { when: Condition })[] {
  const faults = plan.faults.filter(
    (fault): fault is Extract<Fault, { kind: Kind }> => fault.kind === kind && !isQuiet(fault.node),
  );
  return faults.map((fault) => ({ ...fault, when: all([fault.node.component.condition, fault.when]) }));
}

/** A text as a literal type. */
export const quoted = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** How to ask for a node, in place of what some site asks for now. */
export function typeToAsk({ types }: Node, { from, site }: Pick<Edge, 'from' | 'site'>): string {
  const written = argumentsOfNode(from).find((argument) => argument.site === site)?.parameter?.type;
  const own = written && withoutNullish(written).type;
  const isWhole =
    own &&
    !isDeclared(own, runtimeId('Provider'), runtimeId('Factory')) &&
    (isDeclared(own, runtimeId('Named')) || types.some((type) => typeKey(type) === typeKey(own)));
  return showType(isWhole ? own : types[0]!);
}

/** The `Factory` that builds a component. */
export function factoryFor(component: Component, product: string): string {
  const parameters = (overloadsOf(component.recipe)[0] ?? []).filter(isAssisted);
  const list = parameters.map(
    (one, index) =>
      `${/^[\w$]+$/.test(one.name) ? one.name : `arg${index}`}${one.optional ? '?' : ''}: ${showType(assistedType(one)!)}`,
  );
  return `Factory<[${list.join(', ')}], ${product}>`;
}
