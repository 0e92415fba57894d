import type ts from 'typescript';
import { uniqueBy } from '../model/groups.js';
import type { TypeParameter } from '../model/model.js';
import {
  ARRAY,
  declared,
  hasOpaque,
  intersection,
  isOpen,
  primitive,
  READONLY_ARRAY,
  RUNTIME,
  substitute,
  typeKey,
  union,
  withoutNullish,
  type TypeRef,
} from '../model/type-ref.js';
import { readAnonymous, readOpaque } from './anonymous.js';
import type { Identity } from './identity.js';
import type { Project } from './project.js';

/** How far into an anonymous type its structure is followed. Past that it is known by its text. */
const MAX_DEPTH = 4;
/** Likewise for type arguments. */
const MAX_ARGUMENT_DEPTH = 16;

const READONLY_FORMS: Record<string, string> = {
  [ARRAY]: READONLY_ARRAY,
  'global#Set': 'global#ReadonlySet',
  'global#Map': 'global#ReadonlyMap',
};

/**
 * Turns types into plain data. It reads the syntax where it can: the checker forgets `Named<'a', T>`, and without
 * `strictNullChecks` also `| undefined`.
 */
export class TypeReader {
  /** What each alias expands to, or `undefined` if it is a type of its own. */
  private readonly expansions = new Map<ts.Symbol, TypeRef | undefined>();
  /** Anonymous types that an alias such as `ReturnType<typeof connect>` has given a name. */
  private readonly named = new Map<ts.Symbol | undefined, Map<string, TypeRef>>();
  private readonly supertypesByDeclaration = new Map<string, readonly TypeRef[]>();

  constructor(
    private readonly project: Project,
    readonly identity: Identity,
  ) {}

  fromNode(node: ts.TypeNode): TypeRef {
    const { ts, checker } = this.project;
    if (ts.isParenthesizedTypeNode(node)) return this.fromNode(node.type);
    if (ts.isUnionTypeNode(node)) return union(node.types.map((member) => this.fromNode(member)));
    if (ts.isIntersectionTypeNode(node)) return intersection(node.types.map((member) => this.fromNode(member)));
    if (ts.isArrayTypeNode(node)) return declared(ARRAY, this.fromNode(node.elementType));
    if (
      ts.isTypeOperatorNode(node) &&
      node.operator === ts.SyntaxKind.ReadonlyKeyword &&
      ts.isArrayTypeNode(node.type)
    ) {
      return declared(READONLY_ARRAY, this.fromNode(node.type.elementType));
    }
    const evaluate = (): ts.Type => checker.getTypeFromTypeNode(node);
    if (!ts.isTypeReferenceNode(node) && !ts.isExpressionWithTypeArguments(node)) return this.fromType(evaluate());
    const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
    const symbol = this.project.symbolAt(name);
    if (!symbol) return { kind: 'unresolved', text: name.getText() };
    return this.fromSymbol(symbol, node.typeArguments?.map((arg) => this.fromNode(arg)) ?? [], evaluate);
  }

  fromSymbol(symbol: ts.Symbol, given: readonly TypeRef[], evaluate: () => ts.Type, depth = 0): TypeRef {
    const { SymbolFlags } = this.project.ts;
    if (symbol.flags & SymbolFlags.TypeParameter) return { kind: 'parameter', name: symbol.name };
    const substitution = new Map<string, TypeRef>();
    this.typeParameterNodes(symbol).forEach((node, index) => {
      const fallback = (): TypeRef =>
        node.default ? substitute(this.fromNode(node.default), substitution) : primitive('unknown');
      substitution.set(node.name.text, given[index] ?? fallback());
    });
    const own = declared(this.identity.idOf(symbol), ...substitution.values());
    const expansion = symbol.flags & SymbolFlags.TypeAlias ? this.expansionOf(symbol) : undefined;
    if (!expansion) return own;
    if (!hasOpaque(expansion)) return substitute(expansion, substitution);
    const evaluated = this.structureOf(evaluate(), depth);
    return evaluated.kind === 'opaque' && !isOpen(own) && !hasOpaque(own) ? own : evaluated;
  }

