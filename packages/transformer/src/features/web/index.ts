import {
  CLASSES,
  component,
  declared,
  isDeclared,
  isList,
  nameOfId,
  overloadsOf,
  someType,
  TEXT,
  typeKey,
  withoutNullish,
  type Component,
  type Extension,
  type Files,
  type MarkerUse,
  type Parameter,
  type Place,
} from '../../extension/index.js';
import { apiOf, idleAnnotations } from './api.js';
import { writeApp } from './app.js';
import { openApiOf } from './openapi.js';
import { CONTROLLER, controllerMarker, METHODS } from './routes.js';
import { EXCHANGE, REQUEST, WEB, type ParameterFacts, type ResultFacts } from './sources.js';
import { CATCH, catchesFor, covers, INTERCEPTOR } from './surroundings.js';

const from = '@prewire/runtime/web';

const isRoute = (markers: readonly MarkerUse[]): boolean => markers.some(({ id }) => METHODS.includes(id));

function dependenciesOf({ recipe, injected, startHooks }: Component): Parameter[] {
  return [...overloadsOf(recipe).flat(), ...[...injected, ...startHooks].flatMap(({ parameters }) => parameters)];
}

/** The exchange or the request as a component. `place` is where it is asked for. */
function requestComponent(id: string, place: Place): Component {
  return component({
    key: `${WEB} ${id}`,
    label: nameOfId(id),
    name: `http${nameOfId(id)}`,
    place,
    recipe: { kind: 'extension', extension: WEB, parameters: [], data: id },
    types: [declared(id)],
    scope: 'request',
    fallback: true,
  });
}

function infoOf(files: Files): { title: string; version: string } {
  const { name = 'API', version = '0.0.0' } = files.manifest() ?? {};
  return { title: name, version };
}

/** `@Controller`, `@Interceptor` and `@Catch`: the app, and its OpenAPI document. */
export const web: Extension = {
  name: WEB,
  markers: {
    [CONTROLLER]: { from, takes: 2, targets: ['class'], componentOptionsAt: 1 },
    [INTERCEPTOR]: {
      from,
      targets: ['class'],
      componentOptionsAt: 0,
      options: {
        controllers: CLASSES,
        annotations: CLASSES,
        paths: { expected: 'a list of paths', accepts: (value) => isList(value) && value.every(TEXT.accepts) },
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
    return isRoute(inspector.markers) && !isDeclared(withoutNullish(type).type, EXCHANGE, REQUEST)
      ? { shape: inspector.shape(), summary: inspector.summary() }
      : undefined;
  },

  inspectResult(markers, inspector): ResultFacts | undefined {
    if (!isRoute(markers)) return undefined;
    const empty = inspector.variants().map(({ types: [type] }) => ['void', 'undefined'].includes(typeKey(type!)));
    return { shape: empty.every(Boolean) ? undefined : inspector.shape(), mayBeEmpty: empty.some(Boolean) };
  },

  /** The exchange and the request are components only where something asks for them. */
  transform(components, { options: { scopes = ['request'] } }) {
    if (!scopes.includes('request') || !components.some(controllerMarker)) return components;
    const parameters = components.flatMap(dependenciesOf);
    const added = [EXCHANGE, REQUEST].flatMap((id) => {
      const place = parameters.find(({ type }) => someType(type, (part) => isDeclared(part, id)))?.place;
      return place ? [requestComponent(id, place)] : [];
    });
    return [...components, ...added];
  },

  construct({ component: { recipe } }, _, writer) {
    if (recipe.kind !== 'extension' || recipe.extension !== WEB) return undefined;
    const exchange = `${writer.file.runtime('web/generated', 'exchangeOf')}(${writer.input({ kind: 'container' })})`;
    return recipe.data === REQUEST ? `${exchange}.request` : exchange;
  },

  accompany(kept, plan) {
    const { routes: all, interceptors, catches } = apiOf(plan);
    const routes = all.filter(({ node }) => kept.has(node));
    return routes.flatMap((route) => [
      ...interceptors.filter((node) => covers(node, route)),
      ...catchesFor(route, catches).map(({ node }) => node),
    ]);
  },

  check(plan, { report, options }) {
    apiOf(plan).problems.forEach(report);
    // An app, or an extension, may have a use for an annotation that does not show here.
    if (!options.library && !options.extensions?.length) idleAnnotations(plan).forEach(report);
  },

  emit(plan, context) {
    const document = context.createFile('openapi');
    if (!plan.components.some(controllerMarker)) return [{ path: context.moduleNamed(WEB) }, { path: document.path }];
    const { routes } = apiOf(plan);
    // In an object literal a plain __proto__ key would not be data.
    const json = JSON.stringify(openApiOf(routes, infoOf(context.files)), undefined, 2).replace(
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
