import { createHash } from 'node:crypto';
import type ts from 'typescript';
import { compareText } from '../model/spelling.js';
import {
  ARRAY,
  declared,
  intersection,
  isOpen,
  primitive,
  showType,
  typeKey,
  union,
  type TypeRef,
} from '../model/type-ref.js';
import type { Callable, Entity, TupleElement, Type } from './compiler.js';
import type { Identity } from './identity.js';
import type { Project } from './project.js';
import { hasQuestionMark } from './syntax.js';

/** How many object types deep a structure is followed. */
export const MAX_DEPTH = 6;
/** Past these an inline type is known by a digest. */
const MAX_MEMBERS = 24;
const MAX_LENGTH = 4000;

const KEYWORDS = {
  Any: 'any',
  Unknown: 'unknown',
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  BigInt: 'bigint',
  ESSymbol: 'symbol',
  Void: 'void',
  Undefined: 'undefined',
  Null: 'null',
  Never: 'never',
  NonPrimitive: 'object',
} as const;

type Piece = string | TypeRef;

/** Text and types in turns, as an anonymous type. */
function anonymous(pieces: readonly Piece[]): TypeRef {
  const [parts, args] = [[''], [] as TypeRef[]];
  for (const piece of pieces) {
    if (typeof piece === 'string') parts.push(parts.pop() + piece);
    else [args[args.length], parts[parts.length]] = [piece, ''];
  }
  return { kind: 'anonymous', parts, args };
}

const joined = (items: readonly Piece[][], separator: string): Piece[] =>
  items.flatMap((item, index) => (index ? [separator, ...item] : item));

/** A type that cannot be written down, known by the digest of its structure. */
function digest(whole: TypeRef): TypeRef {
  const text = showType(whole);
  const short = text.length > 100 ? `${text.slice(0, 99)}…` : text;
  if (isOpen(whole)) return { kind: 'opaque', text: short, why: 'open' };
  return { kind: 'opaque', text: short, key: createHash('sha256').update(typeKey(whole)).digest('hex').slice(0, 32) };
}

/** Takes a checker's type apart. `inner` reads the types in it, with their names. */
export class Structure {
  /** How often a part has been left out, since it lies too deep or cannot be taken apart. */
  omissions = 0;
  /** The type parameters of generic function types. They go by their position. */
  private readonly bound = new Map<Type, TypeRef>();

  constructor(
    private readonly project: Project,
    private readonly identity: Identity,
    private readonly inner: (type: Type, depth: number) => TypeRef,
  ) {}

  of(type: Type, depth: number): TypeRef {
    const { ts, checker } = this.project;
    const { TypeFlags } = ts;
    const read = (part: Type): TypeRef => this.inner(part, depth);
    const simple = this.simple(type, read);
    if (simple) return simple;
    if (type.flags & TypeFlags.Union) return this.union(type, read);
    if (type.flags & TypeFlags.Intersection) return intersection(checker.partsOf(type).map(read));
    if (type.flags & TypeFlags.TemplateLiteral) return this.template(type, read);
    // What is left beside objects is waiting for a type parameter: a conditional type, an indexed access, a `keyof`.
    if (!(type.flags & TypeFlags.Object)) {
      return this.bound.size && depth ? this.omitted() : { kind: 'opaque', text: checker.print(type), why: 'open' };
    }
    const tuple = checker.tupleOf(type);
    if (tuple) return this.tuple(tuple.elements, tuple.readonly, read);
    const instance = checker.instanceOf(type);
    if (instance) return declared(this.identity.idOf(instance.symbol), ...instance.args.map(read));
    return (
      this.ofValue(type) ??
      (depth < MAX_DEPTH ? this.object(type, (part) => this.inner(part, depth + 1)) : this.omitted())
    );
  }

  omitted(): TypeRef {
    this.omissions++;
    return { kind: 'opaque', text: '…', key: '…' };
  }

