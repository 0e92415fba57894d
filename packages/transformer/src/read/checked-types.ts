import { mapType, showType, typeKey, type TypeRef } from '../model/type-ref.js';
import type { Application, Type } from './compiler.js';
import type { Identity } from './identity.js';
import type { Names } from './names.js';
import type { Project } from './project.js';
import { Structure } from './structure.js';

/** How many types deep one is followed at all. Type arguments can grow without end. */
const MAX_NESTING = 48;

/** Two types agree as far as they are followed, and differ below that. */
export class TooAlike extends Error {}

/** Reads the types that only the checker knows. `applied` reads an alias with its type arguments. */
export class CheckedTypes {
  /** For each type that has been read, the checker's, by its `typeKey`. */
  readonly known = new Map<string, () => Type>();
  private readonly structure: Structure;
  private readonly read: Map<Type, { readonly type: TypeRef; readonly isWhole: boolean }>[] = [];
  /** The schema that each type has been inferred from. It is empty where there are several. */
  private readonly schemas = new Map<Type, string>();
  private readonly partial = new Map<string, Type>();
  /** The types that an index of format 1 knows by their printed text alone. */
  private readonly storedAsText: ReadonlySet<string>;
  private nesting = 0;

  constructor(
    private readonly project: Project,
    private readonly identity: Identity,
    private readonly names: Names,
    private readonly applied: (alias: Application, args: TypeRef[], type: Type, depth: number) => TypeRef | undefined,
  ) {
    this.structure = new Structure(project, identity, (type, depth) => this.at(type, depth, ''));
    const old = project.libraries.filter(({ index }) => index.version === 1);
    const found = old.flatMap(({ index }) => [
      ...JSON.stringify(index.model).matchAll(/"kind":"opaque","text":("(?:[^"\\]|\\.)*")/g),
    ]);
    this.storedAsText = new Set(found.map(([, text]) => JSON.parse(text!) as string));
  }

  /** `schema` is what the source infers the type from, if it says. */
  of(type: Type, schema = ''): TypeRef {
    if (schema) this.schemas.set(type, [schema, undefined].includes(this.schemas.get(type)) ? schema : '');
    const before = this.structure.omissions;
    const result = this.at(type, 0, schema);
    if (this.structure.omissions > before) this.assertDistinct(result, type);
    return result;
  }

  /** Like `of`, but without the name that an alias has given it. */
  unnamed(type: Type, depth = 0): TypeRef {
    const { ts, checker } = this.project;
    const mayBeText =
      this.storedAsText.size &&
      !(type.flags & (ts.TypeFlags.UnionOrIntersection | ts.TypeFlags.TypeParameter)) &&
      !checker.instanceOf(type);
    if (mayBeText && this.storedAsText.has(checker.print(type))) return { kind: 'opaque', text: checker.print(type) };
    const found = this.structure.of(type, depth);
    const origin = depth === 0 && found.kind !== 'declared' && this.valueOf(type);
    return origin ? withOrigin(found, origin, false) : found;
  }

  private at(type: Type, depth: number, written: string): TypeRef {
    const { TypeFlags } = this.project.ts;
    const mayHaveName = type.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection | TypeFlags.TemplateLiteral);
    const named = mayHaveName ? this.names.of(type, written) : undefined;
    if (named) return named;
    const found = this.remembered(type, depth);
    const schema = written || (depth === 0 && type.flags & TypeFlags.Object && this.schemas.get(type));
    return schema ? withOrigin(found, schema, true) : found;
  }

  private remembered(type: Type, depth: number): TypeRef {
    const known = (this.read[depth] ??= new Map()).get(type);
    if (known) {
      if (!known.isWhole) this.structure.omitted();
      return known.type;
    }
    if (this.nesting >= MAX_NESTING) return this.structure.omitted();
    const before = this.structure.omissions;
    this.nesting++;
    try {
      const found = this.byAlias(type, depth) ?? this.unnamed(type, depth);
      this.read[depth]!.set(type, { type: found, isWhole: this.structure.omissions === before });
      if (depth === 0) this.known.set(typeKey(found), () => type);
      return found;
    } finally {
      this.nesting--;
    }
  }

  private byAlias(type: Type, depth: number): TypeRef | undefined {
    const { checker } = this.project;
    const alias = checker.aliasOf(type);
    if (!alias) return undefined;
    if (checker.declarationsOf(alias.symbol).length === 0) return { kind: 'unresolved', text: alias.symbol.name };
    return this.applied(
      alias,
      alias.args.map((arg) => this.at(arg, depth, '')),
      type,
      depth,
    );
  }

  /** The function, or the constant with an object literal, whose own type this is. */
  private valueOf(type: Type): string | undefined {
    const { project } = this;
    const { ts, checker } = project;
    const symbol = type.flags & ts.TypeFlags.Object ? checker.symbolOf(type) : undefined;
    const node = symbol && checker.declarationsOf(symbol)[0];
    if (!node || !(ts.isObjectLiteralExpression(node) || ts.isArrowFunction(node) || ts.isFunctionDeclaration(node))) {
      return undefined;
    }
    const holder = ts.isFunctionDeclaration(node) ? node : ts.findAncestor(node, ts.isVariableDeclaration);
    const isOwn =
      holder &&
      (ts.isFunctionDeclaration(holder) || (holder.initializer && project.unwrap(holder.initializer) === node));
    const value =
      isOwn && holder.name && !ts.findAncestor(holder.parent, ts.isFunctionLike) && project.symbolAt(holder.name);
    return value ? `typeof ${this.identity.idOf(value)}` : undefined;
  }

  private assertDistinct(result: TypeRef, type: Type): void {
    const { checker } = this.project;
    const other = this.partial.get(typeKey(result)) ?? type;
    this.partial.set(typeKey(result), other);
    if (other !== type && !(checker.isAssignable(type, other) && checker.isAssignable(other, type))) {
      throw new TooAlike(showType(result));
    }
  }
}

/** Marks a structure, or all the structures in a type, as coming from one declaration. */
export function withOrigin(type: TypeRef, origin: string, isDeep: boolean): TypeRef {
  const mark = (part: TypeRef): TypeRef =>
    part.kind === 'anonymous' || part.kind === 'opaque' || part.kind === 'tuple' ? { ...part, origin } : part;
  const marked = isDeep && type.kind !== 'anonymous' ? mapType(type, mark) : mark(type);
  return marked.kind === 'union' ? { ...marked, origin } : marked;
}
