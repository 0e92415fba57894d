// Why a binding, taken alone, cannot move.
import { ts } from 'ts-morph';
import { homeOf } from '../source/libraries.js';
import { contains, findAll, hasModifier, isInType, nameOf } from '../source/syntax.js';
import { constructorOf, tokenOf, type Token } from '../source/tokens.js';
import type { Ask, Binding, Obstacle } from '../survey/model.js';
import { classBehind, codeOf, type Survey } from '../survey/survey.js';
import { capturesOf, isAsync, isInPlace, needsContainer } from './code.js';

type Rule = (binding: Binding) => Obstacle | string | false | undefined;

export const labelOf = ({ written }: Pick<Ask, 'written'>): string =>
  written.getText().replace(/\s+/g, ' ').slice(0, 60);

/** Where a call is, for a reason that names it. */
export function placeOf({ sources }: Pick<Survey, 'sources'>, node: ts.Node): string {
  const file = node.getSourceFile();
  return `${sources.relative(file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/** The tokens that stand anywhere but in a binding, a decorator or a lookup, and so may reach a call that takes any. */
function looseTokens(survey: Survey): Set<Token | undefined> {
  const known = new Set([
    ...survey.bindings.filter(({ token }) => token !== undefined).map(({ node }) => node),
    ...survey.usesOf('lookup').map(({ call }) => call),
  ]);
  const skips = (node: ts.Node): boolean =>
    (known.has(node) && !ts.isClassDeclaration(node)) ||
    ts.isImportDeclaration(node) ||
    ts.isDecorator(node) ||
    ts.isHeritageClause(node);
  const isPassed = (node: ts.Node): node is ts.Node =>
    (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isStringLiteralLike(node)) &&
    !isInType(node) &&
    (ts.isArrayLiteralExpression(node.parent) ||
      ts.isObjectLiteralElement(node.parent) ||
      (ts.isCallExpression(node.parent) && node.parent.expression !== node));
  const isDefinition = (node: ts.Node): boolean =>
    ts.isStringLiteralLike(node) && /^Symbol/.test(node.parent.getText());
  return new Set(
    survey.sources.files
      .flatMap((file) => findAll(file, isPassed, skips))
      .filter((node) => !isDefinition(node))
      .map((node) => tokenOf(survey.sources, node)),
  );
}

/** What keeps everything where it is. */
export function generalObstacle(survey: Survey): string | undefined {
  const { touches, sources, dialect } = survey;
  if (!dialect.global && !survey.creation) return 'the project makes no container of its own';
  const [unknown] = survey.usesOf('unknown');
  if (unknown) return `${placeOf(survey, unknown.call)} calls ${unknown.method}(), which may change any binding`;
  const odd = touches.oddities.find(
    (node) => !/^(parent|id)$/.test(node.name.text) && !survey.bindings.some((binding) => contains(binding.node, node)),
  );
  if (odd) return `${placeOf(survey, odd)} uses the container's '${odd.name.text}'`;
  const handed = touches.escapes.find(
    (node) => !sources.isEditable(node) && survey.originsOf(node).includes(survey.origin),
  );
  return handed && `${placeOf(survey, handed)} hands the container to other code`;
}

function classRule(survey: Survey, isWhole: boolean): Rule {
  const isClosed = survey.usesOf('close').length > 0;
  const closing = survey.bindings.filter(
    (binding) => classBehind(binding) && survey.blueprintOf(classBehind(binding)!).closeHooks.length > 0,
  );
  return (binding) => {
    const declaration = classBehind(binding);
    if (!declaration) return undefined;
    const name = nameOf(declaration);
    if (!survey.sources.isEditable(declaration)) return `${name} is in a file that Prewire does not scan`;
    if (!name || !ts.isSourceFile(declaration.parent)) return 'its class is not a named one at the top of its file';
    if (
      hasModifier(declaration, ts.ModifierFlags.Abstract) ||
      hasModifier(constructorOf(declaration) ?? declaration, ts.ModifierFlags.NonPublicAccessibilityModifier)
    ) {
      return `${name} cannot be constructed from outside`;
    }
    if (survey.elsewhere.some((other) => classBehind(other) === declaration)) {
      return `another container builds ${name} too`;
    }
    const keepsOrder = isWhole && closing.length === 1 && binding.lifetime === 'singleton' && !binding.activations;
    if (isClosed && closing.includes(binding) && !keepsOrder) return 'its destroy hook would run at another time';
    const { parameters, fields, obstacle } = survey.blueprintOf(declaration);
    const untyped = [...parameters, ...fields].find(({ node, ask }) => ask && !node.type);
    return obstacle
      ? { ...obstacle, spreads: survey.hasChildren }
      : untyped && `'${nameOf(untyped.node)}' has no declared type`;
  };
}