  fromType(type: ts.Type, depth = 0): TypeRef {
    const alias = type.aliasSymbol;
    if (alias && !alias.declarations) return { kind: 'unresolved', text: alias.name };
    if (!alias || depth > MAX_ARGUMENT_DEPTH) return this.structureOf(type, depth);
    return this.fromSymbol(
      alias,
      (type.aliasTypeArguments ?? []).map((arg) => this.fromType(arg, depth + 1)),
      () => type,
      depth,
    );
  }

  typeParameters(nodes: readonly ts.TypeParameterDeclaration[] = []): TypeParameter[] {
    return nodes.map((node) => {
      const otherwise = node.default ?? node.constraint;
      const type = otherwise && this.fromNode(otherwise);
      return { name: node.name.text, otherwise: type && !isOpen(type) ? type : primitive('unknown') };
    });
  }

  /** A type, and then all that it extends or implements, with their type arguments. */
  withSupertypes(type: TypeRef): TypeRef[] {
    if (type.kind === 'intersection') {
      return uniqueBy([type, ...type.args.flatMap((part) => this.withSupertypes(part))], typeKey);
    }
    const symbol = type.kind === 'declared' ? this.identity.symbols.get(type.id) : undefined;
    if (type.kind !== 'declared') return [type];
    const readonlyForm = READONLY_FORMS[type.id];
    if (readonlyForm) return [type, declared(readonlyForm, ...type.args)];
    if (!symbol) return [type];
    let supertypes = this.supertypesByDeclaration.get(type.id);
    if (!supertypes) {
      this.supertypesByDeclaration.set(type.id, []);
      supertypes = uniqueBy(
        this.directSupertypes(symbol).flatMap((direct) => this.withSupertypes(direct)),
        typeKey,
      );
      this.supertypesByDeclaration.set(type.id, supertypes);
    }
    const substitution = new Map(
      this.typeParameterNodes(symbol).map((node, index) => [node.name.text, type.args[index]!]),
    );
    return [type, ...supertypes.map((supertype) => substitute(supertype, substitution))];
  }

