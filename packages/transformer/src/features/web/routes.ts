import {
  compareText,
  markerOf,
  nameOfId,
  oncePer,
  problemAt,
  readOptions,
  runtimeId,
  type Component,
  type MarkerUse,
  type Member,
  type Node,
  type OptionRule,
  type Plan,
  type Report,
} from '../../extension/index.js';
import { sourceOf, WEB, type Source } from './sources.js';

export const CONTROLLER = runtimeId('Controller');
export const METHODS = ['Get', 'Post', 'Put', 'Patch', 'Delete'].map(runtimeId);

export interface Route {
  readonly node: Node;
  readonly member: Member;
  readonly marker: MarkerUse;
  readonly method: string;
  readonly segments: readonly string[];
  readonly status: number | undefined;
  readonly sources: readonly Source[];
  /** What gives each of its `Injected` parameters. */
  readonly injected: readonly Node[];
}

/** The key of the component that gives one `Injected` parameter. */
export const holderKey = ({ key }: Component, { name }: Member, index: number): string =>
  `${WEB} ${key}.${name} ${index}`;

const nodesByKey = oncePer(({ nodes }: Plan) => new Map(nodes.map((node) => [node.component.key, node])));

const STATUS: OptionRule = {
  expected: 'a status from 200 to 599',
  accepts: (value) => Number.isInteger(value) && Number(value) >= 200 && Number(value) < 600,
};
export const statusOf = (marker: MarkerUse, at: number, report: Report): number | undefined =>
  readOptions(marker.args[at], { status: STATUS }, marker.place, report).get('status') as number | undefined;

export const pathOf = ({ segments }: Pick<Route, 'segments'>): string => `/${segments.join('/')}`;
export const isValue = (segment: string): boolean => segment.startsWith(':');

function segmentsOf({ args: [path = ''], place }: MarkerUse, report: Report): string[] | undefined {
  const segments = typeof path === 'string' ? path.split('/').filter(Boolean) : undefined;
  if (segments?.every((segment) => /^(:[a-z_]\w*|[\p{L}\p{N}._~@+,=-]+)$/iu.test(segment))) return segments;
  const fix = "Write a constant such as '/accounts/:id'. A segment is either fixed text or one :value.";
  report(problemAt('invalid-route', place, 'this is not a path.', fix));
  return undefined;
}

export const controllerMarker = (component: Component): MarkerUse | undefined =>
  component.recipe.kind === 'class' ? markerOf(component, CONTROLLER) : undefined;

/** The routes of a container, in the order in which they are tried: a fixed segment before a value. */
export function routesOf(plan: Plan, report: Report): Route[] {
  const routes: Route[] = [];
  for (const node of plan.nodes.filter(({ component }) => component.recipe.kind === 'class')) {
    const controller = controllerMarker(node.component);
    for (const member of node.component.members) {
      for (const marker of member.markers.filter(({ id }) => METHODS.includes(id))) {
        const message = `${node.label} has a route, but is not a controller.`;
        if (controller) routes.push(...(routeOf(plan, node, controller, member, marker, report) ?? []));
        else report(problemAt('invalid-route', marker.place, message, 'Mark it with @Controller.'));
      }
    }
  }
  const rank = ({ segments }: Route): string => segments.map((segment) => Number(isValue(segment))).join('');
  return routes.sort((a, b) => compareText(rank(a), rank(b)));
}

function routeOf(
  plan: Plan,
  node: Node,
  controller: MarkerUse,
  member: Member,
  marker: MarkerUse,
  report: Report,
): [Route] | undefined {
  const invalid = (message: string, fix: string): void =>
    report(problemAt('invalid-route', marker.place, message, fix));
  const method = nameOfId(marker.id).toUpperCase();
  const [base, own] = [segmentsOf(controller, report), segmentsOf(marker, report)];
  if (!base || !own) return undefined;
  const segments = [...base, ...own];
  const sources = member.parameters.map((parameter) => sourceOf(parameter, segments, plan.model, report));
  const taken = member.parameters
    .filter((_, at) => !['query', 'body', 'header', 'cookie', 'injected', 'bearer'].includes(sources[at]!.in))
    .map(({ name }) => `:${name}`);
  segments.filter(isValue).forEach((value, index, values) => {
    if (!taken.includes(value)) {
      invalid(`${member.name} has no parameter for ${value}.`, `Add a parameter named '${value.slice(1)}'.`);
    }
    if (values.indexOf(value) < index) invalid(`${value} stands in the path twice.`, 'Rename one.');
  });
  if (sources.filter((source) => source.in === 'body').length > (method === 'GET' ? 0 : 1)) {
    invalid(
      `${member.name} takes a body that its request does not have.`,
      'GET has none, and the other methods have one.',
    );
  }
  const keys = sources.flatMap((source, index) =>
    source.in === 'injected' ? [holderKey(node.component, member, index)] : [],
  );
  const injected = keys.map((key) => nodesByKey(plan).get(key)!);
  return [{ node, member, marker, method, segments, sources, injected, status: statusOf(marker, 1, report) }];
}
