import { all, twoOf } from '../model/condition.js';
import { groupBy } from '../model/groups.js';
import { keyOption, keysOf } from '../model/keys.js';
import type { Problem } from '../model/problem.js';
import { showType } from '../model/type-ref.js';
import { keysIn } from '../resolve/collections.js';
import { argumentsOfNode, inputsIn, type Input, type Node, type Plan, type Site } from '../resolve/plan.js';
import { isQuiet, neededBy, quoted, showComponent } from './trace.js';

type Collection = Extract<Input, { kind: 'collection' }>;

export function invalidKey(plan: Plan): Problem[] {
  return plan.nodes
    .filter((node) => !isQuiet(node))
    .flatMap((node) =>
      argumentsOfNode(node).flatMap(({ site, input }) =>
        input.kind === 'component'
          ? []
          : inputsIn(input).flatMap((part) =>
              part.kind === 'collection' && part.key ? problemsIn(plan, node, site, part) : [],
            ),
      ),
    );
}

const show = (key: string | number): string => (typeof key === 'string' ? quoted(key) : String(key));

function problemsIn(plan: Plan, asker: Node, site: Site, { items, key: type }: Collection): Problem[] {
  const keys = keysIn(items);
  const entries = items.map(({ node: { component }, when }, index) => ({ component, when, key: keys[index]! }));
  const allowed = keysOf(type!, plan.model);
  const common = { id: 'invalid-key', place: site.place };
  const misfits = entries.filter(({ key }) => !allowed.includes(typeof key) && !allowed.includes(JSON.stringify(key)));
  const clashes = [...groupBy(entries, ({ key }) => key)].filter(
    ([, rivals]) => rivals.length > 1 && rivals.some(({ component }) => keyOption(component) !== undefined),
  );
  return [
    ...misfits.map(({ component, key, when }) => ({
      ...common,
      when: all([asker.component.condition, when]),
      message: `the ${keyOption(component) === undefined ? 'name' : 'key'} of ${showComponent(component)}, ${show(key)}, is no ${showType(type!)}.`,
      details: [neededBy(plan, asker, site), `Give it a 'key' that is one, or change the type of the map's keys.`],
    })),
    ...clashes.map(([key, rivals]) => ({
      ...common,
      when: all([asker.component.condition, twoOf(rivals.map(({ when }) => when))]),
      message: `several components have the key ${show(key)} in one map.`,
      details: [
        neededBy(plan, asker, site),
        ...rivals.map(({ component }) => showComponent(component)),
        "Give each a 'key' of its own.",
      ],
    })),
  ];
}
