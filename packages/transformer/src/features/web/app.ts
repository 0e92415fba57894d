import {
  awaitsBuild,
  block,
  call,
  isHard,
  isScoped,
  listed,
  member,
  namesInMethods,
  object,
  quote,
  reachable,
  runtimeId,
  takesContainer,
  targetsOf,
  writeConstant,
  writeFailure,
  type EmitContext,
  type GeneratedFile,
  type Node,
  type Plan,
  type SourceFile,
} from '../../extension/index.js';
import { apiOf, involvedIn } from './api.js';
import { Handlers } from './handlers.js';
import type { Token } from './sources.js';
import { Writers } from './writers.js';
import { RUNTIME } from './readers.js';
import { controllerMarker, pathOf, type Route } from './routes.js';
import { covers, type Catch } from './surroundings.js';

/** The module that is being written. */
interface Module {
  readonly plan: Plan;
  readonly file: SourceFile;
  readonly handlers: Handlers;
  readonly writers: Writers;
  readonly hasRequestScope: boolean;
  /** A type that the container's module exports. */
  fromContainer(name: string): string;
}

/** Writes the module that exports `createApp`. */
export function writeApp(plan: Plan, { createFile, output, errors }: EmitContext): GeneratedFile {
  const parameters = apiOf(plan).routes.flatMap(({ node, member }) => namesInMethods(node, [member.name], plan.model));
  const file = createFile('web', ['createApp', 'container', 'options', ...parameters]);
  const module: Module = {
    plan,
    file,
    handlers: new Handlers(file, plan.model),
    writers: new Writers(file),
    hasRequestScope: plan.nodes.some(({ component }) => component.scope === 'request'),
    fromContainer: (name) => file.import({ file: output, name }, name, false),
  };
  const head = writeHead(module, errors.length > 0);
  const body = errors.length ? [writeFailure(errors)] : writeBody(module);
  return {
    path: file.path,
    text: file.print([
      `/** Makes a Hono app of the controllers. */\n${head} ${block(body)}`,
      ...module.handlers.functions,
      ...module.writers.functions,
    ]),
  };
}

function writeHead({ plan, file, fromContainer }: Module, failed: boolean): string {
  const needsSupply = plan.nodes.some(
    ({ component }) => component.recipe.kind === 'supplied' && component.scope === 'request',
  );
  const supply = (): string =>
    `(exchange: ${file.runtime('web', 'Exchange', false)}) => ${fromContainer('Scopes')}['request']`;
  const type = file.runtime(RUNTIME, 'AppOptions', false);
  const options = needsSupply ? `options: ${type} & { readonly supply: ${supply()} }` : `options?: ${type}`;
  const parameters = [`container: ${fromContainer('AppContainer')}`, options].map((text) =>
    failed ? `_${text}` : text,
  );
  return `export function createApp(${parameters.join(', ')}): ${file.runtime(RUNTIME, 'Hono', false)}`;
}

function writeBody(module: Module): string[] {
  const { plan, file, fromContainer } = module;
  const { routes, catches } = apiOf(plan);
  const router = file.shared('router');
  const unrouted = catches
    .filter(({ node, type }) => type === runtimeId('HttpError') && !controllerMarker(node.component))
    .map(({ node }) => node);
  return [
    `const ${router} = new ${file.runtime(RUNTIME, 'Router')}<${fromContainer('Components')}>();`,
    ...routes.map((route) => `${call(`${router}.route`, routeArguments(module, route))};`),
    ...catches.map((handler) => `${call(`${router}.catch`, catchArguments(module, handler))};`),
    `return ${call(`${router}.toApp`, ['container', 'options', ...ifAny(module.hasRequestScope ? writeScopeNeeds(plan, unrouted) : [])])};`,
  ];
}

const ifAny = (options: readonly string[]): string[] => (options.length ? [object(options)] : []);

function routeArguments({ plan, file, handlers, writers, hasRequestScope }: Module, route: Route): string[] {
  const api = apiOf(plan);
  const interceptors = api.interceptors.flatMap((node) => {
    const covered = covers(node, route);
    return covered ? [{ node, ...covered }] : [];
  });
  const writeInterceptor = ({ node, args }: (typeof interceptors)[number]): string =>
    object([
      `component: ${quote(node.id)}`,
      ...listed(
        'args',
        args.map((arg) => writeConstant(file, arg)),
      ),
    ]);
  const token = route.sources.find((source) => source.in === 'bearer' && !source.optional) as Token | undefined;
  const options = [
    ...(route.status ? [`status: ${route.status}`] : []),
    ...(route.sources.some((source) => source.in === 'body') ? ['body: true'] : []),
    ...writers.optionFor(route.member),
    ...(token ? [`bearer: ${quote(token.scheme)}`] : []),
    ...listed(
      'injects',
      route.injected.map(({ id }) => quote(id)),
    ),
    ...listed('interceptors', interceptors.map(writeInterceptor)),
    ...(hasRequestScope ? writeScopeNeeds(plan, involvedIn(plan, route)) : []),
    ...(awaitsBuild(plan, route.node) ? ['awaits: true'] : []),
  ];
  return [quote(route.method), quote(pathOf(route)), quote(route.node.id), handlers.add(route), ...ifAny(options)];
}

function catchArguments({ file, writers }: Module, { node, member: method, type, status }: Catch): string[] {
  const args = ['error', 'exchange'].slice(0, method.parameters.length);
  const options = [
    ...(status ? [`status: ${status}`] : []),
    ...writers.optionFor(method),
    ...(controllerMarker(node.component) ? ['own: true'] : []),
  ];
  const handle = `(component, ${args.join(', ')}) => ${call(member('component', method.name, method.hidden), args)}`;
  return [file.value(type), quote(node.id), handle, ...ifAny(options)];
}

/** A route gets a scope only if something in it is scoped, and that is made active only if something looks for it. */
function writeScopeNeeds({ scopes }: Plan, involved: readonly Node[]): string[] {
  const used = [...reachable(involved, targetsOf)];
  if (!used.some((node) => isScoped(node) || takesContainer(node))) return [];
  const looks = used.some((node) => takesContainer(node) || !node.edges.every(isHard));
  return [
    'scoped: true',
    ...listed('within', scopes.slice(0, scopes.indexOf('request')).map(quote)),
    ...(looks ? ['runs: true'] : []),
  ];
}
