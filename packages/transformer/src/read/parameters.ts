import type ts from 'typescript';
import type { MarkerUse, Parameter } from '../model/model.js';
import {
  ARRAY,
  argumentsOf,
  hasOpaque,
  primitive,
  READONLY_ARRAY,
  substitute,
  type Substitution,
  type TypeRef,
} from '../model/type-ref.js';
import type { Reader } from './reader.js';
import { summaryOf } from './summary.js';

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
  const inspector = Object.assign(reader.inspector(checked), {
    markers,
    summary: () => summaryOf(ts, node),
    defaultValue: () => node.initializer && reader.evaluator.evaluate(node.initializer),
  });
  return Object.assign(
    parameter,
    reader.facts((inspection) => inspection.inspectParameter?.(parameter, inspector)),
  );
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
  const { project } = reader;
  const signatures = project.checker.getTypeOfSymbol(symbol).getConstructSignatures();
  return signatures
    .filter(({ declaration }) => !declaration || !project.isHidden(declaration))
    .map((signature) => readConstructor(reader, signature, types));
}

function readConstructor(reader: Reader, signature: ts.Signature, types: readonly TypeRef[]): Parameter[] {
  const { ts } = reader.project;
  const holder = signature.declaration?.parent;
  const substitution = holder && ts.isClassLike(holder) ? substitutionIn(reader, holder, types) : undefined;
  // What a mixin's function is generic in shows only in the checker's type.
  const ofMixin = ts.findAncestor(holder, ts.isFunctionLike)?.typeParameters ?? [];
  const writtenType = (node: ts.TypeNode | undefined): TypeRef | undefined => {
    if (!node || !substitution || ofMixin.some(({ name }) => node.getText().includes(name.text))) return undefined;
    const type = substitute(reader.types.fromNode(node), substitution);
    return hasOpaque(type) ? undefined : type;
  };
  const parameters = signature.parameters.flatMap((symbol) => {
    const node = symbol.valueDeclaration;
    return node && ts.isParameter(node)
      ? [readParameter(reader, node, [], { written: writtenType(node.type), symbol })]
      : [];
  });
  return parameters.filter(asksForSomething);
}

/** What a class's type parameters stand for among some types, if it is one of them. */
function substitutionIn(
  { project, identity }: Reader,
  holder: ts.ClassLikeDeclaration,
  types: readonly TypeRef[],
): Substitution | undefined {
  const id = identity.idOf(project.checker.getTypeAtLocation(holder).symbol);
  const args = types.map((type) => argumentsOf(type, id)).find(Boolean);
  return args && new Map(holder.typeParameters?.map(({ name }, index) => [name.text, args[index]!]));
}
