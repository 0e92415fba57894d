import { groupBy } from '../model/groups.js';
import type { ModuleStyle } from '../model/module-style.js';
import type { Options } from '../model/options.js';
import { problemWithPlace, type Problem } from '../model/problem.js';
import { reachable } from '../resolve/graph.js';
import { isListed, isScoped, type Group, type Plan } from '../resolve/plan.js';
import { Body } from './body.js';
import { writeGroup, writeInjectors } from './groups.js';
import type { Emitting, Wiring } from './hooks.js';
import { typeKeysOf, writeCatalog, writeGraph, writeTypes } from './keys.js';
import { usesScopes, writeSignature } from './signature.js';
import { SourceFile } from './source-file.js';
import { andThen, array, block, call, filled, onlyIf, quote, tall } from './text.js';
import { OWN_NAMES, Unit } from './unit.js';

export interface ContainerRequest {
  readonly plan: Plan;
  readonly options: Options;
  readonly output: string;
  readonly style: ModuleStyle;
  readonly extensions: readonly Emitting[];
  readonly parent?: { readonly output: string; readonly hasScopes: boolean } | undefined;
  /** The problems that are left to be found at start. */
  readonly atStart: readonly Problem[];
  /** If there are any, the module keeps its types, so that they cause no further errors, and throws these. */
  readonly errors: readonly Problem[];
}

/** The statement that reports a failed build. */
export function writeFailure(errors: readonly Problem[]): string {
  const lines = [
    'The Prewire build failed:',
    ...errors.slice(0, 50).flatMap((error) => problemWithPlace(error).split('\n')),
  ];
  return `throw new Error(${tall('[', lines.map(quote), ']')}.join('\\n'));`;
}

/** Writes the module of one container. */
export function emitContainer(request: ContainerRequest): string {
  const { plan, output, style, extensions, parent, atStart, errors } = request;
  const createUnit = (): Unit =>
    new Unit(plan, new SourceFile(output, style, plan.model.declarations, OWN_NAMES), extensions, parent?.output);
  const unit = createUnit();
  const { file } = unit;
  const failed = errors.length > 0;
  // Components get first pick of the names. What a failed build's extensions would import is thrown away.
  for (const node of plan.nodes) if (node.component.recipe.kind !== 'injector') unit.name(node);
  const body = new Body(failed ? createUnit() : unit, undefined, 'container');
  const wirings = extensions.flatMap((extension) => extension.wire?.(body, atStart, request.options) ?? []);
  const async = wirings.some((wiring) => wiring.async) || plan.groups.some((group) => group.eager && group.async);
  const { sections, needsOptions } = writeSignature(
    unit,
    wirings.flatMap(({ options = [] }) => options),
    parent?.hasScopes ?? false,
  );
  const keys = typeKeysOf(unit);
  const unused = failed ? '_' : '';
  const parameters = [
    ...(parent ? [`${unused}parent: ${unit.fromParent('AppContainer')}`] : []),
    `${unused}options${needsOptions ? '' : '?'}: Options`,
  ];
  const head = `/** Builds and starts the application's components. */\nexport ${async && failed ? 'async ' : ''}function createContainer(${parameters.join(', ')}): ${async ? 'Promise<AppContainer>' : 'AppContainer'} `;
  const common = [...sections, writeTypes(unit, keys)];
  if (failed) {
    const fail = file.local('fail');
    return file.print([
      ...common,
      head + block([`return ${fail}();`]),
      writeGraph(unit, `return ${fail}();`),
      `function ${fail}(): never ${block([writeFailure(errors)])}`,
    ]);
  }
  const start = async ? file.runtime('lifecycle', 'startAsync') : file.runtime('kernel', 'start');
  const wire = `${async ? 'async ' : ''}(container) => ${block(writeWiring(body, wirings, parent?.hasScopes ?? false))}`;
  const create =
    head +
    block([
      `return ${start}(components, ${parent ? `${file.runtime('lifecycle', 'childOptions')}(parent, options)` : 'options'}, ${wire});`,
    ]);
  return file.print([...common, create, writeCatalog(unit, keys), writeGraph(unit)]);
}

function writeWiring(body: Body, wirings: readonly Wiring[], parentHasScopes: boolean): string[] {
  const { unit, file, plan } = body;
  const used = reachable(
    plan.nodes.filter(({ component }) => !component.assisted),
    ({ edges }) => edges.map(({ to }) => to),
  );
  const groups = plan.groups.filter(
    ({ nodes: [node] }) => used.has(node!) && node!.component.recipe.kind !== 'injector',
  );
  const begin = ({ nodes, async, eager }: Group): string[] =>
    nodes
      .filter((node) => eager && !node.component.lazy && !unit.isValue(node))
      .flatMap((node) =>
        onlyIf(body.condition(node.component.condition), [
          async ? `void ${unit.name(node)}.ready();` : `${unit.name(node)}();`,
        ]),
      );
  const knots = [...groupBy(groups, ({ knot }) => knot).values()].map((knot) => ({
    declarations: knot.flatMap((group) => writeGroup(unit, group)),
    starts: knot.flatMap(begin),
    late: knot[0]!.late,
  }));
  const slots = plan.nodes
    .filter(isListed)
    .map((node) => andThen(body.condition(node.component.condition), unit.name(node)));
  const lookups = [`container.slots = ${file.array(slots, filled)};`, ...writeInjectors(unit)];
  body.awaitEager(
    groups
      .filter(({ eager, async }) => eager && async)
      .flatMap(({ nodes }) => nodes)
      .filter(({ component }) => !component.lazy),
  );
  const phase = (late: boolean): string[] =>
    knots
      .filter((knot) => knot.late === late)
      .flatMap(({ declarations, starts }) => (unit.isOpen ? starts : [...declarations, ...starts]));
  const start = [...phase(false), ...body.prelude(), ...phase(true)];
  const build = unit.isOpen
    ? [...knots.flatMap(({ declarations }) => declarations), ...lookups, ...start]
    : [...start, ...lookups];
  const levels = plan.scopes.map((scope) =>
    plan.nodes.some(
      (node) => isScoped(node) && node.component.scope === scope && node.component.recipe.kind !== 'inherited',
    )
      ? unit.level(scope)
      : '',
  );
  const bound = levels.some(Boolean)
    ? `const [${levels.slice(0, levels.findLastIndex(Boolean) + 1).join(', ')}] = `
    : '';
  return [
    ...wirings.flatMap(({ setUp = [] }) => setUp),
    ...[...unit.tests].map(([code, name]) => `const ${name} = ${code};`),
    ...wirings.flatMap(({ beforeBuild = [] }) => beforeBuild),
    ...(parentHasScopes || usesScopes(plan)
      ? [`${bound}${call(file.runtime('lifecycle', 'scopes'), ['container', array(plan.scopes.map(quote))])};`]
      : []),
    ...(parentHasScopes ? [`${file.runtime('lifecycle', 'inheritScopes')}(container, parent);`] : []),
    ...build,
    ...wirings.flatMap(({ afterStart = [] }) => afterStart),
  ];
}
