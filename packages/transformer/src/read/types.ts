import type ts from 'typescript';
import type { TypeParameter } from '../model/model.js';
import {
  ARRAY,
  declared,
  intersection,
  isComputed,
  isOpen,
  primitive,
  READONLY_ARRAY,
  RUNTIME,
  someType,
  substitute,
  typeKey,
  union,
  withoutNullish,
  type TypeRef,
} from '../model/type-ref.js';
import { CheckedTypes } from './checked-types.js';
import type { Entity, Type } from './compiler.js';
import { ComputedTypes } from './computed-types.js';
import type { Identity } from './identity.js';
import { schemaOf, type Names } from './names.js';
import type { Project } from './project.js';
import { declaredTypeNode, isNameless, isOwnType, recordOf, typeParameterNodes } from './spellings.js';
import { defaultOf, referenceName, withoutParentheses } from './syntax.js';
import { hasWrapper, lost, reconcile } from './wrappers.js';

/**
 * Turns types into plain data. It reads the syntax where that is exact: the checker forgets `Named<'a', T>`, and without
 * `strictNullChecks` also `| undefined`. What is computed is left to the checker.
 */
export class TypeReader {
  readonly checked: CheckedTypes;
  /** What each alias expands to, or `undefined` if it is a type of its own. */
  private readonly expansions = new Map<Entity, TypeRef | undefined>();
  /** The aliases that are being expanded. The checker names a computed type after its alias, which says nothing. */
  private readonly expanding = new Set<Entity>();
  private readonly computed: ComputedTypes;
  private readonly fromLibraries: ReadonlyMap<string, TypeRef>;

  constructor(
    private readonly project: Project,
    readonly identity: Identity,
    private readonly names: Names,
  ) {
    this.fromLibraries = new Map(
      project.libraries.flatMap(({ index }) => index.model.aliases.map(({ id, type }) => [id, type] as const)),
    );
    this.checked = new CheckedTypes(project, identity, names, ({ symbol }, args, type, depth) =>
      this.expanding.has(symbol) && depth === 0
        ? undefined
        : this.fromSymbol(symbol, args, () => this.checked.unnamed(type, depth)),
    );
    this.computed = new ComputedTypes(project, identity, this.checked, (node) => this.fromNode(node));
  }

  fromType(type: Type): TypeRef {
    return this.checked.of(type);
  }

  fromNode(written: ts.TypeNode): TypeRef {
    const { ts } = this.project;
    const node = withoutParentheses(ts, written);
    if (ts.isUnionTypeNode(node)) return union(node.types.map((member) => this.fromNode(member)));
    if (ts.isIntersectionTypeNode(node)) return intersection(node.types.map((member) => this.fromNode(member)));
    if (ts.isArrayTypeNode(node)) return declared(ARRAY, this.argument(node.elementType));
    if (
      ts.isTypeOperatorNode(node) &&
      node.operator === ts.SyntaxKind.ReadonlyKeyword &&
      ts.isArrayTypeNode(node.type)
    ) {
      return declared(READONLY_ARRAY, this.argument(node.type.elementType));
    }
    const record = recordOf(ts, node);
    if (record) return declared('global#Record', ...record.map((part) => this.argument(part)));
    const name = referenceName(ts, node);
    if (!name) return this.computed.of(node);
    const symbol = this.project.symbolAt(name);
    if (!symbol) return { kind: 'unresolved', text: name.getText() };
    // A class that is held in a constant can be extended and implemented, but only the checker knows its instances.
    if (!(symbol.flags & ts.SymbolFlags.Type)) return this.fromType(this.project.checker.typeAt(node));
    const args = (node as ts.NodeWithTypeArguments).typeArguments?.map((arg) => this.argument(arg)) ?? [];
    return this.fromSymbol(symbol, args, () => this.computed.of(node, symbol));
  }

  /** `evaluate` asks the checker, for an alias that computes. */
  fromSymbol(symbol: Entity, given: readonly TypeRef[], evaluate: () => TypeRef): TypeRef {
    const { SymbolFlags } = this.project.ts;
    if (symbol.flags & SymbolFlags.TypeParameter) return { kind: 'parameter', name: symbol.name };
    const substitution = new Map<string, TypeRef>();
    typeParameterNodes(this.project, symbol).forEach((node, index) => {
      const fallback = (): TypeRef =>
        defaultOf(node) ? substitute(this.fromNode(defaultOf(node)!), substitution) : primitive('unknown');
      substitution.set(node.name.text, given[index] ?? fallback());
    });
    const outer = this.outerParameters(symbol).map((name): TypeRef => ({ kind: 'parameter', name }));
    const own = declared(this.identity.idOf(symbol), ...outer, ...substitution.values());
    const expansion = symbol.flags & SymbolFlags.TypeAlias ? this.expansionOf(symbol) : undefined;
    // A default may be computed from the arguments before it.
    const isUnfinished = someType(own, isComputed) && !given.some(isOpen) && outer.length === 0;
    if (!expansion) return isUnfinished ? reconcile(own, evaluate()) : own;
    if (!someType(expansion, isComputed)) return substitute(expansion, substitution);
    // `Omit<User, 'id'>` comes to a mapped type, which is known by what it is made from.
    if (this.isMapping(expansion)) return own;
    return reconcile(substitute(expansion, substitution), evaluate());
  }

