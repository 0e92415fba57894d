// What the libraries have in common in how they read a class.
import { ts } from 'ts-morph';
import { decorationsOf, homeOf, type Decoration } from '../source/libraries.js';
import type { Sources } from '../source/sources.js';
import { findAll, hasModifier, isReference, nameOf } from '../source/syntax.js';
import { classOf, constructorOf, lineageOf, tokenOf } from '../source/tokens.js';
import type { Ask, Binding, Blueprint, Target } from './model.js';

/** Thrown while a class is read, where no component would mean the same. The message is the reason. */
export class Unreadable extends Error {}

const EMPTY: Blueprint = { parameters: [], fields: [], startHooks: [], closeHooks: [] };

/** Reads a class, after the checks that hold for every library. `known` are the library's decorators that `read` deals with. */
export function blueprintOf(
  sources: Sources,
  declaration: ts.ClassDeclaration,
  [library, known]: readonly [string, RegExp],
  read: (lineage: readonly ts.ClassDeclaration[]) => Partial<Blueprint>,
): Blueprint {
  try {
    const lineage = lineageOf(sources, declaration).map((one) => one ?? refuse('its base class is made at run time'));
    for (const one of lineage) {
      for (const holder of [one, ...(constructorOf(one)?.parameters ?? []), ...one.members]) {
        const isMethod = ts.isMethodDeclaration(holder);
        const odd = decorationsOf(sources, holder).find(({ from, name = '', node }) =>
          from === library
            ? !known.test(name) || ts.isAccessor(holder)
            : !isMethod && (mayInject(sources, node, new Set()) || mayReplace(sources, node)),
        );
        if (odd) {
          refuse(
            `${odd.from === library ? 'Prewire has no equal of' : 'the old container may act on'} ${labelOf(odd)}`,
          );
        }
      }
    }
    return { ...EMPTY, ...read(lineage) };
  } catch (error) {
    if (error instanceof Unreadable) return { ...EMPTY, obstacle: { reason: error.message } };
    throw error;
  }
}

/** Whether a decorator leads to a package that might deal with a container. */
function mayInject(sources: Sources, code: ts.Node, seen: Set<ts.Node>): boolean {
  if (seen.has(code)) return false;
  seen.add(code);
  return findAll(code, isReference, ts.isTypeNode).some((name) => {
    const declaration = sources.declarationOf(name);
    if (!declaration?.getSourceFile().isDeclarationFile) {
      return declaration !== undefined && mayInject(sources, declaration, seen);
    }
    // A function that answers yes or no, such as a comparison, is no decorator.
    const signatures = sources.checker.getTypeAtLocation(name).getCallSignatures();
    if (signatures.length && signatures.every((one) => one.getReturnType().flags & ts.TypeFlags.Boolean)) return false;
    return !/^(class-validator|class-transformer|mobx|reflect-metadata|typescript|@types\/node)?$/.test(
      homeOf(declaration) ?? '',
    );
  });
}

function mayReplace({ checker }: Sources, { parent, expression }: ts.Decorator): boolean {
  return (
    ts.isClassDeclaration(parent) &&
    checker.getTypeAtLocation(expression).getCallSignatures()[0]?.getReturnType().flags !== ts.TypeFlags.Void
  );
}

export const labelOf = ({ node }: Decoration): string => /^@[\w$.]*/.exec(node.getText())![0];

export function refuse(reason: string): never {
  throw new Unreadable(reason);
}

/** A package's class may have decorators that its declaration file does not show. */
export function refuseHiddenBases(lineage: readonly ts.ClassDeclaration[]): void {
  const hidden = lineage.find(
    (one) => one.getSourceFile().isDeclarationFile && !one.getSourceFile().fileName.includes('/@types/node/'),
  );
  if (hidden) refuse(`it extends ${nameOf(hidden)}, whose decorators are in a package`);
}

/** The class whose constructor builds the first of a lineage. */
export const builderIn = (lineage: readonly ts.ClassDeclaration[]): ts.ClassDeclaration | undefined =>
  lineage.find(constructorOf);

export const fieldsOf = (declaration: ts.ClassDeclaration): ts.PropertyDeclaration[] =>
  declaration.members.filter(ts.isPropertyDeclaration).filter((field) => !hasModifier(field, ts.ModifierFlags.Static));

export const askFor = (sources: Sources, written: ts.Node, more: Partial<Ask> = {}): Ask => ({
  token: tokenOf(sources, written),
  written,
  ...more,
});

export function classTarget(sources: Sources, written: ts.Node | undefined): Target {
  const found = classOf(tokenOf(sources, written));
  return found ? { kind: 'class', class: found } : { kind: 'unknown' };
}

export const bindingOf = (
  sources: Sources,
  node: ts.Node,
  written: ts.Node,
  target: Target,
  more: Partial<Binding> = {},
): Binding => ({
  node,
  written,
  target,
  token: tokenOf(sources, written),
  ...more,
});
