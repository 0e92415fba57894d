// The old container goes altogether.
import { ts } from 'ts-morph';
import { placeOf } from '../decide/obstacles.js';
import { Unmovable } from '../draft/draft.js';
import { isInert } from '../source/purity.js';
import { contains, scopeOf, statementsOf, textWith, wrapped } from '../source/syntax.js';
import type { Use } from '../survey/model.js';
import { codeOf, type Survey } from '../survey/survey.js';
import { writeTokens } from './by-token.js';
import { ClassRewriter } from './classes.js';
import { Creation } from './creation.js';
import { isDirect, isGlobal, lookupText } from './lookups.js';
import type { Move } from './move.js';
import { Providers } from './providers.js';
import { typeWithout } from './types.js';

/** What needs the old container even if every binding moves, and the reason. */
export function keepersOf(survey: Survey): [ts.Node, string][] {
  const { touches, flow, dialect, sources } = survey;
  const calls = survey.uses.filter(({ kind, call }) => {
    if (!sources.isEditable(call)) return kind !== 'lookup' || dialect.global !== undefined;
    return kind === 'probe' || kind === 'forget' || kind === 'change';
  });
  return [
    ...survey.others.map((node): [ts.Node, string] => [node, 'another container is made here']),
    ...touches.escapes.map((node): [ts.Node, string] => [node, 'the container is handed to other code here']),
    ...flow.foreignLoads.map((node): [ts.Node, string] => [node, 'this module is not one of the project']),
    ...calls.map(({ call, method }): [ts.Node, string] => [call, `this calls ${method}() on it`]),
  ];
}

/** The lookups that are not part of a binding. Those of a helper go through the container that it is given. */
function outerLookups(survey: Survey): Use<'lookup'>[] {
  const code = [...survey.bindings.flatMap(codeOf), ...survey.flow.loads.keys()];
  const isContext = (receiver: ts.Node): boolean =>
    /Context$/.test(
      survey.sources.checker
        .getTypeAtLocation(
          (ts.isPropertyAccessExpression(receiver) && receiver.name.text === 'container' && receiver.expression) ||
            receiver,
        )
        .getSymbol()?.name ?? '',
    );
  return survey
    .usesOf('lookup')
    .filter(({ call, receiver }) => !code.some((one) => contains(one, call)) && !isContext(receiver));
}

