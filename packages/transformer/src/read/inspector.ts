import type ts from 'typescript';
import type { TypeInspector, Variant } from '../model/inspection.js';
import type { Shape, ShapeMember } from '../model/shape.js';
import type { Project } from './project.js';
import { summaryOf } from './summary.js';
import type { TypeReader } from './types.js';

const MAX_NESTING = 32;
const MAX_PARTS = 20_000;
const BUILT_IN: Record<string, 'date' | 'url' | 'file'> = { Date: 'date', URL: 'url', File: 'file', Blob: 'file' };

type Literal = string | number | boolean;

function declarationOf(type: ts.Type): ts.Symbol | undefined {
  if (type.aliasSymbol && !type.aliasTypeArguments) return type.aliasSymbol;
  return type.isClassOrInterface() ? type.symbol : undefined;
}

/** Answers an extension's questions about one type. */
export class Inspector implements TypeInspector {
  private parts = 0;

  constructor(
    private readonly project: Project,
    private readonly types: TypeReader,
    private readonly type: () => ts.Type,
  ) {}

  shape(): Shape {
    return this.shapeOf(this.type(), []);
  }

  variants(): Variant[] {
    const type = this.type();
    return (type.isUnion() ? type.types : [type]).map((variant) => {
      const tags = variant.getProperties().flatMap((member) => {
        const value = this.literalOf(this.project.checker.getTypeOfSymbol(member));
        return value === undefined ? [] : [[member.name, value] as const];
      });
      return { types: this.types.withSupertypes(this.types.fromType(variant)), tags: Object.fromEntries(tags) };
    });
  }

  argument(): TypeInspector | undefined {
    const parameter = this.type().getNonNullableType().getCallSignatures()[0]?.parameters[0];
    return parameter && new Inspector(this.project, this.types, () => this.project.checker.getTypeOfSymbol(parameter));
  }

  private literalOf(type: ts.Type): Literal | undefined {
    if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
    return type.flags & this.project.ts.TypeFlags.BooleanLiteral
      ? this.project.checker.typeToString(type) === 'true'
      : undefined;
  }

  private shapeOf(type: ts.Type, objects: readonly ts.Type[], nesting = 0): Shape {
    const { ts, checker } = this.project;
    const inner = (part: ts.Type): Shape => this.shapeOf(part, objects, nesting + 1);
    const unsupported = (): Shape => ({ kind: 'unsupported', text: checker.typeToString(type) });
    if (nesting > MAX_NESTING || ++this.parts > MAX_PARTS) {
      return { kind: 'unsupported', text: 'a type that is too large or never ends' };
    }
    const simple = [
      [ts.TypeFlags.String, 'string'],
      [ts.TypeFlags.Number, 'number'],
      [ts.TypeFlags.BigInt, 'bigint'],
      [ts.TypeFlags.Null, 'null'],
      [ts.TypeFlags.Unknown | ts.TypeFlags.Any, 'unknown'],
    ] as const;
    const kind = simple.find(([flags]) => type.flags & flags)?.[1];
    if (kind) return { kind };
    if (type.isUnion() || this.literalOf(type) !== undefined) {
      return this.choice(type.isUnion() ? type.types : [type], inner);
    }
    // A branded primitive is read as the primitive.
    const branded = type.isIntersection() && type.types.find((part) => !(part.flags & ts.TypeFlags.Object));
    if (branded) return inner(branded);
    if (checker.isArrayType(type)) {
      return { kind: 'array', of: inner(checker.getTypeArguments(type as ts.TypeReference)[0]!) };
    }
    if (checker.isTupleType(type)) {
      const fixed = !((type as ts.TupleTypeReference).target.combinedFlags & ts.ElementFlags.NonRequired);
      return fixed
        ? { kind: 'tuple', of: checker.getTypeArguments(type as ts.TypeReference).map(inner) }
        : unsupported();
    }
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return unsupported();
    return this.objectShape(type, objects, nesting) ?? unsupported();
  }

  private objectShape(type: ts.Type, objects: readonly ts.Type[], nesting: number): Shape | undefined {
    const { ts } = this.project;
    const symbol = type.symbol as ts.Symbol | undefined;
    const isOwn = symbol?.declarations?.some((node) => this.project.owns(node.getSourceFile()));
    if (symbol && !isOwn && Object.hasOwn(BUILT_IN, symbol.name)) return { kind: BUILT_IN[symbol.name]! };
    if (objects.includes(type)) return { kind: 'recursion', up: objects.length - 1 - objects.lastIndexOf(type) };
    const members = type.getProperties();
    const index = type.getStringIndexType();
    if (index && members.length === 0) return { kind: 'record', of: this.shapeOf(index, objects, nesting + 1) };
    const isData = (member: ts.Symbol): boolean =>
      !(member.flags & ts.SymbolFlags.Method) &&
      !(member.valueDeclaration && this.project.isHidden(member.valueDeclaration));
    if (index || type.getCallSignatures().length || type.getConstructSignatures().length || !members.every(isData)) {
      return undefined;
    }
    const named = declarationOf(type);
    const id = named && !members.some(({ name }) => name.startsWith('__@')) && this.types.identity.idOf(named);
    return {
      kind: 'object',
      ...(named && { name: named.name }),
      ...(id && { id }),
      members: members.map((member) => this.member(member, [...objects, type], nesting + 1)),
    };
  }

  private member(symbol: ts.Symbol, objects: readonly ts.Type[], nesting: number): ShapeMember {
    const { ts, checker } = this.project;
    const type = checker.getTypeOfSymbol(symbol);
    const optional =
      symbol.flags & ts.SymbolFlags.Optional ||
      (type.isUnion() && type.types.some((part) => part.flags & ts.TypeFlags.Undefined));
    const summary = symbol.declarations?.[0] && summaryOf(ts, symbol.declarations[0]);
    return {
      name: symbol.name,
      shape: this.shapeOf(type, objects, nesting),
      ...(optional && { optional: true }),
      ...(summary && { summary }),
    };
  }

  private choice(members: readonly ts.Type[], inner: (part: ts.Type) => Shape): Shape {
    const { TypeFlags } = this.project.ts;
    const isBoolean = (type: ts.Type): boolean => (type.flags & TypeFlags.BooleanLiteral) !== 0;
    const bothBooleans = members.filter(isBoolean).length === 2;
    const rest = members.filter(
      (type) => !(type.flags & (TypeFlags.Undefined | TypeFlags.Void)) && !(bothBooleans && isBoolean(type)),
    );
    // The checker orders a union by when it first met each member, which differs from door to door.
    const sorted = <T>(list: T[], key: (item: T) => unknown): T[] =>
      list.sort((a, b) => (JSON.stringify(key(a)) < JSON.stringify(key(b)) ? -1 : 1));
    const literals = sorted(
      rest.filter((type) => this.literalOf(type) !== undefined),
      (type) => this.literalOf(type),
    );
    const names =
      literals.every((type) => type.flags & TypeFlags.EnumLiteral) && literals.map((type) => type.symbol.name);
    const of: Shape[] = [
      ...(literals.length
        ? [{ kind: 'choice', values: literals.map((type) => this.literalOf(type)!), ...(names && { names }) } as const]
        : []),
      ...(bothBooleans ? [{ kind: 'boolean' } as const] : []),
      ...sorted(rest.filter((type) => !literals.includes(type)).map(inner), (shape) => shape),
    ];
    return of.length === 1 ? of[0]! : { kind: 'union', of };
  }
}
