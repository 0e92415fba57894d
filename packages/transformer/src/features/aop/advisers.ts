import {
  builtNodes,
  canOverride,
  classNameOf,
  groupBy,
  identifiers,
  layersOf,
  oncePer,
  typeKey,
  type Layer,
  type Method,
  type Node,
  type Plan,
} from '../../extension/index.js';

/** The layers of one method, outermost first. */
export interface AdvisedMethod {
  readonly method: Method;
  readonly layers: readonly Layer[];
  /** It is advised by an override. Any other is replaced at run time. */
  readonly overridden: boolean;
  /** A provider's object has advice on a method of this name, and may be this very component. */
  readonly mayBeHandedOn: boolean;
}

/** The generated function that advises one node's class or object. */
export interface Adviser {
  readonly node: Node;
  readonly name: string;
  readonly methods: readonly AdvisedMethod[];
  /** One layer for each thing that the layers need. */
  readonly needs: readonly Layer[];
  readonly takesContainer: boolean;
}

export const keyOfNeed = ({ need }: Layer): string => ('key' in need ? need.key : typeKey(need.type));

const byRank = (a: Layer, b: Layer): number =>
  a.rank.map((value, index) => value - (b.rank[index] ?? 0)).find(Boolean) ?? 0;

export const advisersOf: (plan: Plan) => ReadonlyMap<Node, Adviser> = oncePer((plan) => {
  const names = identifiers();
  const advised = plan.nodes.filter((node) => layersOf(node.component).length && builtNodes(plan).has(node));
  const provided = new Set(
    advised
      .filter(({ component }) => component.recipe.kind !== 'class')
      .flatMap(({ component }) => layersOf(component).map(({ method }) => method.name)),
  );
  const adviserOf = (node: Node): Adviser => {
    const all = layersOf(node.component);
    const methods = [...groupBy(all, ({ method }) => method.name).values()].map((layers) => {
      const { method } = layers[0]!;
      const isAbstract = node.component.members.some(({ name, abstract }) => abstract && name === method.name);
      const overridden = !isAbstract && canOverride(node, method, plan.model);
      return { method, overridden, layers: layers.sort(byRank), mayBeHandedOn: provided.has(method.name) };
    });
    return {
      node,
      methods,
      name: names(`advise ${classNameOf(node.component)}`),
      needs: [...groupBy(all, keyOfNeed).values()].map(([first]) => first!),
      takesContainer: methods.some(({ overridden, mayBeHandedOn }) => !overridden || mayBeHandedOn),
    };
  };
  return new Map(advised.map((node) => [node, adviserOf(node)]));
});
