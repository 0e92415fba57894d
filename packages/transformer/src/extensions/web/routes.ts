import type { Component } from '../../model/component.js';
import { readOptions, type OptionRule } from '../../model/marker-options.js';
import { markerOf } from '../../model/markers.js';
import type { MarkerUse, Member, Parameter } from '../../model/model.js';
import type { Problem } from '../../model/problem.js';
import { shapesIn, type Shape } from '../../model/shape.js';
import { argumentsOf, isDeclared, nameOfId, runtimeId, stringLiteral, withoutNullish } from '../../model/type-ref.js';
import type { Node, Plan } from '../../resolve/plan.js';
import { withoutNull } from '../values/forms.js';

export const WEB = 'web';
export const CONTROLLER = runtimeId('Controller');
export const EXCHANGE = runtimeId('Exchange');
export const REQUEST = 'global#Request';
export const METHODS = ['Get', 'Post', 'Put', 'Patch', 'Delete'].map(runtimeId);

export interface ParameterFacts {
  readonly shape: Shape;
  readonly summary: string;
}

export interface ResultFacts {
  readonly shape: Shape | undefined;
  readonly mayBeEmpty: boolean;
}

export type Source =
  | { readonly in: 'exchange' | 'request' }
  | (ParameterFacts & {
      readonly in: 'path' | 'query' | 'header' | 'cookie' | 'body';
      readonly name: string | undefined;
      readonly optional: boolean;
    });

export interface Route {
  readonly node: Node;
  readonly member: Member;
  readonly marker: MarkerUse;
  readonly method: string;
  readonly segments: readonly string[];
  readonly status: number | undefined;
  readonly sources: readonly Source[];
}

type Report = (problem: Problem) => void;

const STATUS: OptionRule = {
  expected: 'a status from 200 to 599',
  accepts: (value) => Number.isInteger(value) && Number(value) >= 200 && Number(value) < 600,
};
export const statusOf = (marker: MarkerUse, at: number, report: Report): number | undefined =>
  readOptions(marker.args[at], { status: STATUS }, marker.place, report).get('status') as number | undefined;

export const pathOf = ({ segments }: Pick<Route, 'segments'>): string => `/${segments.join('/')}`;
export const isValue = (segment: string): boolean => segment.startsWith(':');

function segmentsOf({ args: [path = ''], place }: MarkerUse, report: Report): string[] {
  const segments = typeof path === 'string' ? path.split('/').filter(Boolean) : undefined;
  if (segments?.every((segment) => /^(:[a-z_]\w*|[\p{L}\p{N}._~@+,=-]+)$/iu.test(segment))) return segments;
  report({
    id: 'invalid-route',
    place,
    message: 'this is not a path.',
    details: ["Write a constant such as '/accounts/:id'. A segment is either fixed text or one :value."],
  });
  return [];
}

