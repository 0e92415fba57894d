import type ts from 'typescript';
import type { TypeInspector, Variant } from '../model/inspection.js';
import { ENDLESS, type Shape, type ShapeMember } from '../model/shape.js';
import { compareText } from '../model/spelling.js';
import { ARRAY, READONLY_ARRAY, runtimeId, typeKey } from '../model/type-ref.js';
import type { Entity, TupleElement, Type } from './compiler.js';
import { fieldTraitsOf, inSteadyOrder, isMadeByNew, isShown, schemaAt, specialShape } from './data-members.js';
import { FreeForms } from './free-form.js';
import type { Project } from './project.js';
import { isKeyedBySymbol } from './structure.js';
import { summaryOf } from './summary.js';
import type { Supertypes } from './supertypes.js';
import { Tagger } from './tagged-types.js';
import type { TypeReader } from './types.js';

const MAX_NESTING = 32;
const MAX_PARTS = 20_000;
const BUILT_IN: Record<string, 'date' | 'url' | 'file'> = { Date: 'date', URL: 'url', File: 'file', Blob: 'file' };

type Literal = string | number | boolean;

/** Answers an extension's questions about one type. */
export class Inspector implements TypeInspector {
  private parts = 0;
  private isWriting = false;
  private freeForms = new FreeForms(false);

  constructor(
    private readonly project: Project,
    private readonly types: TypeReader,
    private readonly supertypes: Supertypes,
    private readonly type: () => Type,
    /** The parameter or field whose type it is. */
    private readonly declaration?: ts.Node,
  ) {}

  shape(): Shape {
    this.freeForms = new FreeForms(this.isWriting);
    return this.tagged(this.shapeOf(this.type(), []), this.declaration);
  }

  written(): Shape {
    this.isWriting = true;
    try {
      return this.shape();
    } finally {
      this.isWriting = false;
    }
  }

  private tagged(shape: Shape, declaration: ts.Node | undefined): Shape {
    const { project, types } = this;
    const ofSchema = (alias: Entity, query: ts.Node | undefined): Shape | undefined => {
      if (this.isWriting || alias.name !== 'Valid' || types.identity.idOf(alias) !== runtimeId('Valid')) {
        return undefined;
      }
      const found = schemaAt(project, query);
      if (!found) return { kind: 'unsupported', text: 'a schema that is not named with typeof' };
      return { ...this.shapeOf(found.input, []), schema: types.identity.idOf(found.symbol) };
    };
    return new Tagger(project, { ofSchema, of: (type) => this.shapeOf(type, []) }).withTagsOf(shape, declaration);
  }

  variants(): Variant[] {
    const { checker } = this.project;
    return this.membersOf(this.type())
      .map((variant) => {
        const tags = checker.propertiesOf(variant).flatMap((member) => {
          const value = this.literalOf(checker.typeOf(member));
          return value === undefined || isKeyedBySymbol(member) ? [] : [[member.name, value] as const];
        });
        return { types: this.supertypes.of(this.types.fromType(variant)), tags: Object.fromEntries(tags) };
      })
      .sort((a, b) => compareText(typeKey(a.types[0]!), typeKey(b.types[0]!)));
  }

  argument(): TypeInspector | undefined {
    const { project, types, supertypes } = this;
    const { checker } = project;
    const parameter = checker.callsOf(checker.nonNullable(this.type()))[0]?.parameters[0];
    return parameter && new Inspector(project, types, supertypes, () => checker.typeOf(parameter));
  }

  private membersOf(type: Type): readonly Type[] {
    return type.flags & this.project.ts.TypeFlags.Union ? this.project.checker.partsOf(type) : [type];
  }

  private literalOf(type: Type): Literal | undefined {
    const value = type.flags & this.project.ts.TypeFlags.Literal ? this.project.checker.literalOf(type) : undefined;
    return typeof value === 'bigint' ? undefined : value;
  }

  /** The declaration that is just this type, with no type arguments. */
  private declarationOf(type: Type): Entity | undefined {
    const { checker } = this.project;
    return [checker.aliasOf(type), checker.instanceOf(type)].find((found) => found?.args.length === 0)?.symbol;
  }

