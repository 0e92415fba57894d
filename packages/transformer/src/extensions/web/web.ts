import { component, type Component } from '../../model/component.js';
import { all, isPossible } from '../../model/condition.js';
import { isList } from '../../model/constant.js';
import { groupBy } from '../../model/groups.js';
import { CLASSES, TEXT } from '../../model/marker-options.js';
import { showPlace, type MarkerUse, type Parameter } from '../../model/model.js';
import { declared, isDeclared, nameOfId, someType, typeKey, withoutNullish } from '../../model/type-ref.js';
import type { Extension, Files } from '../extension.js';
import { methodsOf } from '../weaving/methods.js';
import { writeApp } from './app.js';
import { openApiOf } from './openapi.js';
import {
  CONTROLLER,
  controllerMarker,
  EXCHANGE,
  isValue,
  METHODS,
  pathOf,
  REQUEST,
  routesOf,
  WEB,
  type ParameterFacts,
  type ResultFacts,
  type Route,
} from './routes.js';
import { CATCH, catchesOf, covers, INTERCEPTOR, interceptorsOf } from './surroundings.js';

const isRoute = (markers: readonly MarkerUse[]): boolean => markers.some(({ id }) => METHODS.includes(id));

function dependenciesOf({ recipe, injected, startHooks }: Component): Parameter[] {
  const own =
    recipe.kind === 'class'
      ? (recipe.class.constructors?.flat() ?? [])
      : recipe.kind === 'method'
        ? recipe.method.parameters
        : [];
  return [...own, ...[...injected, ...startHooks].flatMap(({ parameters }) => parameters)];
}

function infoOf(files: Files): { title: string; version: string } {
  const { name = 'API', version = '0.0.0' } = files.manifest() ?? {};
  return { title: name, version };
}

/** `@Controller`, `@Interceptor` and `@Catch`: the app, and its OpenAPI document. */
export const web: Extension = {
  name: WEB,
  markers: {
    [CONTROLLER]: { targets: ['class'], componentOptionsAt: 1 },
    [INTERCEPTOR]: {
      ...{ targets: ['class'], componentOptionsAt: 0 },
      options: {
        controllers: CLASSES,
        annotations: CLASSES,
        paths: { expected: 'a list of paths', accepts: (value) => isList(value) && value.every(TEXT.accepts) },
      },
    },
    [CATCH]: { targets: ['method'], needsComponent: true },
    ...Object.fromEntries(
      METHODS.map((id) => [id, { targets: ['method'], needsComponent: true, repeatable: true } as const]),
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
      const recipe = { kind: 'extension', extension: WEB, parameters: [], data: id } as const;
      return place
        ? [
            component({
              key: `${WEB} ${id}`,
              label: nameOfId(id),
              name: `http${nameOfId(id)}`,
              place,
              recipe,
              types: [declared(id)],
              scope: 'request',
              fallback: true,
            }),
          ]
        : [];
    });
    return [...components, ...added];
  },

  construct({ component: { recipe } }, _, writer) {
    if (recipe.kind !== 'extension' || recipe.extension !== WEB) return undefined;
    return `${writer.file.runtime('routing', 'exchangeOf')}(${writer.input({ kind: 'container' })})${recipe.data === REQUEST ? '.request' : ''}`;
  },

  check(plan, { report }) {
    const routes = routesOf(plan, report);
    catchesOf(plan, report);
    const show = (route: Route): string =>
      `${route.node.label}.${route.member.name} (${route.method} ${pathOf(route)}, ${showPlace(route.marker.place)})`;
    for (const alike of groupBy(routes, ({ method, segments }) =>
      [method, ...segments.map((segment) => (isValue(segment) ? ':' : segment))].join('/'),
    ).values()) {
      alike.forEach((route, index) => {
        const conditions = alike
          .slice(0, index)
          .map((earlier) => all([earlier.node.component.condition, route.node.component.condition]));
        const rival = conditions.findIndex(isPossible);
        if (rival >= 0)
          report({
            id: 'duplicate-route',
            place: route.marker.place,
            when: conditions[rival]!,
            message: 'two routes answer the same requests.',
            details: [show(alike[rival]!), show(route), 'Change the path or the method of one.'],
          });
      });
    }
    for (const node of interceptorsOf(plan)) {
      const { place } = node.component;
      if (!methodsOf(node.component, plan.model).some(({ name }) => name === 'intercept'))
        report({
          id: 'invalid-route',
          place,
          message: `${node.label} has no method 'intercept'.`,
          details: ['Make it implement Intercepts.'],
        });
      else if (!routes.some((route) => covers(node, route)))
        report({
          id: 'invalid-route',
          place,
          warning: true,
          message: `${node.label} covers no route.`,
          details: ['Check its options.'],
        });
    }
  },

  emit(plan, context) {
    const document = context.createFile('openapi');
    if (!plan.components.some(controllerMarker)) return [{ path: context.moduleNamed(WEB) }, { path: document.path }];
    const routes = routesOf(plan, () => {});
    // In an object literal a plain __proto__ key would not be data.
    const json = JSON.stringify(openApiOf(routes, infoOf(context.files)), undefined, 2).replace(
      /^( *)"__proto__":/gm,
      '$1["__proto__"]:',
    );
    return [
      writeApp(plan, routes, context),
      {
        path: document.path,
        text: document.print([
          `/** The OpenAPI 3.1 document of the controllers. */\nexport const openApi: object = ${json};`,
        ]),
      },
    ];
  },
};
