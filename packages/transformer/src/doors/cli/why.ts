import { pathTo } from '../../check/trace.js';
import { showPlace } from '../../model/model.js';
import { suggest } from '../../model/spelling.js';
import { showType } from '../../model/type-ref.js';
import { explain, providersOf } from '../../resolve/explain.js';
import { argumentsOfNode, type Node, type Plan } from '../../resolve/plan.js';
import { SetupError } from '../../build/compilers/compiler.js';
import { CONTAINER_OPTION, containerOf, sessionOf, type Command } from './command.js';

function describe(plan: Plan, node: Node): { text: string; data: object } {
  const { scope, lazy, place } = node.component;
  const neededBy = plan.nodes.flatMap((user) =>
    argumentsOfNode(user)
      .filter(({ input }) => providersOf(input).includes(node))
      .map(({ site, input }) => ({
        component: user.label,
        site: site.label,
        place: showPlace(site.place),
        receives: explain(input),
        path: [...pathTo(plan, user), node].map(({ label }) => label),
      })),
  );
  const needs = argumentsOfNode(node).map(({ site, input }) => ({ site: site.label, receives: explain(input) }));
  const lines = [
    `${node.label} ('${node.id}', ${lazy ? 'lazy ' : ''}${scope}, ${showPlace(place)})`,
    neededBy.length ? 'is needed by' : 'is needed by nothing',
    ...neededBy.map(
      (use) =>
        `  ${use.component}, ${use.site} (${use.place})\n    which receives ${use.receives}\n    ${use.path.join(' → ')}`,
    ),
    ...(needs.length ? ['and needs', ...needs.map(({ site, receives }) => `  ${site}: ${receives}`)] : []),
  ];
  return {
    text: lines.join('\n'),
    data: { id: node.id, label: node.label, scope, place: showPlace(place), neededBy, needs },
  };
}

export const why: Command = {
  usage: 'why <component>',
  summary: 'Tells who needs a component, and why it was chosen.',
  operands: [1],
  options: CONTAINER_OPTION,
  run(call) {
    const build = sessionOf(call).build();
    const { plan } = containerOf(build, call);
    const [wanted] = call.operands as [string];
    const components = plan.nodes.filter(({ component }) => component.recipe.kind !== 'injector');
    const named = components.filter(({ id, names, label, component }) =>
      [id, label, component.name, ...names].includes(wanted),
    );
    const found = named.length
      ? named
      : components.filter(({ types }) => types.some((type) => showType(type) === wanted));
    const ids = components.map(({ id }) => id);
    if (found.length === 0) {
      throw new SetupError(`No component has the name or type '${wanted}'. ${suggest(wanted, ids)}`);
    }
    const parts = found.map((node) => describe(plan, node));
    return {
      text: parts.map(({ text }) => text).join('\n\n'),
      data: { components: parts.map(({ data }) => data) },
      problems: build.problems,
    };
  },
};
