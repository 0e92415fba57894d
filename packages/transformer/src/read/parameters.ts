import type ts from 'typescript';
import type { MarkerUse, Parameter } from '../model/model.js';
import { ARRAY, argumentsOf, primitive, READONLY_ARRAY, substitute, type TypeRef } from '../model/type-ref.js';
import type { Reader } from './reader.js';
import { summaryOf } from './summary.js';
import { hasOpaque } from './types.js';

type Node = ts.ParameterDeclaration | ts.PropertyDeclaration;

/** Reads a parameter or a field. `inherited` gives its type as a subclass sees it. */
export function readParameter(
  reader: Reader,
  node: Node,
  markers: readonly MarkerUse[],
  inherited?: { readonly written: TypeRef | undefined; readonly symbol: ts.Symbol },
): Parameter {
  const { ts, checker } = reader.project;
  const checked = (): ts.Type =>
    inherited ? checker.getTypeOfSymbol(inherited.symbol) : checker.getTypeAtLocation(node);
  const written = inherited ? inherited.written : node.type && reader.types.fromNode(node.type);
  const parameter: Parameter = {
    name: ts.isIdentifier(node.name) ? node.name.text : node.name.getText().replace(/\s+/g, ' '),
    type: written ?? reader.types.fromType(checked()),
    place: reader.project.place(node.name),
    ...((node.questionToken || node.initializer) && { optional: true }),
    ...(ts.isParameter(node) && node.dotDotDotToken && { rest: true }),
  };
  const inspector = reader.inspector(checked);
  const facts = reader.facts((inspection) =>
    inspection.inspectParameter?.(parameter, {
      markers,
      shape: () => inspector.shape(),
      variants: () => inspector.variants(),
      argument: () => inspector.argument(),
      summary: () => summaryOf(ts, node),
      defaultValue: () => node.initializer && reader.evaluator.evaluate(node.initializer),
    }),
  );
  return { ...parameter, ...facts };
}

/** `...args: any[]`, as a mixin must declare it, asks for nothing. */
function asksForSomething({ rest, type }: Parameter): boolean {
  const [element = primitive('')] = argumentsOf(type, ARRAY, READONLY_ARRAY) ?? [type];
  return !rest || element.kind !== 'primitive' || !['any', 'unknown', 'never'].includes(element.text);
}

export function readParameters(
  reader: Reader,
  node: ts.SignatureDeclaration,
  markers: readonly MarkerUse[],
): Parameter[] {
  const real = node.parameters.filter(({ name }) => name.getText() !== 'this');
  return real.map((parameter) => readParameter(reader, parameter, markers)).filter(asksForSomething);
}

/** The public overloads of a class's constructor. An inherited one has its type arguments filled in. */
export function readConstructors(reader: Reader, symbol: ts.Symbol, types: readonly TypeRef[]): Parameter[][] {
  const { project, identity } = reader;
  const { ts, checker } = project;
  const isPublic = ({ declaration }: ts.Signature): boolean =>
    !declaration || !project.hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier);
  return checker
    .getTypeOfSymbol(symbol)
    .getConstructSignatures()
    .filter(isPublic)
    .map((signature) => {
      const holder = signature.declaration?.parent;
      const holderId =
        holder && ts.isClassLike(holder) ? identity.idOf(checker.getTypeAtLocation(holder).symbol) : undefined;
      const args = types.map((type) => argumentsOf(type, holderId ?? '')).find(Boolean);
      const names = (holder as ts.ClassLikeDeclaration | undefined)?.typeParameters ?? [];
      const substitution = args && new Map(names.map(({ name }, index) => [name.text, args[index]!]));
      const parameters = signature.parameters.flatMap((parameter) => {
        const node = parameter.valueDeclaration;
        if (!node || !ts.isParameter(node)) return [];
        const type = node.type && substitution && substitute(reader.types.fromNode(node.type), substitution);
        // What a mixin's function is generic in shows only in the checker's type.
        const written =
          type &&
          !hasOpaque(type) &&
          !ts
            .findAncestor(holder, ts.isFunctionLike)
            ?.typeParameters?.some(({ name }) => node.type!.getText().includes(name.text))
            ? type
            : undefined;
        return [readParameter(reader, node, [], { written, symbol: parameter })];
      });
      return parameters.filter(asksForSomething);
    });
}
