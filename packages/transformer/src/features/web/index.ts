import {
  call,
  CLASSES,
  isDeclared,
  markerOf,
  quote,
  showType,
  typeKey,
  withoutNullish,
  type Extension,
  type Files,
  type Node,
  type Plan,
  type TypeRef,
  type Variant,
  type Writer,
} from '../../extension/index.js';
import { apiOf, idleAnnotations, involvedIn } from './api.js';
import { writeApp } from './app.js';
import { holdersOf, isRoute, requestComponents } from './components.js';
import { RUNTIME } from './readers.js';
import { openApiOf } from './openapi.js';
import { CONTROLLER, controllerMarker, METHODS, pathOf } from './routes.js';
import {
  BEARER,
  EXCHANGE,
  INJECTED,
  REQUEST,
  tokenOf,
  WEB,
  type Token,
  type ParameterFacts,
  type ResultFacts,
} from './sources.js';
import { CATCH, INTERCEPTOR, PATHS } from './surroundings.js';

const from = '@prewire/runtime/web';

/** The type of a result that plainly is no response. */
const strayOf = (variants: readonly Variant[]): TypeRef | undefined =>
  variants.find(
    ({ types }) =>
      !types.some(
        (type) =>
          ['opaque', 'unresolved', 'parameter'].includes(type.kind) || /^(any|never)$|#Response\b/.test(typeKey(type)),
      ),
  )?.types[0];

const writeExchange = (writer: Writer): string =>
  `${writer.file.runtime(RUNTIME, 'exchangeOf')}(${writer.input({ kind: 'container' })})`;

function infoOf(files: Files): { title: string; version: string } {
  const { name = 'API', version = '0.0.0' } = files.manifest() ?? {};
  return { title: name, version };
}

export const routesServedBy = (controller: Node, plan: Plan): string[] =>
  apiOf(plan)
    .routes.filter(({ node }) => node === controller)
    .map((route) => `${route.method} ${pathOf(route)}`);

/** `@Controller`, `@Interceptor` and `@Catch`: the app, and its OpenAPI document. */
export const web: Extension = {
  name: WEB,
  markers: {
    [CONTROLLER]: { from, takes: 2, targets: ['class'], componentOptionsAt: 1 },
    [INTERCEPTOR]: {
      from,
      targets: ['class'],
      componentOptionsAt: 0,
      appliesToMethods: true,
      options: {
        controllers: CLASSES,
        annotations: CLASSES,
        paths: PATHS,
      },
    },
    [CATCH]: { from, targets: ['method'], needsComponent: true },
    ...Object.fromEntries(
      METHODS.map((id) => [
        id,
        { from, takes: 2, targets: ['method'], needsComponent: true, repeatable: true } as const,
      ]),
    ),
  },

  inspectParameter({ type }, inspector): ParameterFacts | undefined {
    return isRoute(inspector.markers) && !isDeclared(withoutNullish(type).type, EXCHANGE, REQUEST, INJECTED, BEARER)
      ? { shape: inspector.shape(), summary: inspector.summary() }
      : undefined;
  },

  inspectResult(markers, inspector): ResultFacts | undefined {
    if (!isRoute(markers) && !markerOf({ markers }, CATCH)) {
      const stray = markerOf({ markers }, INTERCEPTOR) && strayOf(inspector.variants());
      return stray && { shape: undefined, mayBeEmpty: true, stray: showType(stray) };
    }
    const keys = inspector.variants().map(({ types: [type] }) => typeKey(type!));
    const empty = keys.map((key) => key === 'void' || key === 'undefined');
    if (keys[0] === 'never') return { shape: undefined, mayBeEmpty: false };
    return { shape: empty.every(Boolean) ? undefined : inspector.written(), mayBeEmpty: empty.some(Boolean) };
  },

  transform(components, { options: { scopes = ['request'] } }) {
    if (!components.some(controllerMarker)) return components;
    const all = [...components, ...components.flatMap(holdersOf)];
    return scopes.includes('request') ? [...all, ...requestComponents(all)] : all;
  },

  bind({ type, absent }) {
    return isDeclared(type, BEARER)
      ? { data: tokenOf(type, absent === 'undefined'), description: "the request's token" }
      : undefined;
  },

  writeInput({ data }, _, writer) {
    const { scheme, optional } = data as Token;
    return call(writer.file.runtime(RUNTIME, 'bearerOf'), [
      writeExchange(writer),
      quote(scheme),
      ...(optional ? ['true'] : []),
    ]);
  },

  construct({ component: { recipe } }, { args }, writer) {
    if (recipe.kind !== 'extension' || recipe.extension !== WEB) return undefined;
    if (recipe.data === INJECTED) return args[0] ?? 'undefined';
    return recipe.data === REQUEST ? `${writeExchange(writer)}.request` : writeExchange(writer);
  },

  accompany: (kept, plan) =>
    apiOf(plan)
      .routes.filter(({ node }) => kept.has(node))
      .flatMap((route) => involvedIn(plan, route)),

  companions(controller, plan) {
    const routes = controllerMarker(controller.component)
      ? apiOf(plan).routes.filter(({ node }) => node === controller)
      : [];
    return [...new Set(routes.flatMap((route) => involvedIn(plan, route)))].filter((node) => node !== controller);
  },

  check(plan, { report, options }) {
    apiOf(plan).problems.forEach(report);
    // An app, or an extension, may have a use for an annotation that does not show here.
    if (!options.library && !options.extensions?.length) idleAnnotations(plan).forEach(report);
  },

  emit(plan, context) {
    const document = context.createFile('openapi');
    if (!plan.components.some(controllerMarker)) return [{ path: context.moduleNamed(WEB) }, { path: document.path }];
    // In an object literal a plain __proto__ key would not be data.
    const json = JSON.stringify(openApiOf(plan, infoOf(context.files)), undefined, 2).replace(
      /^( *)"__proto__":/gm,
      '$1["__proto__"]:',
    );
    return [
      writeApp(plan, context),
      {
        path: document.path,
        text: document.print([
          `/** The OpenAPI 3.1 document of the controllers. */\nexport const openApi: object = ${json};`,
        ]),
      },
    ];
  },
};