export function rewriteWhole(move: Move): void {
  const { survey, attempt } = move;
  const { draft } = attempt;
  const outer = outerLookups(survey);
  if (move.form === 'direct' && !outer.every((use) => isDirect(survey, move, use))) {
    throw new Unmovable('a lookup needs its token');
  }
  const uses = new Map(
    [...(move.form === 'direct' ? outer : []), ...survey.usesOf('close')].map((use) => [use.call as ts.Node, use]),
  );
  const write = (node: ts.Node): string => textWith(node, replace);
  const replace = (node: ts.Node): string | undefined => {
    const use = uses.get(node);
    if (use?.kind === 'lookup') return lookupText(move, use, write(use.receiver), draft.of(node));
    if (use) return `${ts.isExpressionStatement(node.parent) ? 'void ' : ''}${write(use.receiver)}.close()`;
    if (isGlobal(survey, node)) {
      return draft.of(node).use(attempt.wiring.path, move.form === 'direct' ? 'components' : 'tokens');
    }
    return ts.isTypeReferenceNode(node) ? typeWithout(move, node, draft.of(node)) : undefined;
  };

  const creation = new Creation(move, write);
  const providers = new Providers(move, creation);
  providers.write();
  new ClassRewriter(move).rewrite();
  const gone = removeSetUp(move, creation);
  for (const file of survey.sources.files.filter((one) => survey.sources.isEditable(one))) {
    const visit = (node: ts.Node): void => {
      const text = gone.has(node) || ts.isImportDeclaration(node) || ts.isDecorator(node) ? '' : replace(node);
      if (text) {
        draft
          .of(node)
          .replace(node, ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${text}` : text);
      } else if (text === undefined) node.forEachChild(visit);
    };
    visit(file);
  }
  creation.finish(providers.eager);
  if (move.needsTokens) writeTokens(move);
}

/** The statement that is nothing but a call, or a chain that it is part of. */
export function statementOf(call: ts.Node): ts.Node | undefined {
  const { parent } = wrapped(call);
  if (ts.isExpressionStatement(parent)) return parent;
  const isChained = ts.isPropertyAccessExpression(parent) && ts.isCallExpression(parent.parent);
  if (isChained) return statementOf(parent.parent);
  return ts.isAwaitExpression(parent) || ts.isVoidExpression(parent) ? statementOf(parent) : undefined;
}

/** The statement that declares a function or a module, and nothing else. */
function declarationAround(node: ts.Node): ts.Node | undefined {
  const { parent } = wrapped(node);
  if (ts.isFunctionDeclaration(node) || (ts.isMethodDeclaration(node) && ts.isClassDeclaration(node.parent))) {
    return node;
  }
  if (ts.isExportAssignment(parent)) return parent;
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    return declarationAround(ts.isArrowFunction(parent) ? parent : scopeOf(parent));
  }
  return ts.isVariableDeclaration(parent) && (parent.parent as ts.VariableDeclarationList).declarations.length === 1
    ? parent.parent.parent
    : undefined;
}

/** Takes out the bindings, the modules, and the functions that did nothing else. Gives what has gone. */
function removeSetUp({ survey, attempt, bindings }: Move, creation: Creation): Set<ts.Node> {
  const { sources, flow } = survey;
  const left = new Map<ts.Node, string[]>();
  const isInModule = (node: ts.Node): boolean => [...flow.loads.keys()].some((module) => contains(module, node));
  const take = (call: ts.Node, leftovers: readonly string[] = []): void => {
    const statement = statementOf(call);
    if (!statement && !isInModule(call)) {
      throw new Unmovable(`${placeOf(survey, call)} uses the result of a call that would go`);
    }
    if (statement) left.set(statement, [...(left.get(statement) ?? []), ...leftovers]);
  };
  for (const binding of [...bindings].filter(({ receiver }) => receiver).sort((a, b) => a.node.end - b.node.end)) {
    take(binding.node, creation.leftovers.get(binding));
  }
  for (const { call } of [...survey.usesOf('load'), ...survey.usesOf('activate')]) take(call);
  for (const [module, loads] of flow.loads) {
    const other = statementsOf((module as ts.NewExpression).arguments![0]!).find(
      (one) => !left.has(one) && !isInert(sources, one) && !/^const \{[\w\s,]*\} = \w+;?$/.test(one.getText()),
    );
    if (other || typeof survey.momentOf(loads[0]!.call) === 'string') {
      throw new Unmovable(`the module at ${placeOf(survey, module)} does more than bind`);
    }
    const lists = loads.flatMap(({ call }) =>
      call.arguments.filter(ts.isSpreadElement).map(({ expression }) => sources.valueOf(expression)),
    );
    for (const node of [module, ...lists]) left.set(declarationAround(node) ?? node, []);
  }
  addEmptied(survey, left, isInModule);
  for (const [node, leftovers] of left) {
    const file = attempt.draft.of(node);
    if (leftovers.length) {
      file.replace(node, leftovers.map((one) => one + attempt.draft.style.semicolon).join(file.gapAt(node)));
    } else if (ts.isStatement(node) || ts.isMethodDeclaration(node)) file.remove(node);
  }
  return new Set(left.keys());
}

/** Adds to `left` the functions that do nothing once its statements have gone, and their calls. */
function addEmptied(survey: Survey, left: Map<ts.Node, string[]>, isInModule: (node: ts.Node) => boolean): void {
  const { sources, flow } = survey;
  // This grows as it is walked, since the call of an emptied function may empty another.
  for (const [statement] of left) {
    const scope = scopeOf(statement);
    if (ts.isSourceFile(scope)) continue;
    const isEmptied = statementsOf(scope).every((one) => left.get(one)?.length === 0) && !isInModule(scope);
    const [call, ...more] = isEmptied ? flow.callsOf(scope) : [];
    const [declaration, caller] = [
      declarationAround(scope),
      call && ts.isCallExpression(call) && !ts.isPropertyAccessExpression(call.parent) && statementOf(call),
    ];
    const isRoot =
      survey.creation &&
      scope.parent === scopeOf(survey.creation).parent &&
      ts.isClassDeclaration(scope.parent) &&
      !flow.callsOf(scope).some((one) => contains(scope.parent, one));
    if (declaration && caller && more.length === 0 && !isRoot && sources.isEditable(caller)) {
      for (const node of [declaration, caller]) left.set(node, []);
    }
  }
}
