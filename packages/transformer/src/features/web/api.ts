import {
  all,
  asWarning,
  claimedBy,
  ENDLESS,
  entriesOf,
  groupBy,
  isDeclared,
  isPossible,
  layersOf,
  methodsOf,
  nameOfId,
  oncePer,
  partsOf,
  problemAt,
  referenceId,
  shapesIn,
  showPlace,
  typeKey,
  type Member,
  type Node,
  type Plan,
  type Problem,
} from '../../extension/index.js';
import { isValue, pathOf, routesOf, type Route } from './routes.js';
import { EXCHANGE, NO_SCHEME, WEB, type ResultFacts, type Token } from './sources.js';
import { catchesFor, catchesOf, covers, interceptorsOf, type Catch } from './surroundings.js';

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
  problems.push(
    ...misplacedTokens(plan),
    ...[...routes, ...catches].flatMap(({ member }) => endlessResult(member) ?? []),
  );
  return { routes, interceptors, catches, problems };
});

/** The components that a request may meet on its way to a route's handler. */
export const beforeHandler = (plan: Plan, route: Route): Node[] => [
  route.node,
  ...route.injected,
  ...apiOf(plan).interceptors.filter((node) => covers(node, route)),
];

/** Those, and the handlers of its errors. */
export const involvedIn = (plan: Plan, route: Route): Node[] => [
  ...beforeHandler(plan, route),
  ...catchesFor(route, apiOf(plan).catches).map(({ node }) => node),
];

function misplacedTokens(plan: Plan): Problem[] {
  return claimedBy<Token>(plan, WEB).flatMap(({ node: { label, component }, data }) => {
    if (!data.scheme) return [problemAt('invalid-route', component.place, ...NO_SCHEME)];
    const message = `${label} takes a Bearer, which lasts for one request.`;
    const fix = "Give it { scope: 'request' }, or take the token in a handler.";
    return component.scope === 'request' ? [] : [problemAt('scope-mismatch', component.place, message, fix)];
  });
}

function endlessResult({ name, place, facts }: Member): Problem | undefined {
  const shape = (facts?.[WEB] as ResultFacts | undefined)?.shape;
  const endless =
    shape && shapesIn(shape).find(({ shape: part }) => part.kind === 'unsupported' && part.text === ENDLESS);
  const message = `the type of what ${name} returns is too large to follow, so from '${endless?.path}' on undeclared members are sent too.`;
  return (
    endless && asWarning(problemAt('invalid-route', place, message, 'Declare a type with just the members to send.'))
  );
}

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
  const own = component.members.findLast(({ name }) => name === 'intercept');
  const stray = (own?.facts?.[WEB] as ResultFacts | undefined)?.stray;
  const first = own?.kind === 'method' ? own.parameters[0]?.type : undefined;
  if (stray) {
    return problemAt(
      'invalid-route',
      own!.place,
      `${label}.intercept may give ${stray}, which is no Response.`,
      'Return what next() gives, or a Response of its own.',
    );
  }
  if (
    first &&
    !isDeclared(first, EXCHANGE) &&
    (typeKey(first).startsWith('global#') || /^(string|number|\(\) =>)|#Context\b/.test(typeKey(first)))
  ) {
    return problemAt(
      'invalid-route',
      own!.place,
      `${label}.intercept is given the Exchange first.`,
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