  private simple(type: Type, read: (part: Type) => TypeRef): TypeRef | undefined {
    const { ts, checker } = this.project;
    const { TypeFlags } = ts;
    const own = (): TypeRef => declared(this.identity.idOf(checker.symbolOf(type)!));
    if (type.flags & TypeFlags.EnumLike) return own();
    if (type.flags & TypeFlags.UniqueESSymbol) return anonymous(['typeof ', own()]);
    if (type.flags & TypeFlags.Literal) {
      const value = checker.literalOf(type);
      return primitive(typeof value === 'bigint' ? `${value}n` : JSON.stringify(value));
    }
    if (type.flags & TypeFlags.StringMapping) return digest(anonymous([checker.print(type)]));
    if (type.flags & TypeFlags.TypeParameter) {
      const symbol = checker.symbolOf(type);
      // The type of `this` has its class's symbol.
      if (symbol && symbol.flags & ts.SymbolFlags.TypeParameter) {
        return this.bound.get(type) ?? { kind: 'parameter', name: symbol.name };
      }
      return symbol ? read(checker.declaredTypeOf(symbol)) : primitive('unknown');
    }
    const keyword = Object.entries(KEYWORDS).find(([flag]) => type.flags & TypeFlags[flag as keyof typeof KEYWORDS]);
    return keyword && primitive(keyword[1]);
  }

