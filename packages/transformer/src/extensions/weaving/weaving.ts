import type { Writer } from '../../emit/hooks.js';
import { array, call, object, quote } from '../../emit/text.js';
import type { Component, Need } from '../../model/component.js';
import { groupBy } from '../../model/groups.js';
import { nameOfId, showType } from '../../model/type-ref.js';
import { targetsOf, type Node } from '../../resolve/plan.js';
import type { Extension } from '../extension.js';
import type { Method } from './methods.js';

const WEAVING = 'weaving';

/** Something that is put around a method. `write` is given the expression for a function that gives `need`. */
export interface Layer {
  readonly id: string;
  readonly method: Method;
  /** Compared item by item. The lowest is outermost. */
  readonly rank: readonly number[];
  readonly need: Need;
  write(need: string, writer: Writer): string;
}

/** A subclass to build in place of the component's class. */
export interface Implementation {
  readonly need: Need;
  write(base: string, need: string, writer: Writer): string;
}

interface Woven {
  readonly layers: readonly Layer[];
  readonly implementation?: Implementation;
}

const wovenOf = (component: Component): Woven | undefined => component.data[WEAVING] as Woven | undefined;

/** Adds to what is woven into a component. */
export function weave(component: Component, { layers = [], implementation }: Partial<Woven>): Component {
  const added = [...layers, ...(implementation ? [implementation] : [])].map(({ need }) => need);
  if (added.length === 0) return component;
  const known = wovenOf(component);
  const woven = { ...known, layers: [...(known?.layers ?? []), ...layers], ...(implementation && { implementation }) };
  return {
    ...component,
    needs: [...new Set([...component.needs, ...added])],
    data: { ...component.data, [WEAVING]: woven },
  };
}

export function classNameOf({ recipe, types: [type] }: Component): string {
  if (recipe.kind === 'class') return recipe.class.name;
  return type!.kind === 'declared' ? nameOfId(type!.id) : showType(type!);
}

const needOf = (node: Node, need: Need, writer: Writer): string =>
  writer.input(node.needs[node.component.needs.indexOf(need)]!.input);

function writeTable(node: Node, layers: readonly Layer[], writer: Writer): string[] {
  const byRank = (a: Layer, b: Layer): number =>
    a.rank.map((value, index) => value - (b.rank[index] ?? 0)).find(Boolean) ?? 0;
  const methods = [...groupBy(layers, ({ method }) => method.name)].map(([name, own]) => {
    const written = own
      .sort(byRank)
      .map((layer) => array([quote(layer.id), layer.write(needOf(node, layer.need, writer), writer)]));
    return object([
      `method: ${quote(name)}`,
      ...(own[0]!.method.async ? ['async: true'] : []),
      `layers: ${array(written)}`,
    ]);
  });
  return [quote(classNameOf(node.component)), array(methods)];
}

const subclassOf = (node: Node, writer: Writer): string =>
  writer.shared(`Woven ${classNameOf(node.component)}`, `woven ${node.id}`, true);

/** Builds the subclasses that aspects, transactions and mappers ask for. Each is made once for a container. */
export const weaving: Extension = {
  name: WEAVING,

  wire(writer) {
    const { file, plan } = writer;
    const asked = new Set(plan.nodes.flatMap(targetsOf));
    const beforeBuild = plan.nodes.flatMap((node) => {
      const { recipe, assisted } = node.component;
      const { layers, implementation } = wovenOf(node.component) ?? {};
      if (!layers || recipe.kind !== 'class' || (assisted && !asked.has(node)) || !file.canImport(recipe.class.id)) {
        return [];
      }
      const base = implementation
        ? implementation.write(file.value(recipe.class.id), needOf(node, implementation.need, writer), writer)
        : file.value(recipe.class.id);
      const advised = layers.length
        ? call(file.runtime('weaving', 'advisedSubclass'), ['container', base, ...writeTable(node, layers, writer)])
        : base;
      return [`const ${subclassOf(node, writer)} = ${advised};`];
    });
    return { beforeBuild };
  },

  construct(node, { args, plain }, writer) {
    const woven = wovenOf(node.component);
    if (!woven) return undefined;
    if (node.component.recipe.kind !== 'class') {
      return call(writer.file.runtime('weaving', 'advisedObject'), [
        'container',
        plain(),
        ...writeTable(node, woven.layers, writer),
      ]);
    }
    return call(`new ${subclassOf(node, writer)}${writer.file.typeArguments(node.typeArguments)}`, args);
  },
};