  private shapeOf(type: Type, objects: readonly Type[], nesting = 0): Shape {
    const { ts, checker } = this.project;
    const inner = (part: Type): Shape => this.shapeOf(part, objects, nesting + 1);
    const known = (shape: Shape): Shape => {
      const named = this.declarationOf(type);
      return named ? { ...shape, id: this.types.identity.idOf(named) } : shape;
    };
    const unsupported = (): Shape => known({ kind: 'unsupported', text: checker.print(type) });
    if (nesting > MAX_NESTING || ++this.parts > MAX_PARTS) {
      return { kind: 'unsupported', text: ENDLESS };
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
    if (type.flags & ts.TypeFlags.Union || this.literalOf(type) !== undefined) {
      return this.freeForms.shapeOf(type, objects.length, () => this.choice(this.membersOf(type), inner));
    }
    // A branded primitive is read as the primitive.
    const branded =
      type.flags & ts.TypeFlags.Intersection &&
      checker.partsOf(type).find((part) => !(part.flags & ts.TypeFlags.Object));
    if (branded) return known(inner(branded));
    const elements = checker.tupleOf(type)?.elements;
    if (elements) return this.tuple(elements, inner) ?? unsupported();
    const { symbol, args = [] } = checker.instanceOf(type) ?? {};
    if (symbol?.name.endsWith('Array') && [ARRAY, READONLY_ARRAY].includes(this.types.identity.idOf(symbol))) {
      return { kind: 'array', of: inner(args[0]!) };
    }
    const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
    return (isObject && this.objectShape(type, objects, nesting)) || unsupported();
  }

  private tuple(elements: readonly TupleElement[], inner: (part: Type) => Shape): Shape | undefined {
    const of = elements.map((one) => inner(one.type));
    if (!elements.some(({ optional, rest }) => optional || rest)) return { kind: 'tuple', of };
    return this.isWriting ? { kind: 'array', of: { kind: 'union', of } } : undefined;
  }

  private objectShape(type: Type, objects: readonly Type[], nesting: number): Shape | undefined {
    const { ts, checker } = this.project;
    const symbol = checker.symbolOf(type);
    // A package may have a `File` or a `URL` of its own.
    const isBuiltIn =
      symbol && Object.hasOwn(BUILT_IN, symbol.name) && /^(global|url|buffer)#/.test(this.types.identity.idOf(symbol));
    if (isBuiltIn) return { kind: BUILT_IN[symbol.name]! };
    if (objects.includes(type)) return { kind: 'recursion', up: objects.length - 1 - objects.lastIndexOf(type) };
    const members = checker.propertiesOf(type);
    const index = checker.indexesOf(type).find(({ key }) => key.flags & ts.TypeFlags.String)?.value;
    const value = this.isWriting ? checker.indexesOf(type)[0]?.value : index;
    if (value && members.length === 0) return { kind: 'record', of: this.shapeOf(value, objects, nesting + 1) };
    const special =
      this.isWriting && specialShape(this.project, type, (part) => this.shapeOf(part, objects, nesting + 1));
    if (special) return special;
    const isData = (member: Entity): boolean =>
      !(member.flags & ts.SymbolFlags.Method) &&
      !checker.declarationsOf(member).some((node) => this.project.isHidden(node));
    const isCallable = checker.callsOf(type).length + checker.constructorsOf(type).length > 0;
    if (index || isCallable || !(this.isWriting || members.every(isData))) return undefined;
    return this.data(type, members, objects, nesting);
  }

  private data(type: Type, members: readonly Entity[], objects: readonly Type[], nesting: number): Shape {
    const symbol = this.project.checker.symbolOf(type);
    const named = this.declarationOf(type);
    const id = named && !members.some(isKeyedBySymbol) && this.types.identity.idOf(named);
    return {
      kind: 'object',
      ...(named && { name: named.name }),
      ...(id && { id }),
      ...(!this.isWriting && symbol && isMadeByNew(this.project, symbol) && { isMadeByNew: true }),
      // Neither JSON nor a setting has a member that is keyed by a symbol.
      members: inSteadyOrder(this.project, type, members)
        .filter((member) => !isKeyedBySymbol(member) && (!this.isWriting || isShown(this.project, member)))
        .map((member) => this.member(member, [...objects, type], nesting + 1)),
    };
  }

  private member(symbol: Entity, objects: readonly Type[], nesting: number): ShapeMember {
    const { ts, checker } = this.project;
    const type = checker.typeOf(symbol);
    const optional =
      symbol.flags & ts.SymbolFlags.Optional ||
      (type.flags & ts.TypeFlags.Union && checker.partsOf(type).some((part) => part.flags & ts.TypeFlags.Undefined));
    const [node] = checker.declarationsOf(symbol);
    const summary = node && summaryOf(ts, node);
    return {
      name: symbol.name,
      shape: this.tagged(this.shapeOf(type, objects, nesting), node),
      ...(optional && { optional: true }),
      ...(summary && { summary }),
      ...(!this.isWriting && fieldTraitsOf(this.project, node)),
    };
  }

  private choice(members: readonly Type[], inner: (part: Type) => Shape): Shape {
    const { TypeFlags } = this.project.ts;
    const isBoolean = (type: Type): boolean => (type.flags & TypeFlags.BooleanLiteral) !== 0;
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
      literals.every((type) => type.flags & TypeFlags.EnumLiteral) &&
      literals.map((type) => this.project.checker.symbolOf(type)!.name);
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
