import { ts } from 'ts-morph';
import { isTimeless } from '../source/purity.js';
import { contains, findAll, isClosure, isReference, scopeOf, unwrap } from '../source/syntax.js';
import type { Binding, Use } from '../survey/model.js';
import { codeOf, type Survey } from '../survey/survey.js';
import { isModule } from '../survey/uses.js';

/** Whether a lookup is sure to get some bindings: by what it says, or by a name that picks among them. */
export function isStatic(survey: Survey, { ask, isAsync }: Use<'lookup'>): boolean {
  const answer = survey.answer(ask);
  if (answer) return !isAsync && (ask.isMany || answer.length === 1);
  const all = survey.bindingsOf(ask.token);
  const isKeyed = all.length > 0 && all.every(({ qualifier }) => qualifier?.value && !qualifier.tag);
  return isKeyed && !isAsync && !ask.isMany && !ask.isOptional && !ask.qualifier?.tag;
}

/** Whether a function needs the container as such, and not just what some lookups give. */
export function needsContainer(survey: Survey, binding: Binding, code: ts.Node): boolean {
  const closure = unwrap(code);
  if (binding.target.kind === 'computed' && binding.target.asks && code === binding.target.code) return false;
  if (!isClosure(closure)) {
    return survey.sources.checker.getTypeAtLocation(closure).getCallSignatures()[0]?.parameters.length !== 0;
  }
  const lookups = survey.lookupsIn(binding).filter((use) => isStatic(survey, use));
  const isLookedUp = (handle: ts.Node): boolean => lookups.some(({ call }) => contains(call.expression, handle));
  const [context] = closure.parameters;
  if (context && !ts.isIdentifier(context.name) && !/^\{\s*container\s*\}$/.test(context.name.getText())) return true;
  const uses = context ? survey.sources.referencesTo(context) : [];
  return [...uses, ...[...survey.touches.handles].filter((handle) => contains(closure, handle))].some(
    (handle) => !isLookedUp(handle),
  );
}

/** The variables and functions that some code takes from the functions around it. `this` stands for itself. */
export function capturesOf(survey: Survey, code: ts.Node): ts.Node[] {
  const { sources, touches } = survey;
  const isThis = (node: ts.Node): node is ts.Node =>
    node.kind === ts.SyntaxKind.ThisKeyword && !touches.handles.has(node.parent);
  const declarations = findAll(code, isReference)
    .filter((name) => !touches.handles.has(name))
    .flatMap((name) => sources.declarationOf(name) ?? [])
    .filter(
      (declaration) =>
        !contains(code, declaration) && contains(scopeOf(declaration), code) && !ts.isSourceFile(scopeOf(declaration)),
    );
  const hasOwnThis = (node: ts.Node): boolean =>
    ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
  return [...new Set([...declarations, ...findAll(code, isThis, hasOwnThis)])];
}

/** The module whose callback a node is directly in. */
export const moduleAround = ({ sources }: Survey, node: ts.Node): ts.NewExpression | undefined => {
  const { parent } = scopeOf(node);
  return parent && isModule(sources, parent) ? parent : undefined;
};

/** Whether a constant has to be worked out where and when it is bound. */
export function isInPlace(survey: Survey, { target }: Binding): boolean {
  return (
    target.kind === 'value' &&
    (!isTimeless(survey.sources, target.value) || capturesOf(survey, target.value).length > 0)
  );
}

/** Whether what a binding gives has to be awaited. */
export function isAsync(survey: Survey, binding: Binding): boolean {
  const { checker } = survey.sources;
  const { target } = binding;
  const resultOf = (node: ts.Node): ts.Type | undefined =>
    checker.getTypeAtLocation(node).getCallSignatures()[0]?.getReturnType();
  const hooks = target.kind === 'class' ? survey.blueprintOf(target.class).startHooks : [];
  const types = [
    ...[...codeOf(binding), ...hooks].map(resultOf),
    target.kind === 'value' ? checker.getTypeAtLocation(target.value) : undefined,
  ];
  return types.some((type) => type && (type.isUnion() ? type.types : [type]).some((one) => one.getProperty('then')));
}