  /** The names of the type parameters of the functions around a class. They come before its own. */
  outerParameters(symbol: Entity): string[] {
    const { ts, checker } = this.project;
    const isLocal =
      symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) && /@\d+$/.test(this.identity.idOf(symbol));
    return isLocal ? checker.outerParametersOf(symbol).map((type) => checker.symbolOf(type)?.name ?? '') : [];
  }

  typeParameters(nodes: readonly ts.TypeParameterDeclaration[] = []): TypeParameter[] {
    return nodes.map((node) => {
      const [preset, constraint] = [defaultOf(node), node.constraint].map((type) => type && this.argument(type));
      const otherwise = [preset, constraint].find((type) => type && !isOpen(type)) ?? primitive('unknown');
      return { name: node.name.text, otherwise, ...(preset && { default: preset }), ...(constraint && { constraint }) };
    });
  }

  private argument(node: ts.TypeNode): TypeRef {
    const type = this.fromNode(node);
    this.checked.known.set(typeKey(type), () => this.project.checker.typeFrom(node));
    return type;
  }

  private isMapping(expansion: TypeRef): boolean {
    const symbol =
      expansion.kind === 'declared' &&
      !expansion.id.startsWith(`${RUNTIME}#`) &&
      this.identity.symbols.get(expansion.id);
    return Boolean(symbol && symbol.flags & this.project.ts.SymbolFlags.TypeAlias);
  }

  private expansionOf(symbol: Entity): TypeRef | undefined {
    if (!this.expansions.has(symbol)) {
      // An alias that leads back to itself finds this entry, and so counts as a type of its own there.
      this.expansions.set(symbol, undefined);
      this.expansions.set(symbol, this.expand(symbol));
    }
    return this.expansions.get(symbol);
  }

  private expand(symbol: Entity): TypeRef | undefined {
    const { project } = this;
    const { ts, checker } = project;
    const alias = checker.declarationsOf(symbol).find(ts.isTypeAliasDeclaration);
    const id = this.identity.idOf(symbol);
    if (!alias || id.startsWith(`${RUNTIME}#`)) return undefined;
    const node = withoutParentheses(ts, alias.type);
    const computes: TypeRef = { kind: 'opaque', text: symbol.name, why: 'open' };
    if (node.kind === ts.SyntaxKind.IntrinsicKeyword || id === 'global#NonNullable') return computes;
    // The checker keeps no name on a template.
    if (ts.isTemplateLiteralTypeNode(node) && !alias.typeParameters) {
      this.names.give(checker.typeFrom(node), id, declared(id));
    }
    if (isOwnType(ts, node)) return undefined;
    if (ts.isUnionTypeNode(node)) {
      const members = this.fromNode(node);
      return withoutNullish(members).type.kind === 'union' ? undefined : members;
    }
    if (!alias.typeParameters) return this.plainAlias(symbol, id, node);
    const isWritten =
      referenceName(ts, node) ||
      ts.isArrayTypeNode(node) ||
      (ts.isTypeOperatorNode(node) && ts.isArrayTypeNode(node.type));
    if (isWritten) return this.fromNode(node);
    if (this.computed.referencesIn(node).some(hasWrapper)) return lost(symbol.name);
    return ts.isTupleTypeNode(node) ? this.checked.unnamed(checker.typeFrom(node)) : computes;
  }

  /** An alias that computes an object type is the name of that type. Any other is the type that it comes to. */
  private plainAlias(symbol: Entity, id: string, node: ts.TypeNode): TypeRef | undefined {
    const { project } = this;
    const { ts, checker } = project;
    const name = referenceName(ts, node);
    const applied = name && project.symbolAt(name);
    const inner = applied && applied.flags & ts.SymbolFlags.TypeAlias ? this.expansionOf(applied) : undefined;
    const computes = inner ? someType(inner, isComputed) && !this.isMapping(inner) : !name && !ts.isArrayTypeNode(node);
    if (!computes) return this.fromNode(node);
    if (this.fromLibraries.has(id)) return this.fromLibraries.get(id);
    const type = checker.typeFrom(node);
    const schema = schemaOf(project, this.identity, node);
    const declaredAs = checker.aliasOf(type);
    const hasName = declaredAs && declaredAs.symbol !== symbol && !(schema && declaredAs.args.length);
    if (
      hasName ||
      !isNameless(project, type, schema) ||
      hasWrapper(this.computed.followed(declaredTypeNode(project, node, applied)) ?? primitive(''))
    ) {
      this.expanding.add(symbol);
      const expansion = this.fromNode(node);
      this.expanding.delete(symbol);
      return expansion;
    }
    const given = this.names.give(type, schema, declared(id));
    return typeKey(given) === id || project.libraryOf(node.getSourceFile()) ? undefined : given;
  }
}