function sourceOf(parameter: Parameter, segments: readonly string[], report: Report): Source {
  const { name, place } = parameter;
  const invalid = (message: string, fix: string): Source => (
    report({ id: 'invalid-route', place, message, details: [fix] }),
    { in: 'request' }
  );
  const { type, hasUndefined } = withoutNullish(parameter.type);
  if (isDeclared(type, EXCHANGE, REQUEST)) return { in: isDeclared(type, EXCHANGE) ? 'exchange' : 'request' };
  const wrapper = ['Query', 'Body', 'Header', 'Cookie'].find((one) => isDeclared(type, runtimeId(one)));
  if (!wrapper && !segments.includes(`:${name}`))
    return invalid(
      `the parameter '${name}' is not in the path ${pathOf({ segments })}.`,
      `Add :${name} to the path, or make it a Query, Body, Header or Cookie.`,
    );
  const from = (wrapper?.toLowerCase() ?? 'path') as 'path' | 'query' | 'header' | 'cookie' | 'body';
  const args = argumentsOf(type, runtimeId(wrapper ?? '')) ?? [];
  const facts = parameter.facts?.[WEB] as ParameterFacts;
  const isObject = withoutNull(facts.shape).kind === 'object';
  const key =
    from === 'header' || from === 'cookie'
      ? stringLiteral(args[0])
      : from === 'body' || (from === 'query' && isObject)
        ? undefined
        : name;
  if ((from === 'header' || from === 'cookie') && !/^[\w!#$%&'*+.^`|~-]+$/.test(key ?? ''))
    return invalid(`'${name}' does not name a ${from}.`, `Write it like ${wrapper}<'x-name'>.`);
  const isFlat = key !== undefined;
  const unfit = shapesIn(facts.shape).find(
    ({ shape: { kind } }) =>
      kind === 'unsupported' || (kind === 'file' && from !== 'body') || (isFlat && ['object', 'record'].includes(kind)),
  );
  if (unfit) {
    const what =
      unfit.shape.kind === 'unsupported'
        ? unfit.shape.text
        : `a${unfit.shape.kind === 'object' ? 'n' : ''} ${unfit.shape.kind} in the ${from}`;
    return invalid(
      `'${[name, unfit.path].filter(Boolean).join('.')}' cannot be validated, because it is ${what}.`,
      'Use strings, numbers, booleans, literals, Date and URL, and in a body also files, arrays and interfaces.',
    );
  }
  return {
    ...facts,
    in: from,
    name: key,
    optional:
      Boolean(parameter.optional) || hasUndefined || (args.length > 0 && withoutNullish(args.at(-1)!).hasUndefined),
  };
}

export const controllerMarker = (component: Component): MarkerUse | undefined =>
  component.recipe.kind === 'class' ? markerOf(component, CONTROLLER) : undefined;

/** The routes of a container, in the order in which they are tried: a fixed segment before a value. */
export function routesOf(plan: Plan, report: Report): Route[] {
  const routes = plan.nodes
    .filter(({ component }) => component.recipe.kind === 'class')
    .flatMap((node) => {
      const controller = controllerMarker(node.component);
      return node.component.members.flatMap((member) =>
        member.markers
          .filter(({ id }) => METHODS.includes(id))
          .flatMap((marker): Route[] => {
            const invalid = (message: string, fix: string): never[] => (
              report({ id: 'invalid-route', place: marker.place, message, details: [fix] }),
              []
            );
            if (!controller)
              return invalid(`${node.label} has a route, but is not a controller.`, 'Mark it with @Controller.');
            const method = nameOfId(marker.id).toUpperCase();
            const segments = [...segmentsOf(controller, report), ...segmentsOf(marker, report)];
            const sources = member.parameters.map((parameter) => sourceOf(parameter, segments, report));
            const bodies = sources.filter((source) => source.in === 'body').length;
            segments.forEach((segment, index) => {
              const isTaken = member.parameters.some(
                ({ name }, at) =>
                  `:${name}` === segment && !['query', 'body', 'header', 'cookie'].includes(sources[at]!.in),
              );
              if (isValue(segment) && !isTaken)
                invalid(
                  `${member.name} has no parameter for ${segment}.`,
                  `Add a parameter named '${segment.slice(1)}'.`,
                );
              if (isValue(segment) && segments.indexOf(segment) < index)
                invalid(`${segment} stands in the path twice.`, 'Rename one.');
            });
            if (bodies > (method === 'GET' ? 0 : 1))
              invalid(
                `${member.name} takes a body that its request does not have.`,
                'GET has none, and the other methods have one.',
              );
            return [{ node, member, marker, method, segments, sources, status: statusOf(marker, 1, report) }];
          }),
      );
    });
  const rank = ({ segments }: Route): string => segments.map((segment) => Number(isValue(segment))).join('');
  return routes.sort((a, b) => (rank(a) === rank(b) ? 0 : rank(a) < rank(b) ? -1 : 1));
}
