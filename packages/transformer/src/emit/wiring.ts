import { groupBy } from '../model/groups.js';
import { builtNodes, isListed, isScoped, type Group, type Node, type Plan } from '../resolve/plan.js';
import type { Body } from './body.js';
import { writeGroup } from './groups.js';
import type { Wiring } from './hooks.js';
import { writeInjectors } from './injectors.js';
import { nodesOf, type Knot, type Part } from './parts.js';
import { usesScopes } from './signature.js';
import { andThen, array, call, filled, onlyIf, quote } from './text.js';

/** The statements of the function that `createContainer()` starts with. `wirings` are what the extensions add. */
export function writeWiring(body: Body, wirings: readonly Wiring[], parentHasScopes: boolean): string[] {
  const { unit } = body;
  // These come first, since they decide which tests are needed.
  const subclasses = writeSubclasses(body);
  const components = writeComponents(body);
  return [
    ...wirings.flatMap(({ setUp = [] }) => setUp),
    ...[...unit.tests].map(([code, name]) => `const ${name} = ${code};`),
    ...wirings.flatMap(({ beforeBuild = [] }) => beforeBuild),
    ...subclasses,
    ...writeScopes(body, parentHasScopes),
    ...components,
    ...wirings.flatMap(({ afterStart = [] }) => afterStart),
    ...unit.parts.functions(),
  ];
}

function writeSubclasses(body: Body): string[] {
  const { unit, file, plan } = body;
  const extensions = unit.extensions.filter((extension) => extension.subclass);
  return plan.nodes.flatMap((node) => {
    const { recipe } = node.component;
    if (recipe.kind !== 'class' || !builtNodes(plan).has(node)) return [];
    let subclass: string | undefined;
    const base = (): string => subclass ?? file.value(recipe.class.id) + file.typeArguments(node.typeArguments);
    for (const extension of extensions) subclass = extension.subclass!(node, base, body) ?? subclass;
    if (subclass === undefined) return [];
    unit.subclasses.set(node, file.local(`${recipe.class.name}Impl`));
    return [`const ${unit.subclasses.get(node)} = ${subclass};`];
  });
}

/** What has to be written, dependencies first. */
function knotsOf(plan: Plan): Knot[] {
  const isNeeded = ({ nodes: [node] }: Group): boolean =>
    builtNodes(plan).has(node!) && node!.component.recipe.kind !== 'injector';
  return [...groupBy(plan.groups.filter(isNeeded), ({ knot }) => knot).values()];
}

function writeComponents(body: Body): string[] {
  const { unit, plan, file } = body;
  const { parts, isOpen, isLarge } = unit;
  const knots = knotsOf(plan);

  const cut = (isLate: boolean): Part[] => {
    const some = knots.filter(([group]) => group!.late === isLate);
    return isLarge ? parts.split(some) : [{ knots: some, inline: true }];
  };
  const [early, late] = [cut(false), cut(true)];

  const slots = new Map(plan.nodes.filter(isListed).map((node, slot) => [node, slot]));
  const starts = (knot: Knot): string[] => knot.flatMap((group) => writeStarts(body, group));
  const declare = (part: Part): (() => string[]) =>
    parts.declare(part, () => [
      ...part.knots.flatMap((knot) => [
        ...knot.flatMap((group) => writeGroup(unit, group)),
        ...(isOpen ? [] : starts(knot)),
      ]),
      ...(isLarge ? writeFill(body, nodesOf(part.knots), slots) : []),
    ]);
  const begin = (part: Part): (() => string[]) => parts.resume(part, () => part.knots.flatMap(starts));

  // Where a component may look others up, all are declared before any is started.
  const declarations = isOpen ? [...early, ...late].map(declare) : [];
  const [first, second] = [early.map(isOpen ? begin : declare), late.map(isOpen ? begin : declare)];
  const held = isLarge ? [] : [...slots.keys()].map((node) => writeSlot(body, node));
  const lookups = [...(isLarge ? [] : [`container.slots = ${file.array(held, filled)};`]), ...writeInjectors(unit)];
  const asyncGroups = knots.flat().filter(({ eager, async }) => eager && async);
  body.awaitEager(nodesOf([asyncGroups]).filter(({ component }) => !component.lazy));

  const text = (written: readonly (() => string[])[]): string[] => written.flatMap((lines) => lines());
  const start = [...text(first), ...body.prelude(), ...text(second)];
  return [
    ...(isLarge ? [`container.slots = new Array<unknown>(${slots.size});`] : []),
    ...(isOpen ? [...text(declarations), ...lookups, ...start] : [...start, ...lookups]),
  ];
}

/** The statements that start a group's eager components, unless declaring them has. */
function writeStarts(body: Body, { nodes, async, eager }: Group): string[] {
  const { unit } = body;
  return nodes
    .filter((node) => eager && !node.component.lazy && !unit.isValue(node))
    .flatMap((node) =>
      onlyIf(body.condition(node.component.condition), [
        async ? `void ${unit.reach(node)}.ready();` : `${unit.reach(node)}();`,
      ]),
    );
}

const writeSlot = (body: Body, node: Node): string =>
  andThen(body.condition(node.component.condition), body.unit.reach(node));

function writeFill(body: Body, nodes: readonly Node[], slots: ReadonlyMap<Node, number>): string[] {
  const listed = nodes.filter(isListed);
  if (listed.length === 0) return [];
  const positions = listed.map((node) => String(slots.get(node)));
  const args = ['container', filled('[', positions, ']'), ...listed.map((node) => writeSlot(body, node))];
  return [`${filled(`${body.file.runtime('kernel', 'fill')}(`, args, ')')};`];
}

function writeScopes({ unit, file, plan }: Body, parentHasScopes: boolean): string[] {
  if (!parentHasScopes && !usesScopes(plan)) return [];
  const own = plan.nodes.filter((node) => isScoped(node) && node.component.recipe.kind !== 'inherited');
  const inUse = new Set(own.map(({ component }) => component.scope));
  const levels = plan.scopes.map((scope) => (inUse.has(scope) ? unit.level(scope) : ''));
  const bound = inUse.size ? `const [${levels.slice(0, levels.findLastIndex(Boolean) + 1).join(', ')}] = ` : '';
  return [
    `${bound}${call(file.runtime('lifecycle', 'scopes'), ['container', array(plan.scopes.map(quote))])};`,
    ...(parentHasScopes ? [`${file.runtime('lifecycle', 'inheritScopes')}(container, parent);`] : []),
  ];
}
