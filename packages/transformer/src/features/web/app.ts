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
import { apiOf } from './api.js';
import { Handlers } from './handlers.js';
import { RUNTIME } from './readers.js';
import { controllerMarker, pathOf, type Route } from './routes.js';
import { catchesFor, covers, type Catch } from './surroundings.js';

/** The module that is being written. */
interface Module {
  readonly plan: Plan;
  readonly file: SourceFile;
  readonly handlers: Handlers;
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
  return [
    `const ${router} = new ${file.runtime(RUNTIME, 'Router')}<${fromContainer('Components')}>();`,
    ...routes.map((route) => `${call(`${router}.route`, routeArguments(module, route))};`),
    ...catches.map((handler) => `${call(`${router}.catch`, catchArguments(file, handler))};`),
    `return ${router}.toApp(container, options);`,
  ];
}

const ifAny = (options: readonly string[]): string[] => (options.length ? [object(options)] : []);

function routeArguments({ plan, file, handlers, hasRequestScope }: Module, route: Route): string[] {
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
  const involved = [route, ...interceptors, ...catchesFor(route, api.catches)].map(({ node }) => node);
  const options = [
    ...(route.status ? [`status: ${route.status}`] : []),
    ...['body', 'exchange']
      .filter((part) => route.sources.some((source) => source.in === part))
      .map((part) => `${part}: true`),
    ...listed('interceptors', interceptors.map(writeInterceptor)),
    ...(hasRequestScope ? writeScopeNeeds(involved) : []),
    ...(awaitsBuild(plan, route.node) ? ['awaits: true'] : []),
  ];
  return [quote(route.method), quote(pathOf(route)), quote(route.node.id), handlers.add(route), ...ifAny(options)];
}

function catchArguments(file: SourceFile, { node, member: method, type, status }: Catch): string[] {
  const args = ['error', 'exchange'].slice(0, method.parameters.length);
  const options = [
    ...(status ? [`status: ${status}`] : []),
    ...(controllerMarker(node.component) ? ['own: true'] : []),
  ];
  const handle = `(component, ${args.join(', ')}) => ${call(member('component', method.name, method.hidden), args)}`;
  return [file.value(type), quote(node.id), handle, ...ifAny(options)];
}

/** A route gets a scope only if something in it is scoped, and that is made active only if something looks for it. */
function writeScopeNeeds(involved: readonly Node[]): string[] {
  const used = [...reachable(involved, targetsOf)];
  if (!used.some((node) => isScoped(node) || takesContainer(node))) return [];
  const looks = used.some((node) => takesContainer(node) || !node.edges.every(isHard));
  return ['scoped: true', ...(looks ? ['runs: true'] : [])];
}
