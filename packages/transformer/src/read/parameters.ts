import type ts from 'typescript';
import type { MarkerUse, Parameter } from '../model/model.js';
import {
  ARRAY,
  argumentsOf,
  declared,
  isComputed,
  isOpen,
  primitive,
  READONLY_ARRAY,
  someType,
  substitute,
  type Substitution,
  type TypeRef,
} from '../model/type-ref.js';
import type { Callable, Entity, Type } from './compiler.js';
import type { Reader } from './reader.js';
import { summaryOf } from './summary.js';
import { hasQuestionMark } from './syntax.js';
import { reconcile } from './wrappers.js';

type Node = ts.ParameterDeclaration | ts.PropertyDeclaration;

/** A parameter's type as another class sees it, or as a tuple has it. */
interface Seen {
  readonly type: TypeRef;
  checked(): Type;
}

/** Reads a parameter or a field. */
export function readParameter(reader: Reader, node: Node, markers: readonly MarkerUse[], seen?: Seen): Parameter {
  const { ts, checker } = reader.project;
  const checked = seen?.checked ?? ((): Type => checker.typeAt(node));
  const parameter: Parameter = {
    name: ts.isIdentifier(node.name) ? node.name.text : node.name.getText().replace(/\s+/g, ' '),
    type: seen?.type ?? (node.type ? reader.types.fromNode(node.type) : reader.types.fromType(checked())),
    place: reader.project.place(node.name),
    ...((hasQuestionMark(ts, node) || node.initializer) && { optional: true }),
    ...(ts.isParameter(node) && node.dotDotDotToken && { rest: true }),
  };
  reader.noteKeys(parameter.type);
  const inspector = Object.assign(reader.inspector(checked, node), {
    markers,
    summary: () => summaryOf(ts, node),
    defaultValue: () => node.initializer && reader.evaluator.evaluate(node.initializer),
  });
  return Object.assign(
    parameter,
    reader.facts((inspection) => inspection.inspectParameter?.(parameter, inspector)),
  );
}

/** `...args: ConstructorParameters<typeof Base>` stands for one parameter for each element of its tuple. */
function readSpread(
  reader: Reader,
  node: ts.ParameterDeclaration,
  markers: readonly MarkerUse[],
  seen?: Seen,
): Parameter[] {
  const { project, types } = reader;
  const { ts, checker } = project;
  const tuple = node.dotDotDotToken && checker.tupleOf(seen?.checked() ?? checker.typeAt(node));
  if (!tuple) return [readParameter(reader, node, markers, seen)];
  const items =
    node.type && ts.isTupleTypeNode(node.type) && node.type.elements.length === tuple.elements.length
      ? node.type.elements
      : [];
  return tuple.elements.map(({ type: checked, optional, rest, declaration }, index) => {
    const inferred = rest ? declared(ARRAY, types.fromType(checked)) : types.fromType(checked);
    const item = declaration?.type ?? items[index];
    const written = item && ts.isOptionalTypeNode(item) ? item.type : item;
    const type = written && !rest ? reconcile(types.fromNode(written), inferred) : inferred;
    const from = declaration && ts.isParameter(declaration) ? declaration : node;
    const { name, place, facts } = readParameter(reader, from, markers, { type, checked: () => checked });
    const label = declaration && ts.isIdentifier(declaration.name) ? declaration.name.text : `${name}${index}`;
    return { name: label, type, place, ...(optional && { optional }), ...(rest && { rest }), ...(facts && { facts }) };
  });
}

/** `...args: any[]`, as a mixin must declare it, asks for nothing. */
function asksForSomething({ rest, type }: Parameter): boolean {
  const [element = primitive('')] = argumentsOf(type, ARRAY, READONLY_ARRAY) ?? [type];
  return !rest || element.kind !== 'primitive' || !['any', 'unknown', 'never'].includes(element.text);
}

/** With `spreads`, a rest parameter that is a tuple is taken apart. */
export function readParameters(
  reader: Reader,
  node: ts.SignatureDeclaration,
  markers: readonly MarkerUse[],
  spreads = false,
): Parameter[] {
  const { ts } = reader.project;
  const real = node.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
  return real.flatMap((one) => (spreads ? readSpread : readParameter)(reader, one, markers)).filter(asksForSomething);
}

/** The public overloads of a class's constructor. An inherited one has its type arguments filled in. */
export function readConstructors(reader: Reader, symbol: Entity, types: readonly TypeRef[]): Parameter[][] {
  const { project } = reader;
  const { ts, checker } = project;
  const node = checker.declarationsOf(symbol).find(ts.isClassLike)!;
  const own = node.members.filter(ts.isConstructorDeclaration);
  const isDerived = node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  if (own.length === 0 && !isDerived) return [[]];
  const isMixin = ts.findAncestor(node, ts.isFunctionLike);
  if (own.length > 0 && !isMixin) {
    const callable = own.length > 1 ? own.filter(({ body }) => !body) : own;
    return callable.filter((one) => !project.isHidden(one)).map((one) => readParameters(reader, one, [], true));
  }
  const inherited = checker
    .constructorsOf(checker.typeOf(symbol))
    .filter(({ declaration }) => !declaration || !project.isHidden(declaration));
  const overloads = inherited.map((one) => readInherited(reader, one, types));
  // What `Set`, `Map` or `Array` can be given is contents, and no dependency.
  const isBuiltIn = inherited.every(
    ({ declaration }) => declaration && project.program.isStandard(declaration.getSourceFile()),
  );
  return isBuiltIn && overloads.some((parameters) => parameters.every(({ optional, rest }) => optional || rest))
    ? [[]]
    : overloads;
}

function readInherited(
  reader: Reader,
  { declaration, parameters: symbols }: Callable,
  types: readonly TypeRef[],
): Parameter[] {
  const { ts, checker } = reader.project;
  const holder = declaration?.parent;
  const substitution = holder && ts.isClassLike(holder) ? substitutionIn(reader, holder, types) : undefined;
  const parameters = symbols.flatMap((symbol) => {
    const node = checker.valueDeclarationOf(symbol);
    if (!node || !ts.isParameter(node)) return [];
    const checked = (): Type => checker.typeOf(symbol);
    const written = node.type && reader.types.fromNode(node.type);
    const filled = written && substitution ? substitute(written, substitution) : written;
    const isExact = filled && (substitution ? !someType(filled, isComputed) : !isOpen(filled));
    const inferred = (): TypeRef =>
      filled ? reconcile(filled, reader.types.fromType(checked())) : reader.types.fromType(checked());
    return readSpread(reader, node, [], { type: isExact ? filled : inferred(), checked });
  });
  return parameters.filter(asksForSomething);
}

/** What a class's type parameters stand for among some types, if it is one of them. */
function substitutionIn(
  { project, identity, supertypes }: Reader,
  holder: ts.ClassLikeDeclaration,
  types: readonly TypeRef[],
): Substitution | undefined {
  const symbol = project.classOf(holder);
  const args = symbol && types.map((type) => argumentsOf(type, identity.idOf(symbol))).find(Boolean);
  return args && supertypes.substitutionFor(symbol, args);
}
