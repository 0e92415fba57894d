import { uniqueBy } from '../model/groups.js';
import { showPlace } from '../model/model.js';
import { isHard, type Plan } from '../resolve/plan.js';

/** A plan as `prewire graph --format json` gives it. An edge points from a component to what it needs. */
export interface Graph {
  readonly nodes: readonly {
    id: string;
    label: string;
    scope: string;
    place: string;
    lazy: boolean;
    conditional: boolean;
  }[];
  /** A `deferred` edge is through a `Provider`, a `Factory` or an event. */
  readonly edges: readonly { from: string; to: string; deferred: boolean }[];
}

export function graphOf({ nodes: all }: Plan): Graph {
  const nodes = all.filter(({ component }) => component.recipe.kind !== 'injector');
  const edges = nodes.flatMap((node) =>
    uniqueBy(
      [...node.edges].sort((a, b) => Number(isHard(b)) - Number(isHard(a))),
      ({ to }) => to,
    ),
  );
  return {
    nodes: nodes.map(({ id, label, component: { scope, place, lazy, condition } }) => ({
      id,
      label,
      scope,
      place: showPlace(place),
      lazy,
      conditional: condition !== true,
    })),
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
