import {
  isDeclared,
  isList,
  markerOf,
  problemAt,
  referenceId,
  runtimeId,
  TEXT,
  type Constant,
  type Member,
  type Node,
  type OptionRule,
  type Plan,
  type Report,
} from '../../extension/index.js';
import { controllerMarker, isValue, statusOf, type Route } from './routes.js';
import { EXCHANGE } from './sources.js';

export const INTERCEPTOR = runtimeId('Interceptor');
export const CATCH = runtimeId('Catch');

/** A `@Catch` method, and the id of its error's class. */
export interface Catch {
  readonly node: Node;
  readonly member: Member;
  readonly type: string;
  readonly status: number | undefined;
}

export function catchesOf({ nodes, model }: Plan, report: Report): Catch[] {
  return nodes.flatMap((node) =>
    node.component.members.flatMap((member): Catch[] => {
      const marker = markerOf(member, CATCH);
      if (!marker) return [];
      const [error, ...more] = member.parameters.map(({ type }) => type);
      const { kind, asValue } = (error?.kind === 'declared' && model.declarations[error.id]) || {};
      if (
        error?.kind === 'declared' &&
        kind === 'class' &&
        asValue &&
        more.length < 2 &&
        more.every((type) => isDeclared(type, EXCHANGE))
      ) {
        return [{ node, member, type: error.id, status: statusOf(marker, 0, report) }];
      }
      const message = `${member.name} must take an error of an exported class, and may take the Exchange after it.`;
      report(problemAt('invalid-route', member.place, message, 'Change its parameters, or export the class.'));
      return [];
    }),
  );
}

/** A controller's own handlers come first, so that they win over others for the same class. */
export const catchesFor = (route: Route, all: readonly Catch[]): Catch[] => [
  ...all.filter(({ node }) => node === route.node),
  ...all.filter(({ node }) => !controllerMarker(node.component)),
];

export const interceptorsOf = ({ nodes }: Plan): Node[] =>
  nodes.filter(({ component }) => component.recipe.kind === 'class' && markerOf(component, INTERCEPTOR));

/** Stars at the end say nothing, since what is below a path is covered anyway. */
function partsIn(path: Constant): string[] {
  const parts = String(path).split('/').filter(Boolean);
  return parts.slice(0, parts.findLastIndex((part) => !/^\*+$/.test(part)) + 1);
}

export const PATHS: OptionRule = {
  expected: 'a list of paths, in which a * is one whole segment',
  accepts: (value) =>
    isList(value) &&
    value.every((path) => TEXT.accepts(path) && partsIn(path).every((part) => part === '*' || !part.includes('*'))),
};

/** Whether an interceptor covers a route, and with which annotation's arguments. */
export function covers(
  { component: { options } }: Node,
  { segments, node, member }: Route,
): { args: readonly Constant[] } | undefined {
  const listed = (name: string): readonly Constant[] | undefined => [options.get(name)].find(isList);
  const isBelow = (path: Constant): boolean =>
    partsIn(path).every((part, index) => {
      const segment = segments[index];
      return segment !== undefined && (part === '*' || part === segment || isValue(segment));
    });
  const annotation = [...member.markers, ...node.component.markers].find(({ id }) =>
    listed('annotations')?.some((one) => referenceId(one) === id),
  );
  const isCovered =
    (listed('paths')?.some(isBelow) ?? true) &&
    (listed('controllers')?.some((one) => node.types.some((type) => isDeclared(type, referenceId(one)!))) ?? true) &&
    (annotation !== undefined || !listed('annotations'));
  return isCovered ? { args: annotation?.args ?? [] } : undefined;
}
