// The old container stays, and each of the two asks the other for what it lacks.
import { ts } from 'ts-morph';
import { needsContainer } from '../decide/code.js';
import { handingFiles } from '../decide/stays.js';
import { Unmovable } from '../draft/draft.js';
import type { FileDraft } from '../draft/file.js';
import { stepsAfter } from '../inversify/bindings.js';
import { contains, findAll, nameOf, scopeOf, statementsOf } from '../source/syntax.js';
import { tokenOf } from '../source/tokens.js';
import type { Ask, Binding, Use } from '../survey/model.js';
import { classBehind, codeOf } from '../survey/survey.js';
import { ClassRewriter, type Bridge } from './classes.js';
import { setUpOf } from './creation.js';
import { isDirect, isGlobal, lookupText } from './lookups.js';
import { wordsIn, type Move } from './move.js';
import { Providers } from './providers.js';
import { statementOf } from './whole.js';

export function rewriteBeside(move: Move): void {
  const { survey, attempt } = move;
  const { draft, wiring } = attempt;
  const { dialect } = survey;
  const old = dialect.global ? wiring.use(dialect.library, dialect.global) : 'container';
  const getters = new Map<string, [name: string, code: string]>();
  const bridge: Bridge = (subject, ask, { node }) => {
    const lacks = node.questionToken && !/\bundefined\b/.test(node.type!.getText()) && ask.isOptional;
    const type = draft.copy(node.type!, wiring) + (lacks ? ' | undefined' : '');
    const value = dialect.asking(old, ask, (part) => valueIn(move, part, wiring), type);
    if (!getters.has(value)) {
      const name = attempt.supplied(subject, `${wordsIn(ask.qualifier?.value)} ${wordsIn(ask.written)}`, type, true);
      getters.set(value, [name, `get ${name}() {\nreturn ${value};\n},`]);
    }
    attempt.own(wiring, getters.get(value)![0], subject);
    return { form: 'one', names: [getters.get(value)![0]] };
  };
  new Providers(move).write();
  new ClassRewriter(move, bridge).rewrite();

  const moved = [...move.bindings].flatMap(codeOf);
  const outer = survey.usesOf('lookup').filter(({ call }) => !moved.some((code) => contains(code, call)));
  const direct = outer.filter((use) => isGlobal(survey, use.receiver) && isDirect(survey, move, use));
  for (const use of direct) {
    const file = draft.of(use.call);
    file.replace(use.call, lookupText(move, use, file.use(wiring.path, 'components'), file));
  }
  const isAsked = askedOfOld(
    move,
    outer.filter((use) => !direct.includes(use)),
  );
  const handed: string[] = [];
  for (const binding of [...new Set([...move.bindings].map(({ token }) => token))].flatMap((token) =>
    survey.bindingsOf(token),
  )) {
    attempt.for(binding.node, () => handOver(move, binding, isAsked(binding), (line) => handed.push(line), old));
  }
  const supply = getters.size ? `{\nsupply: {\n${[...getters.values()].map(([, code]) => code).join('\n')}\n},\n}` : '';
  const made = `${wiring.use(draft.generated, 'createContainer')}(${supply})`;
  if (!dialect.global) return attach(move, made, handed);
  wiring.declare(
    `/** What has moved to Prewire. Its getters ask ${dialect.title} for the rest. */\nexport const components = ${made};`,
  );
  if (handed.length === 0) return;
  wiring.declare(`// ${dialect.title} is still asked for these.\n${handed.join('\n')}`);
  for (const file of handingFiles(survey)) draft.of(file).load(wiring.path);
}

/** A token as a value, though it may be written as a type. */
function valueIn({ survey, attempt }: Move, written: ts.Node, file: FileDraft): string {
  const token = tokenOf(survey.sources, written);
  const isOwnClass =
    typeof token === 'object' && ts.isClassDeclaration(token) && !token.getSourceFile().isDeclarationFile;
  return isOwnClass ? attempt.draft.name(token, file, true) : attempt.draft.copy(written, file, undefined, true);
}

