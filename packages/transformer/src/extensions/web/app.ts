import { writeConstant } from '../../emit/constant.js';
import { writeFailure } from '../../emit/container.js';
import { array, block, call, member as memberOf, object, quote, tall } from '../../emit/text.js';
import type { Member } from '../../model/model.js';
import { takesContainer } from '../../resolve/connect.js';
import { reachable } from '../../resolve/graph.js';
import { awaitsBuild, isHard, isScoped, type Node, type Plan } from '../../resolve/plan.js';
import type { EmitContext, GeneratedFile } from '../extension.js';
import { writeForm } from '../values/forms.js';
import { pathOf, type Route, type Source } from './routes.js';
import { catchesFor, catchesOf, covers, interceptorsOf } from './surroundings.js';

/** Writes the module that exports `createApp`. */
export function writeApp(
  plan: Plan,
  routes: readonly Route[],
  { createFile, output, errors }: EmitContext,
): GeneratedFile {
  const file = createFile('web', ['createApp', 'container', 'options', 'component']);
  const fromContainer = (name: string): string => file.import({ file: output, name }, name, false);
  const isSupplied = ({ component }: Node): boolean =>
    component.recipe.kind === 'supplied' && component.scope === 'request';
  const needsSupply = plan.nodes.some(isSupplied);
  const supply = needsSupply
    ? ` & { readonly supply: (exchange: ${file.runtime('web', 'Exchange', false)}) => ${fromContainer('Scopes')}['request'] }`
    : '';
  const unused = errors.length ? '_' : '';
  const parameters = [
    `${unused}container: ${fromContainer('AppContainer')}`,
    `${unused}options${needsSupply ? '' : '?'}: ${file.runtime('routing', 'AppOptions', false)}${supply}`,
  ];
  const head = `/** Makes a Hono app of the controllers. */\nexport function createApp(${parameters.join(', ')}): ${file.runtime('routing', 'Hono', false)} `;
  if (errors.length) return { path: file.path, text: file.print([head + block([writeFailure(errors)])]) };

  const writeCall = (node: Node, { name, hidden, parameters: own }: Member, status: number | undefined): string[] => {
    const args = own.map((_, index) => `arg${index}`);
    const typed = [
      `component: ${fromContainer('Components')}[${quote(node.id)}]`,
      ...args.map((arg) => `${arg}: never`),
    ];
    return [
      `component: ${quote(node.id)}`,
      ...(status ? [`status: ${status}`] : []),
      `call: (${typed.join(', ')}) => ${call(memberOf('component', name, hidden), args)}`,
    ];
  };
  const writeSource = (source: Source): string => {
    if (!('shape' in source)) return object([`in: '${source.in}'`]);
    const form = writeForm(file, source.shape);
    return object([
      `in: '${source.in}'`,
      ...(source.name === undefined ? [] : [`name: ${quote(source.name)}`]),
      `form: ${source.optional ? object([`optional: ${form}`]) : form}`,
    ]);
  };
  const hasRequestScope = plan.nodes.some(({ component }) => component.scope === 'request');
  const allCatches = catchesOf(plan, () => {});
  const entries = routes.map((route) => {
    const interceptors = interceptorsOf(plan).flatMap((node) =>
      [covers(node, route) ?? []].flat().map(({ args }) => ({ node, args })),
    );
    const catches = catchesFor(route, allCatches);
    const used = [
      ...reachable(
        [route, ...interceptors, ...catches].map(({ node }) => node),
        ({ edges }) => edges.map(({ to }) => to),
      ),
    ];
    const isInScope = hasRequestScope && used.some((node) => isScoped(node) || takesContainer(node));
    const listed = (name: string, items: readonly string[]): string[] =>
      items.length ? [`${name}: ${array(items)}`] : [];
    return tall(
      '{',
      [
        `method: '${route.method}'`,
        `path: ${quote(pathOf(route))}`,
        `sources: ${array(route.sources.map(writeSource))}`,
        ...writeCall(route.node, route.member, route.status),
        ...listed(
          'interceptors',
          interceptors.map(({ node, args }) =>
            object([`component: ${quote(node.id)}`, ...(args.length ? [`args: ${writeConstant(file, args)}`] : [])]),
          ),
        ),
        ...listed(
          'catches',
          catches.map(({ node, member, type, status }) =>
            object([`type: ${file.value(type)}`, ...writeCall(node, member, status)]),
          ),
        ),
        ...(isInScope ? ['scoped: true'] : []),
        ...(isInScope && used.some((node) => takesContainer(node) || !node.edges.every(isHard)) ? ['runs: true'] : []),
        ...(awaitsBuild(plan, route.node) ? ['awaits: true'] : []),
      ],
      '}',
    );
  });
  return {
    path: file.path,
    text: file.print([
      head +
        block([`return ${file.runtime('routing', 'buildApp')}(container, options, ${file.array(entries, tall)});`]),
    ]),
  };
}
