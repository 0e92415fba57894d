import { writeConstant } from '../../emit/constant.js';
import { writeFailure } from '../../emit/failure.js';
import type { SourceFile } from '../../emit/source-file.js';
import { array, block, call, listed, member as memberOf, object, quote, tall } from '../../emit/text.js';
import { takesContainer } from '../../resolve/connect.js';
import { reachable } from '../../resolve/graph.js';
import { awaitsBuild, isHard, isScoped, targetsOf, type Node, type Plan } from '../../resolve/plan.js';
import type { EmitContext, GeneratedFile } from '../extension.js';
import { writeForm } from '../values/forms.js';
import { apiOf } from './api.js';
import { pathOf, type Route } from './routes.js';
import type { Source } from './sources.js';
import { catchesFor, covers, type Catch } from './surroundings.js';

/** The module that is being written. */
interface Module {
  readonly plan: Plan;
  readonly file: SourceFile;
  readonly hasRequestScope: boolean;
  /** A type that the container's module exports. */
  fromContainer(name: string): string;
}

/** Writes the module that exports `createApp`. */
export function writeApp(plan: Plan, { createFile, output, errors }: EmitContext): GeneratedFile {
  const file = createFile('web', ['createApp', 'container', 'options', 'component']);
  const module: Module = {
    plan,
    file,
    hasRequestScope: plan.nodes.some(({ component }) => component.scope === 'request'),
    fromContainer: (name) => file.import({ file: output, name }, name, false),
  };
  const head = writeHead(module, errors.length > 0);
  const body = errors.length ? writeFailure(errors) : writeBody(module);
  return {
    path: file.path,
    text: file.print([`/** Makes a Hono app of the controllers. */\n${head} ${block([body])}`]),
  };
}

function writeHead({ plan, file, fromContainer }: Module, failed: boolean): string {
  const needsSupply = plan.nodes.some(
    ({ component }) => component.recipe.kind === 'supplied' && component.scope === 'request',
  );
  const supply = (): string =>
    `(exchange: ${file.runtime('web', 'Exchange', false)}) => ${fromContainer('Scopes')}['request']`;
  const type = file.runtime('routing', 'AppOptions', false);
  const options = needsSupply ? `options: ${type} & { readonly supply: ${supply()} }` : `options?: ${type}`;
  const parameters = [`container: ${fromContainer('AppContainer')}`, options].map((text) =>
    failed ? `_${text}` : text,
  );
  return `export function createApp(${parameters.join(', ')}): ${file.runtime('routing', 'Hono', false)}`;
}

function writeBody(module: Module): string {
  const { plan, file } = module;
  const routes = apiOf(plan).routes.map((route) => writeRoute(module, route));
  return `return ${file.runtime('routing', 'buildApp')}(container, options, ${file.array(routes, tall)});`;
}

function writeRoute(module: Module, route: Route): string {
  const { plan, file } = module;
  const api = apiOf(plan);
  const interceptors = api.interceptors.flatMap((node) => {
    const covered = covers(node, route);
    return covered ? [{ node, ...covered }] : [];
  });
  const catches = catchesFor(route, api.catches);
  const writeInterceptor = ({ node, args }: (typeof interceptors)[number]): string =>
    object([
      `component: ${quote(node.id)}`,
      ...listed(
        'args',
        args.map((arg) => writeConstant(file, arg)),
      ),
    ]);
  const writeCatch = (handler: Catch): string =>
    object([`type: ${file.value(handler.type)}`, ...writeCall(module, handler)]);
  const involved = [route, ...interceptors, ...catches].map(({ node }) => node);
  const members = [
    `method: '${route.method}'`,
    `path: ${quote(pathOf(route))}`,
    `sources: ${array(route.sources.map((source) => writeSource(file, source)))}`,
    ...writeCall(module, route),
    ...listed('interceptors', interceptors.map(writeInterceptor)),
    ...listed('catches', catches.map(writeCatch)),
    ...(module.hasRequestScope ? writeScopeNeeds(involved) : []),
    ...(awaitsBuild(plan, route.node) ? ['awaits: true'] : []),
  ];
  return tall('{', members, '}');
}

/** A route gets a scope only if something in it is scoped, and that is made active only if something looks for it. */
function writeScopeNeeds(involved: readonly Node[]): string[] {
  const used = [...reachable(involved, targetsOf)];
  if (!used.some((node) => isScoped(node) || takesContainer(node))) return [];
  const looks = used.some((node) => takesContainer(node) || !node.edges.every(isHard));
  return ['scoped: true', ...(looks ? ['runs: true'] : [])];
}

function writeCall({ fromContainer }: Module, { node, member, status }: Route | Catch): string[] {
  const args = member.parameters.map((_, index) => `arg${index}`);
  const typed = [`component: ${fromContainer('Components')}[${quote(node.id)}]`, ...args.map((arg) => `${arg}: never`)];
  return [
    `component: ${quote(node.id)}`,
    ...(status ? [`status: ${status}`] : []),
    `call: (${typed.join(', ')}) => ${call(memberOf('component', member.name, member.hidden), args)}`,
  ];
}

function writeSource(file: SourceFile, source: Source): string {
  if (!('shape' in source)) return object([`in: '${source.in}'`]);
  const form = writeForm(file, source.shape);
  return object([
    `in: '${source.in}'`,
    ...(source.name === undefined ? [] : [`name: ${quote(source.name)}`]),
    `form: ${source.optional ? object([`optional: ${form}`]) : form}`,
  ]);
}