/** Tells which of the bindings that move the old container may still be asked for. */
function askedOfOld({ survey, bindings }: Move, lookups: readonly Use<'lookup'>[]): (binding: Binding) => boolean {
  const staying = survey.bindings.filter((binding) => !bindings.has(binding));
  const isOpaque = (binding: Binding): boolean =>
    binding.target.kind === 'unknown' ||
    (classBehind(binding) && survey.blueprintOf(classBehind(binding)!).obstacle) !== undefined ||
    codeOf(binding).some((code) => needsContainer(survey, binding, code));
  const tokens = new Set<Ask['token']>([
    ...[...lookups.map(({ ask }) => ask), ...staying.flatMap((binding) => survey.asksOf(binding))].map(
      ({ token }) => token,
    ),
    ...survey.usesOf('probe').map(({ written }) => tokenOf(survey.sources, written)),
  ]);
  const isAny =
    tokens.has(undefined) ||
    survey.touches.escapes.length + survey.flow.foreignLoads.length > 0 ||
    staying.some(isOpaque);
  return ({ token }) => isAny || tokens.has(token);
}

/** Makes a binding give its component, or takes it out if nothing asks for it. One that a decorator made is `added` to the wiring. */
function handOver(move: Move, binding: Binding, isAsked: boolean, added: (line: string) => void, old: string): void {
  const { survey, attempt } = move;
  const { draft, wiring } = attempt;
  const { dialect } = survey;
  const { node, receiver, written } = binding;
  const name = draft.style.quote(move.nameOf(binding));
  const give = (file: FileDraft): string =>
    dialect.global
      ? `() => ${file.use(wiring.path, 'components')}.get(${name})`
      : `${file.use(wiring.path, 'component')}(${name})`;
  if (ts.isDecorator(node) || ts.isClassDeclaration(node)) {
    if (isAsked) added(`${dialect.registering(old, valueIn(move, written, wiring), give(wiring), binding)};`);
    return;
  }
  const file = draft.of(node);
  const statement = receiver ? statementOf(node) : node;
  if (!isAsked && statement && survey.bindings.filter((other) => contains(statement, other.node)).length === 1) {
    return file.remove(statement);
  }
  if (!receiver) return file.replace(node, `{ token: ${written.getText()}, useFactory: ${give(file)} }`);
  if (dialect.global) {
    return file.splice(receiver.end, node.end, dialect.registering('', written.getText(), give(file), binding));
  }
  const [[, to], ...steps] = stepsAfter(written.parent) as [
    [string, ts.CallExpression],
    ...[string, ts.CallExpression][],
  ];
  const after = (call: ts.CallExpression): number => (call.expression as ts.PropertyAccessExpression).expression.end;
  file.splice((to.expression as ts.PropertyAccessExpression).name.getStart(), to.end, `toDynamicValue(${give(file)})`);
  for (const [, step] of steps.filter(([method]) => method === 'onActivation')) file.splice(after(step), step.end, '');
}

/** Gives each old container a Prewire container of its own. */
function attach({ survey, attempt, bindings }: Move, made: string, handed: readonly string[]): void {
  const { draft, wiring } = attempt;
  const creation = survey.creation!;
  const {
    path,
    type: [name, member],
  } = survey.dialect.context!;
  const context = wiring.use('inversify', name, false) + member;
  const type = (name: string): string => wiring.use(draft.generated, name, false);
  wiring.declare(`
const COMPONENTS = Symbol('components');

/** Gives a container the components that have moved to Prewire. Their getters ask it for the rest. */
export function attachComponents<Old extends ${wiring.use('inversify', 'Container', false)}>(container: Old): Old {
const components = ${made};
${[`container.bind(COMPONENTS).toConstantValue(components);`, ...handed].join('\n')}
return container;
}

/** Makes a binding give a component. */
export function component<T>(name: keyof ${type('Components')}): (context: ${context}) => T {
return (context) => context${path}.get<${type('AppContainer')}>(COMPONENTS).get(name) as unknown as T;
}`);
  const setUp = setUpOf(survey, bindings);
  const call = (file: FileDraft, container: string): string =>
    `${file.use(wiring.path, 'attachComponents')}(${container})`;
  if (survey.usesOf('close').length === 0 || setUp?.root === scopeOf(creation)) {
    return draft.of(creation).replace(creation, call(draft.of(creation), creation.getText()));
  }
  // The container is emptied and filled again.
  const isHandle = (node: ts.Node): node is ts.Node => survey.touches.handles.has(node);
  const first = setUp && statementsOf(setUp.root).find((one) => findAll(one, isHandle).length > 0);
  if (!first || nameOf(first)) throw new Unmovable('the container is emptied, and filled in several places');
  draft.of(first).before(first, call(draft.of(first), findAll(first, isHandle)[0]!.getText()) + draft.style.semicolon);
}