  /** The classes that a class extends directly: one, or several where it extends a mixin. */
  extendedBy(node: ts.ClassLikeDeclaration): TypeRef[] {
    const { ts, checker } = this.project;
    const base = node.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    if (!base) return [];
    const symbol = this.project.symbolAt(base.expression);
    if (symbol && symbol.flags & ts.SymbolFlags.Class) return [this.fromNode(base)];
    const self = checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(node).symbol) as ts.InterfaceType;
    const parts = checker.getBaseTypes(self).flatMap((type) => (type.isIntersection() ? type.types : [type]));
    return parts.map((type) => this.fromType(type)).filter((type) => type.kind === 'declared');
  }

  private directSupertypes(symbol: ts.Symbol): TypeRef[] {
    const { ts } = this.project;
    return symbol.declarations!.flatMap((node) => {
      if (ts.isTypeAliasDeclaration(node)) {
        return ts.isIntersectionTypeNode(node.type) ? node.type.types.map((part) => this.fromNode(part)) : [];
      }
      if (!ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)) return [];
      const clauses = (node.heritageClauses ?? []).filter(
        (clause) => !ts.isClassLike(node) || clause.token === ts.SyntaxKind.ImplementsKeyword,
      );
      return [
        ...(ts.isClassLike(node) ? this.extendedBy(node) : []),
        ...clauses.flatMap((clause) => clause.types.map((type) => this.fromNode(type))),
      ];
    });
  }

  private typeParameterNodes(symbol: ts.Symbol): readonly ts.TypeParameterDeclaration[] {
    const { ts } = this.project;
    const generic = symbol.declarations!.find(
      (node) =>
        (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) &&
        node.typeParameters,
    );
    return (generic as ts.InterfaceDeclaration | undefined)?.typeParameters ?? [];
  }

  private expansionOf(symbol: ts.Symbol): TypeRef | undefined {
    if (!this.expansions.has(symbol)) {
      // An alias that leads back to itself finds this entry, and so counts as a type of its own there.
      this.expansions.set(symbol, undefined);
      this.expansions.set(symbol, this.expand(symbol));
    }
    return this.expansions.get(symbol);
  }

  private expand(symbol: ts.Symbol): TypeRef | undefined {
    const { ts, checker } = this.project;
    const alias = symbol.declarations!.find(ts.isTypeAliasDeclaration);
    const id = this.identity.idOf(symbol);
    if (!alias || id.startsWith(`${RUNTIME}#`)) return undefined;
    let node = alias.type;
    while (ts.isParenthesizedTypeNode(node)) node = node.type;
    const ownKinds = [
      ts.isFunctionTypeNode,
      ts.isConstructorTypeNode,
      ts.isTypeLiteralNode,
      ts.isMappedTypeNode,
      ts.isIntersectionTypeNode,
      ts.isTemplateLiteralTypeNode,
    ];
    if (node.kind === ts.SyntaxKind.IntrinsicKeyword || id === 'global#NonNullable') {
      return { kind: 'opaque', text: symbol.name };
    }
    if (ownKinds.some((test) => test(node))) return undefined;
    // The checker names a computed type after this very alias, so its structure is asked for directly.
    const isWritten =
      ts.isTypeReferenceNode(node) ||
      ts.isUnionTypeNode(node) ||
      ts.isArrayTypeNode(node) ||
      (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword && ts.isArrayTypeNode(node.type));
    const expansion = isWritten ? this.fromNode(node) : this.structureOf(checker.getTypeFromTypeNode(node), 0);
    if (ts.isUnionTypeNode(node)) return withoutNullish(expansion).type.kind === 'union' ? undefined : expansion;
    if (alias.typeParameters || !['anonymous', 'opaque'].includes(expansion.kind)) return expansion;
    const origin = checker.getDeclaredTypeOfSymbol(symbol).getSymbol();
    this.named.set(
      origin,
      (this.named.get(origin) ?? new Map<string, TypeRef>()).set(typeKey(expansion), declared(id)),
    );
    return undefined;
  }

  private structureOf(type: ts.Type, depth: number): TypeRef {
    const { ts, checker } = this.project;
    const inner = (part: ts.Type): TypeRef => this.fromType(part, depth + 1);

    if (type.flags & ts.TypeFlags.EnumLike) return declared(this.identity.idOf(type.symbol));
    if (type.isStringLiteral()) return primitive(JSON.stringify(type.value));
    if (type.isTypeParameter() && type.symbol.flags & ts.SymbolFlags.TypeParameter) {
      return { kind: 'parameter', name: type.symbol.name };
    }
    if (type.flags & ts.TypeFlags.Any) return primitive('any');
    if (
      type.flags & (ts.TypeFlags.NumberLiteral | ts.TypeFlags.BigIntLiteral | ts.TypeFlags.Boolean) ||
      'intrinsicName' in type
    ) {
      return primitive(checker.typeToString(type));
    }
    const composite = depth <= MAX_ARGUMENT_DEPTH && this.composite(type, inner);
    if (composite) return composite;
    const structure =
      (depth <= MAX_DEPTH && readAnonymous(this.project, type, inner)) || readOpaque(this.project, type);
    return this.named.get(type.getSymbol())?.get(typeKey(structure)) ?? structure;
  }

  /** A union, intersection or tuple, or a class or interface with its type arguments. */
  private composite(type: ts.Type, inner: (part: ts.Type) => TypeRef): TypeRef | undefined {
    const { ts, checker } = this.project;
    if (type.isUnion()) return union(type.types.map(inner));
    if (type.isIntersection()) return intersection(type.types.map(inner));
    const isReference =
      type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const target: ts.Type = isReference ? (type as ts.TypeReference).target : type;
    const args = isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
    if (checker.isTupleType(type) && !((target as ts.TupleType).combinedFlags & ts.ElementFlags.NonRequired)) {
      return { kind: 'tuple', args: args.slice(0, (target as ts.TupleType).fixedLength).map(inner) };
    }
    if (!target.isClassOrInterface() || !target.symbol?.declarations) return undefined;
    const local = args.slice(target.outerTypeParameters?.length ?? 0).slice(0, target.localTypeParameters?.length ?? 0);
    return declared(this.identity.idOf(target.symbol), ...local.map(inner));
  }
}
