import {
  all,
  asWarning,
  entriesOf,
  groupBy,
  isPossible,
  layersOf,
  methodsOf,
  nameOfId,
  oncePer,
  partsOf,
  problemAt,
  referenceId,
  showPlace,
  type Node,
  type Plan,
  type Problem,
} from '../../extension/index.js';
import { isValue, pathOf, routesOf, type Route } from './routes.js';
import { catchesOf, covers, interceptorsOf, type Catch } from './surroundings.js';

/** All that a container answers requests with, and what is wrong with it. */
export interface Api {
  readonly routes: readonly Route[];
  readonly interceptors: readonly Node[];
  readonly catches: readonly Catch[];
  readonly problems: readonly Problem[];
}

export const apiOf: (plan: Plan) => Api = oncePer((plan) => {
  const problems: Problem[] = [];
  const report = (problem: Problem): void => void problems.push(problem);
  const [routes, interceptors, catches] = [routesOf(plan, report), interceptorsOf(plan), catchesOf(plan, report)];
  duplicateRoutes(routes).forEach(report);
  interceptors.flatMap((node) => idleInterceptor(plan, node, routes) ?? []).forEach(report);
  return { routes, interceptors, catches, problems };
});

const patternOf = ({ method, segments }: Route): string =>
  [method, ...segments.map((segment) => (isValue(segment) ? ':' : segment))].join('/');

const showRoute = (route: Route): string =>
  `${route.node.label}.${route.member.name} (${route.method} ${pathOf(route)}, ${showPlace(route.marker.place)})`;

function duplicateRoutes(routes: readonly Route[]): Problem[] {
  const duplicate = (route: Route, index: number, alike: readonly Route[]): Problem[] => {
    const both = alike
      .slice(0, index)
      .map(({ node }) => all([node.component.condition, route.node.component.condition]));
    const rival = both.findIndex(isPossible);
    if (rival < 0) return [];
    const details = [showRoute(alike[rival]!), showRoute(route), 'Change the path or the method of one.'];
    const message = 'two routes answer the same requests.';
    return [{ id: 'duplicate-route', place: route.marker.place, when: both[rival]!, message, details }];
  };
  return [...groupBy(routes, patternOf).values()].flatMap((alike) => alike.flatMap(duplicate));
}

function idleInterceptor({ model }: Plan, node: Node, routes: readonly Route[]): Problem | undefined {
  const { component, label } = node;
  if (!methodsOf(component, model).some(({ name }) => name === 'intercept')) {
    return problemAt(
      'invalid-route',
      component.place,
      `${label} has no method 'intercept'.`,
      'Make it implement Intercepts.',
    );
  }
  if (routes.some((route) => covers(node, route))) return undefined;
  return asWarning(problemAt('invalid-route', component.place, `${label} covers no route.`, 'Check its options.'));
}

/** Warns of each annotation on a route, or on its controller, that no interceptor and no advice acts on. */
export function idleAnnotations(plan: Plan): Problem[] {
  const { routes, interceptors } = apiOf(plan);
  const pointcuts = plan.components
    .flatMap(({ members }) => members.flatMap(({ markers }) => markers))
    .filter(({ origin }) => origin === 'runtime')
    .map(({ args }) => args[0]);
  const stereotypes = plan.model.annotations
    .filter(({ options }) => entriesOf(options).has('component'))
    .map(({ id }) => id);
  const isAdvised = ({ node, member }: Route): boolean =>
    layersOf(node.component).some(({ method, seesCall }) => seesCall && method.name === member.name);
  const isRead = (id: string, route: Route): boolean =>
    stereotypes.includes(id) ||
    pointcuts.some(
      (where) =>
        referenceId(where) === id || (typeof where === 'string' && where.includes('@annotation') && isAdvised(route)),
    ) ||
    interceptors.some(
      (node) =>
        partsOf(node.component.options.get('annotations') ?? []).some((one) => referenceId(one) === id) &&
        covers(node, route),
    );
  return routes.flatMap((route) =>
    [...route.member.markers, ...route.node.component.markers]
      .filter(({ id, origin }) => origin === 'annotation' && !isRead(id, route))
      .map(({ id, place }) => {
        const fix = `List it in an interceptor's { annotations: [${nameOfId(id)}] }, name it in advice, or take it off.`;
        return asWarning(
          problemAt('invalid-route', place, `nothing acts on @${nameOfId(id)} when a request arrives.`, fix),
        );
      }),
  );
}