function askRule(survey: Survey, hasUnseen: boolean): Rule {
  return (binding) => {
    const isLookup = (ask: Ask): boolean => survey.lookupsIn(binding).some((use) => use.ask === ask);
    const isNamedFinder = binding.target.kind === 'finder' && binding.target.isNamed;
    for (const ask of survey.asksOf(binding).filter((one) => !isLookup(one) && !isNamedFinder)) {
      const answer = survey.answer(ask);
      if (!answer) {
        return { reason: `what ${labelOf(ask)} stands for is only known at run time`, spreads: survey.hasChildren };
      }
      const mayLack = (ask.isOptional || (ask.isMany && survey.dialect.library !== 'tsyringe')) && !hasUnseen;
      const isBound = survey.bindingsOf(ask.token).some(({ obstacle }) => obstacle);
      if (answer.length === 0 && !mayLack && !isBound) {
        return { reason: `it needs ${labelOf(ask)}, and no binding of that was found`, spreads: true };
      }
      if (answer.length > 1 && !ask.isMany && !isBound) return `it needs ${labelOf(ask)}, which has several bindings`;
    }
    return undefined;
  };
}

/** What is fine once the old container has gone, and not beside it. */
function besideRule(survey: Survey): Rule {
  return (binding) => {
    if (isInPlace(survey, binding)) return 'its value is worked out where it is bound';
    if (codeOf(binding).some((code) => capturesOf(survey, code).length > 0)) return 'its function uses local variables';
    if (codeOf(binding).some((code) => needsContainer(survey, binding, code))) {
      return {
        reason: 'its function asks the container for tokens that are only known at run time',
        spreads: survey.hasChildren,
      };
    }
    if (survey.usesOf('activate').some(({ code }) => binding.activations?.includes(code))) {
      return 'the container has an activation for it';
    }
    return isAsync(survey, binding) && { reason: 'it is async', spreads: true };
  };
}

/** Gives the function that tells why a binding has to stay. `isWhole` is whether the old container is to go. */
export function obstaclesIn(survey: Survey, isWhole: boolean): (binding: Binding) => Obstacle | undefined {
  const { sources, touches, flow } = survey;
  const changes = survey.usesOf('change').map((use) => ({ ...use, token: tokenOf(sources, use.written) }));
  const [blind] = [
    ...survey.bindings.filter(({ token }) => token === undefined).map(({ node }) => node),
    ...changes.filter(({ token }) => token === undefined).map(({ call }) => call),
  ];
  const loose = blind && looseTokens(survey);
  const isOpen = touches.escapes.length + flow.foreignLoads.length > 0;
  const [forgets] = survey.usesOf('forget');
  const rules: Rule[] = [
    ({ receiver }) =>
      receiver &&
      survey.originsOf(receiver).some((one) => one !== survey.origin) && {
        reason: 'it is bound in another container',
        spreads: survey.hasChildren,
      },
    ({ obstacle }) => obstacle,
    ({ node }) => !sources.isEditable(node) && `${placeOf(survey, node)} binds it, and is not to be changed`,
    ({ token, qualifier }) =>
      (token === undefined || survey.keyOf(qualifier) === undefined) && {
        reason: 'its token or name is only known at run time',
        spreads: survey.hasChildren,
      },
    ({ target }) =>
      target.kind === 'unknown' && {
        reason: 'what it gives is not a class or a function of the project',
        spreads: survey.hasChildren,
      },
    ({ node }) =>
      touches.oddities.some((odd) => contains(node, odd) && !ts.isClassDeclaration(node)) && {
        reason: 'it looks at who is asking',
        spreads: true,
      },
    (binding) =>
      changes
        .filter(({ token }) => token === binding.token)
        .map(({ call, method }) => `${placeOf(survey, call)} calls ${method}() for it`)[0],
    (binding) =>
      (loose?.has(binding.token) || (classBehind(binding) && loose?.has(classBehind(binding)))) &&
      `${placeOf(survey, blind!)} may bind it too`,
    ({ token }) =>
      isOpen &&
      typeof token === 'object' &&
      homeOf(token) !== undefined &&
      'its token belongs to a library that has the container',
    ({ lifetime }) =>
      forgets &&
      lifetime === 'singleton' &&
      `${placeOf(survey, forgets.call)} drops its instance, with ${forgets.method}()`,
    (binding) => !survey.dialect.awaits && isAsync(survey, binding) && 'it gives a promise, which Prewire would await',
    classRule(survey, isWhole),
    askRule(survey, isOpen || blind !== undefined),
    ...(isWhole ? [] : [besideRule(survey)]),
  ];
  return (binding) => {
    const found = rules
      .map((rule) => rule(binding))
      .flatMap((one) => (typeof one === 'string' ? [{ reason: one }] : one || [])) as Obstacle[];
    return found[0] && { reason: found[0].reason, spreads: found.some(({ spreads }) => spreads) };
  };
}