  /** Adding `undefined` to an enum or to a union with a name spreads its members, so that is undone. */
  private union(type: Type, read: (part: Type) => TypeRef): TypeRef {
    const { ts, checker } = this.project;
    const parts = checker.partsOf(type);
    const nothing = parts.filter(({ flags }) => flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null));
    const present = nothing.length && parts.length - nothing.length > 1 ? checker.nonNullable(type) : type;
    const isWhole =
      present !== type &&
      present.flags & ts.TypeFlags.Union &&
      checker.partsOf(present).every((part) => parts.includes(part));
    return union(
      (isWhole && !parts.some(({ flags }) => flags & ts.TypeFlags.Void) ? [present, ...nothing] : parts).map(read),
    );
  }

  private template(type: Type, read: (part: Type) => TypeRef): TypeRef {
    const { checker } = this.project;
    const [texts, holes] = [checker.textsOf(type), checker.partsOf(type)];
    const whole = anonymous([
      '`',
      ...texts.flatMap((text, index) => (index ? ['${', read(holes[index - 1]!), `}${text}`] : [text])),
      '`',
    ]);
    return texts.every((text) => /^[\w ./:#@-]*$/.test(text)) ? whole : digest(whole);
  }

  private tuple(elements: readonly TupleElement[], readonly: boolean, read: (part: Type) => TypeRef): TypeRef {
    if (!elements.some(({ optional, rest }) => optional || rest)) {
      return { kind: 'tuple', args: elements.map(({ type }) => read(type)), ...(readonly && { readonly }) };
    }
    const items = elements.map(({ type, optional, rest }): Piece[] => {
      if (rest) return ['...', declared(ARRAY, read(type))];
      return optional ? ['(', defined(read(type)), ')?'] : [read(type)];
    });
    return anonymous([readonly ? 'readonly [' : '[', ...joined(items, ', '), ']']);
  }

  /** The type of a class, an enum or a module, which goes by that declaration. */
  private ofValue(type: Type): TypeRef | undefined {
    const { ts, checker } = this.project;
    const symbol = checker.symbolOf(type);
    if (!symbol || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Enum | ts.SymbolFlags.ValueModule))) {
      return undefined;
    }
    const node = checker.declarationsOf(symbol)[0]!;
    if (symbol.flags & ts.SymbolFlags.Function || !node) return node ? undefined : primitive('object');
    if (!ts.isSourceFile(node) && !(ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name))) {
      return anonymous(['typeof ', declared(this.identity.idOf(symbol))]);
    }
    const text = `typeof import(${JSON.stringify(this.identity.moduleNameOf(node))})`;
    return { kind: 'opaque', text, key: text };
  }

  private object(type: Type, read: (part: Type) => TypeRef): TypeRef {
    const { checker } = this.project;
    const [properties, indexes] = [checker.propertiesOf(type), checker.indexesOf(type)];
    const [calls, constructors] = [checker.callsOf(type), checker.constructorsOf(type)];
    const count = properties.length + indexes.length + calls.length + constructors.length;
    if (count === 1 && indexes[0] && /^(string|number|symbol)$/.test(typeKey(read(indexes[0].key)))) {
      return declared('global#Record', read(indexes[0].key), read(indexes[0].value));
    }
    if (count === 1 && calls[0]?.typeParameters.length === 0) {
      return this.bounded(anonymous(this.callable(calls[0], ' => ', read)));
    }
    const members = [
      ...[...properties].sort((a, b) => compareText(a.name, b.name)).map((one) => this.property(one, read)),
      ...indexes
        .map(({ key, value }) => ['[key: ', read(key), ']: ', read(value)])
        .sort((a, b) => compareText(typeKey(a[1] as TypeRef), typeKey(b[1] as TypeRef))),
      ...calls.map((call) => this.callable(call, ': ', read)),
      ...constructors.map((call) => ['new ', ...this.callable(call, ': ', read)]),
    ];
    const whole = anonymous(count ? ['{ ', ...joined(members, '; '), ' }'] : ['{}']);
    const isPlain = count === properties.length && count <= MAX_MEMBERS && !properties.some(isKeyedBySymbol);
    return isPlain ? this.bounded(whole) : digest(whole);
  }

  private bounded(whole: TypeRef): TypeRef {
    return typeKey(whole).length > MAX_LENGTH ? digest(whole) : whole;
  }

  private property(symbol: Entity, read: (part: Type) => TypeRef): Piece[] {
    const { project } = this;
    const { ts, checker } = project;
    const type = read(checker.typeOf(symbol));
    const rest = symbol.flags & ts.SymbolFlags.Optional ? ['?: ', defined(type)] : [': ', type];
    if (!isKeyedBySymbol(symbol)) {
      return [/^[a-z_$][\w$]*$/i.test(symbol.name) ? symbol.name : JSON.stringify(symbol.name), ...rest];
    }
    const name = checker.declarationsOf(symbol).map((node) => ts.getNameOfDeclaration(node))[0];
    const key = name && ts.isComputedPropertyName(name) && project.symbolAt(name.expression);
    return ['[', key ? declared(this.identity.idOf(key)) : this.omitted(), ']', ...rest];
  }

  private callable(call: Callable, arrow: string, read: (part: Type) => TypeRef): Piece[] {
    const { ts, checker } = this.project;
    const generic = call.typeParameters.map((type, index): Piece[] => {
      this.bound.set(type, { kind: 'opaque', text: `T${index}`, key: `T${index}` });
      const constraint = checker.constraintOf(type);
      return [
        `T${index}`,
        ...(constraint && !(constraint.flags & ts.TypeFlags.Unknown) ? [' extends ', read(constraint)] : []),
      ];
    });
    const parameters = call.parameters.map((symbol, index): Piece[] => {
      const node = checker.valueDeclarationOf(symbol) as ts.ParameterDeclaration | undefined;
      const optional = node && (hasQuestionMark(ts, node) || node.initializer);
      return [`${node?.dotDotDotToken ? '...' : ''}arg${index}${optional ? '?' : ''}: `, read(checker.typeOf(symbol))];
    });
    return [
      ...(generic.length ? ['<', ...joined(generic, ', '), '>'] : []),
      '(',
      ...joined(parameters, ', '),
      `)${arrow}`,
      read(call.result()),
    ];
  }
}

export const isKeyedBySymbol = ({ name }: Entity): boolean => name.startsWith('__@');

/** A `?` says it already, and under exactOptionalPropertyTypes saying it twice means something else. */
const defined = (type: TypeRef): TypeRef =>
  type.kind === 'union' ? union(type.args.filter((part) => typeKey(part) !== 'undefined')) : type;
