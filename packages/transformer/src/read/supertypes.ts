import type ts from 'typescript';
import { uniqueBy } from '../model/groups.js';
import {
  ARRAY,
  declared,
  READONLY_ARRAY,
  substitute,
  typeKey,
  type Substitution,
  type TypeRef,
} from '../model/type-ref.js';
import type { Entity } from './compiler.js';
import type { Project } from './project.js';
import { typeParameterNodes } from './spellings.js';
import { referenceName } from './syntax.js';
import type { TypeReader } from './types.js';

const READONLY_FORMS: Record<string, string> = {
  [ARRAY]: READONLY_ARRAY,
  'global#Set': 'global#ReadonlySet',
  'global#Map': 'global#ReadonlyMap',
};

/** Follows `extends` and `implements`. */
export class Supertypes {
  private readonly byDeclaration = new Map<string, readonly TypeRef[]>();

  constructor(
    private readonly project: Project,
    private readonly types: TypeReader,
  ) {}

  /** A type, and then all that it extends or implements, with their type arguments. */
  of(type: TypeRef): TypeRef[] {
    if (type.kind === 'intersection') return uniqueBy([type, ...type.args.flatMap((part) => this.of(part))], typeKey);
    if (type.kind !== 'declared') return [type];
    const readonlyForm = READONLY_FORMS[type.id];
    if (readonlyForm) return [type, declared(readonlyForm, ...type.args)];
    const symbol = this.types.identity.symbols.get(type.id);
    if (!symbol) return [type];
    if (!this.byDeclaration.has(type.id)) {
      this.byDeclaration.set(type.id, []);
      this.byDeclaration.set(
        type.id,
        uniqueBy(
          this.direct(symbol).flatMap((direct) => this.of(direct)),
          typeKey,
        ),
      );
    }
    const substitution = this.substitutionFor(symbol, type.args);
    return [type, ...this.byDeclaration.get(type.id)!.map((supertype) => substitute(supertype, substitution))];
  }

  substitutionFor(symbol: Entity, args: readonly TypeRef[]): Substitution {
    const own = typeParameterNodes(this.project, symbol).map(({ name }) => name.text);
    return new Map(
      [...this.types.outerParameters(symbol), ...own].slice(0, args.length).map((name, index) => [name, args[index]!]),
    );
  }

  /** The classes that a class extends directly: one, or several where it extends a mixin. */
  extendedBy(node: ts.ClassLikeDeclaration): TypeRef[] {
    const { project, types } = this;
    const { ts, checker } = project;
    const base = node.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    if (!base) return [];
    const symbol = project.symbolAt(referenceName(ts, base)!);
    if (symbol && symbol.flags & ts.SymbolFlags.Class) return [types.fromNode(base)];
    const self = project.classOf(node);
    const bases = self ? checker.basesOf(checker.declaredTypeOf(self)) : [];
    const parts = bases.flatMap((type) => (type.flags & ts.TypeFlags.Intersection ? checker.partsOf(type) : [type]));
    const given = ts.isCallExpression(base.expression) ? (base.expression.typeArguments ?? []) : [];
    return parts.flatMap((type) => this.asGiven(types.fromType(type), given) ?? []);
  }

  /** A class that `make<T>()` returns has that `T`, and the checker may have dropped a name or a wrapper from it. */
  private asGiven(base: TypeRef, given: readonly ts.TypeNode[]): TypeRef | undefined {
    const { project, types } = this;
    if (base.kind !== 'declared') return undefined;
    const isPassedOn = given.every(
      (node, index) =>
        base.args[index] && typeKey(base.args[index]) === typeKey(types.fromType(project.checker.typeFrom(node))),
    );
    return isPassedOn
      ? { ...base, args: [...given.map((node) => types.fromNode(node)), ...base.args.slice(given.length)] }
      : base;
  }

  private direct(symbol: Entity): TypeRef[] {
    const { ts, checker } = this.project;
    const read = (node: ts.TypeNode): TypeRef => this.types.fromNode(node);
    return checker.declarationsOf(symbol).flatMap((node) => {
      if (ts.isTypeAliasDeclaration(node)) return ts.isIntersectionTypeNode(node.type) ? node.type.types.map(read) : [];
      if (!ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)) return [];
      const clauses = (node.heritageClauses ?? []).filter(
        (clause) => !ts.isClassLike(node) || clause.token === ts.SyntaxKind.ImplementsKeyword,
      );
      return [
        ...(ts.isClassLike(node) ? this.extendedBy(node) : []),
        ...clauses.flatMap((clause) => clause.types.map(read)),
      ];
    });
  }
}
