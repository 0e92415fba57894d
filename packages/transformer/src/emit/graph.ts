import { uniqueBy } from '../model/groups.js';
import { showPlace } from '../model/model.js';
import { isHard, type Node, type Plan } from '../resolve/plan.js';

/** How a component is reached from outside: routes such as `GET /notes/:id`, and the types of events. */
interface Entrances {
  routes: readonly string[];
  listensTo: readonly string[];
}

/** A plan as `prewire graph --format json` gives it. An edge points from a component to what it needs. */
export interface Graph {
  readonly nodes: readonly (Entrances & {
    id: string;
    label: string;
    scope: string;
    place: string;
    lazy: boolean;
    conditional: boolean;
  })[];
  /** A `deferred` edge is through a `Provider`, a `Factory` or an event. */
  readonly edges: readonly { from: string; to: string; deferred: boolean }[];
}

export function graphOf({ nodes: all }: Plan, entrancesOf: (node: Node) => Entrances): Graph {
  const nodes = all.filter(({ component }) => component.recipe.kind !== 'injector');
  const edges = nodes.flatMap((node) =>
    uniqueBy(
      [...node.edges].sort((a, b) => Number(isHard(b)) - Number(isHard(a))),
      ({ to }) => to,
    ),
  );
  return {
    nodes: nodes.map((node) => {
      const { id, label, component } = node;
      const { scope, place, lazy, condition } = component;
      return { id, label, scope, place: showPlace(place), lazy, conditional: condition !== true, ...entrancesOf(node) };
    }),
    edges: edges.map((edge) => ({ from: edge.from.id, to: edge.to.id, deferred: !isHard(edge) })),
  };
}

const captionOf = ({ label, scope }: Graph['nodes'][number]): string =>
  scope === 'singleton' ? label : `${label} (${scope})`;

/** Node names are made up, so that no id can be read as syntax. */
function namesOf({ nodes }: Graph): Map<string, string> {
  return new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
}

export function toMermaid(graph: Graph): string {
  const names = namesOf(graph);
  const text = (caption: string): string =>
    caption.replace(/[^\p{L}\p{N} ._()]/gu, (character) => `#${character.codePointAt(0)};`);
  return [
    'flowchart LR',
    ...graph.nodes.map((node) => `  ${names.get(node.id)}["${text(captionOf(node))}"]`),
    ...graph.edges.map(
      ({ from, to, deferred }) => `  ${names.get(from)} ${deferred ? '-.->' : '-->'} ${names.get(to)}`,
    ),
  ].join('\n');
}

export function toDot(graph: Graph): string {
  const names = namesOf(graph);
  const text = (caption: string): string =>
    caption
      .replace(/["\\]/g, '\\$&')
      .replaceAll('&', '&amp;')
      .replace(/[\r\n]/g, ' ');
  return [
    'digraph prewire {\n  rankdir=LR;\n  node [shape=box];',
    ...graph.nodes.map((node) => `  ${names.get(node.id)} [label="${text(captionOf(node))}"];`),
    ...graph.edges.map(
      ({ from, to, deferred }) => `  ${names.get(from)} -> ${names.get(to)}${deferred ? ' [style=dashed]' : ''};`,
    ),
    '}',
  ].join('\n');
}
