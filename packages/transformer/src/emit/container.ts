import type { ModuleStyle } from '../model/module-style.js';
import type { Options } from '../model/options.js';
import type { Problem } from '../model/problem.js';
import type { Plan } from '../resolve/plan.js';
import { Body } from './body.js';
import { writeFailure } from './failure.js';
import type { Emitting } from './hooks.js';
import { hasRanks, typeKeysOf, writeCatalog, writeGraph, writeTypes } from './keys.js';
import { usesScopes, writeSignature } from './signature.js';
import { SourceFile } from './source-file.js';
import { block } from './text.js';
import { OWN_NAMES, Unit } from './unit.js';
import { writeWiring } from './wiring.js';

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

/** Writes the module of one container. */
export function emitContainer(request: ContainerRequest): string {
  const { plan, output, style, extensions, parent, atStart, errors } = request;
  const createUnit = (): Unit =>
    new Unit(plan, new SourceFile(output, style, plan.model.declarations, OWN_NAMES), extensions, parent?.output);
  const unit = createUnit();
  const { file } = unit;
  const failed = errors.length > 0;
  const parentHasScopes = parent?.hasScopes ?? false;

  // Components get first pick of the names. What a failed build's extensions would import is thrown away.
  for (const node of plan.nodes) if (node.component.recipe.kind !== 'injector') unit.name(node);
  const body = new Body(failed ? createUnit() : unit, undefined, 'container');
  const wirings = extensions.flatMap((extension) => extension.wire?.(body, atStart, request.options) ?? []);
  const async = wirings.some((wiring) => wiring.async) || plan.groups.some((group) => group.eager && group.async);

  const moreOptions = wirings.flatMap(({ options = [] }) => options);
  const { sections, needsOptions } = writeSignature(unit, moreOptions, parentHasScopes);
  const keys = typeKeysOf(unit);
  const head = writeHead(unit, { async, failed, needsOptions });
  const common = [...sections, writeTypes(unit, keys)];

  if (failed) {
    const fail = file.local('fail');
    return file.print([
      head + block([`return ${fail}();`]),
      ...common,
      writeGraph(unit, `return ${fail}();`),
      `function ${fail}(): never ${block([writeFailure(errors)])}`,
    ]);
  }
  const isPlain = !parent && !usesScopes(plan) && plan.nodes.every((node) => unit.isValue(node)) && !hasRanks(plan);
  const start = async
    ? file.runtime('lifecycle', 'startAsync')
    : file.runtime('kernel', isPlain ? 'startPlain' : 'start');
  const wire = `${async ? 'async ' : ''}(container) => ${block(writeWiring(body, wirings, parentHasScopes))}`;
  const options = parent ? `${file.runtime('lifecycle', 'childOptions')}(parent, options)` : 'options';
  const create = head + block([`return ${start}(components, ${options}, ${wire});`]);
  return file.print([create, ...common, writeCatalog(unit, keys), writeGraph(unit)]);
}

/** `createContainer` up to its body. After a failed build its parameters are unused, and it rejects if it is async. */
function writeHead(
  unit: Unit,
  { async, failed, needsOptions }: Record<'async' | 'failed' | 'needsOptions', boolean>,
): string {
  const unused = failed ? '_' : '';
  const parameters = [
    ...(unit.parentFile ? [`${unused}parent: ${unit.fromParent('AppContainer')}`] : []),
    `${unused}options${needsOptions ? '' : '?'}: Options`,
  ];
  const keywords = async && failed ? 'export async function' : 'export function';
  const result = async ? 'Promise<AppContainer>' : 'AppContainer';
  return `/** Builds and starts the application's components. */\n${keywords} createContainer(${parameters.join(', ')}): ${result} `;
}
