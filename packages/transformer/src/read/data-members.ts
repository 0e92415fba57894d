// What requests and results need to know of a type, beyond its members' types.
import type ts from 'typescript';
import type { Shape, ShapeMember } from '../model/shape.js';
import { compareText } from '../model/spelling.js';
import type { Callable, Entity, Type } from './compiler.js';
import type { Project } from './project.js';
import { hasQuestionMark } from './syntax.js';

/** A result's type that is no plain data, unless that is left to its members. */
export function specialShape(project: Project, type: Type, inner: (part: Type) => Shape): Shape | undefined {
  const { ts, checker, program } = project;
  if (checker.propertyOf(type, 'toJSON') || checker.propertiesOf(type).length === 0) return { kind: 'unknown' };
  const { symbol, args = [] } = checker.instanceOf(type) ?? {};
  const isStandard = symbol && checker.declarationsOf(symbol).some((node) => program.isStandard(node.getSourceFile()));
  if (symbol?.name === 'Response' && checker.propertyOf(type, 'bodyUsed')) {
    return { kind: 'unsupported', text: 'Response' };
  }
  if (isStandard && /^(Readonly)?Map$/.test(symbol.name)) return { kind: 'record', of: inner(args[1]!) };
  if (
    isStandard &&
    /^((Readonly)?(Set|Array)|(Async)?(Iterable(Iterator)?|Generator|IteratorObject))$/.test(symbol.name)
  ) {
    return { kind: 'array', of: inner(args[0]!), ...(symbol.name.startsWith('Async') && { isStream: true }) };
  }
  const bases = symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) ? checker.basesOf(type) : [];
  const collection = bases.map((base) => specialShape(project, base, inner)).find((shape) => shape && 'of' in shape);
  return collection ?? (isStandard || checker.indexesOf(type).length ? { kind: 'unknown' } : undefined);
}

function isMapped(project: Project, type: Type): boolean {
  const { ts, checker } = project;
  if (checker.objectFlagsOf(type) & ts.ObjectFlags.Mapped) return true;
  const symbol = checker.instanceOf(type)?.symbol;
  const bases = symbol ? checker.basesOf(checker.declaredTypeOf(symbol)) : [];
  return (type.flags & ts.TypeFlags.Intersection ? checker.partsOf(type) : bases).some((one) => isMapped(project, one));
}

/** The members of a `Pick` or a `Record` come in the order of a union, which differs from door to door. */
export function inSteadyOrder(project: Project, type: Type, members: readonly Entity[]): readonly Entity[] {
  if (!isMapped(project, type)) return members;
  const placed = members.map((member) => {
    const [node] = project.checker.declarationsOf(member);
    return { member, file: node?.getSourceFile().fileName.split('/').at(-1) ?? '', at: node?.end ?? 0 };
  });
  return placed
    .sort((a, b) => compareText(a.file, b.file) || a.at - b.at || compareText(a.member.name, b.member.name))
    .map(({ member }) => member);
}

/** Whether a member is public data. JSON shows no method, no getter of a class, and no stack of an error. */
export function isShown(project: Project, member: Entity): boolean {
  const { ts, checker } = project;
  const isOwn = (node: ts.Declaration): boolean => {
    const name = ts.getNameOfDeclaration(node);
    const isGetter =
      [ts.SyntaxKind.GetAccessor, ts.SyntaxKind.SetAccessor].includes(node.kind) && ts.isClassLike(node.parent);
    const isTrace = /^(stack|cause)$/.test(member.name) && project.program.isStandard(node.getSourceFile());
    return !isTrace && !project.isHidden(node) && !isGetter && !(name && ts.isPrivateIdentifier(name));
  };
  if (member.flags & ts.SymbolFlags.Method || !checker.declarationsOf(member).every(isOwn)) return false;
  return checker.callsOf(checker.nonNullable(checker.typeOf(member))).length === 0;
}

export function isMadeByNew(project: Project, symbol: Entity): boolean {
  const { ts, checker } = project;
  if (!(symbol.flags & ts.SymbolFlags.Class)) return false;
  const isAbstract = checker
    .declarationsOf(symbol)
    .some((node) => project.hasModifier(node, ts.ModifierFlags.Abstract));
  const takesNothing = ({ declaration }: Callable): boolean =>
    !declaration ||
    (!project.isHidden(declaration) &&
      declaration.parameters.every((one) => one.initializer ?? hasQuestionMark(ts, one)));
  return !isAbstract && checker.constructorsOf(checker.typeOf(symbol)).some(takesNothing);
}

export function fieldTraitsOf(
  project: Project,
  node: ts.Declaration | undefined,
): Pick<ShapeMember, 'hasDefault' | 'checkedBy'> {
  const { ts, checker } = project;
  if (!node || !(ts.isPropertyDeclaration(node) || ts.isParameter(node))) return {};
  const isValidator = (modifier: ts.Node): boolean => {
    const called = modifier.kind === ts.SyntaxKind.Decorator && (modifier as ts.Decorator).expression;
    const symbol = called && project.symbolAt(ts.isCallExpression(called) ? called.expression : called);
    return Boolean(
      symbol &&
      checker.declarationsOf(symbol).some((one) => one.getSourceFile().fileName.includes('/class-validator/')),
    );
  };
  return {
    ...(node.initializer && { hasDefault: true }),
    ...(node.modifiers?.some(isValidator) && { checkedBy: 'class-validator' }),
  };
}

/** The Standard Schema that a `typeof` names, and the type that it takes. */
export function schemaAt(project: Project, query: ts.Node | undefined): { symbol: Entity; input: Type } | undefined {
  const { ts, checker } = project;
  const symbol = query && ts.isTypeQueryNode(query) ? project.symbolAt(query.exprName) : undefined;
  const input = ['~standard', 'types', 'input'].reduce<Type | undefined>(
    (holder, name) => {
      const member = holder && checker.propertyOf(checker.nonNullable(holder), name);
      return member && checker.typeOf(member);
    },
    symbol && checker.typeOf(symbol),
  );
  return symbol && input && { symbol, input };
}
