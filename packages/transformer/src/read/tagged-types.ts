// The checker forgets that a type was written as an alias, so the tags of one are found by following the syntax.
import type ts from 'typescript';
import { shapesIn, type Shape } from '../model/shape.js';
import type { Entity, Type } from './compiler.js';
import type { Project } from './project.js';
import { defaultOf, referenceName } from './syntax.js';
import { isForeign, onPresent, tagsOn, withTag } from './value-tags.js';

const MAX_DEPTH = 20;

/** What the type parameters of an alias stand for, by name. */
type Arguments = ReadonlyMap<string, { readonly node: ts.TypeNode; readonly outer: Arguments }>;
const NONE: Arguments = new Map();

const firstOf = <T>(items: readonly T[], find: (item: T) => string | undefined): string | undefined =>
  items.reduce<string | undefined>((found, item) => found ?? find(item), undefined);

interface Shapes {
  of(type: Type): Shape;
  /** The shape for an alias that names a schema, as `Valid<typeof schema>` does. */
  ofSchema(alias: Entity, argument: ts.Node | undefined): Shape | undefined;
}

/** Gives a shape the constraints that are written for it. Where one cannot be placed, the shape says so. */
export class Tagger {
  private depth = 0;

  constructor(
    private readonly project: Project,
    private readonly shapes: Shapes,
  ) {}

  /** A shape with the tags of a member, a parameter or an alias, and of the aliases in its type. */
  withTagsOf(shape: Shape, declaration: ts.Node | undefined, args = NONE): Shape {
    const { project } = this;
    if (!declaration || this.depth > MAX_DEPTH || (isForeign(project, declaration) && args.size === 0)) return shape;
    this.depth++;
    const inner = this.through(shape, (declaration as ts.PropertySignature).type, args);
    this.depth--;
    return tagsOn(project, declaration).reduce((result, [name, text]) => withTag(result, name, text), inner);
  }

  private through(shape: Shape, node: ts.TypeNode | undefined, args: Arguments): Shape {
    const { ts } = this.project;
    if (!node) return shape;
    const next = (part: Shape, inner: ts.TypeNode | undefined): Shape => this.through(part, inner, args);
    if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node) || ts.isNamedTupleMember(node)) {
      return next(shape, node.type);
    }
    if (ts.isArrayTypeNode(node)) return this.items(shape, node.elementType, args);
    if (ts.isTupleTypeNode(node)) {
      return onPresent(shape, (tuple) =>
        tuple.kind === 'tuple' ? { ...tuple, of: tuple.of.map((part, at) => next(part, node.elements[at])) } : tuple,
      );
    }
    if (ts.isUnionTypeNode(node)) return this.union(shape, node, args);
    if (ts.isIntersectionTypeNode(node)) return node.types.reduce(next, shape);
    const member = this.memberAt(node);
    if (member) return this.withTagsOf(shape, member);
    const name = referenceName(ts, node);
    return name ? this.reference(shape, node as ts.TypeReferenceNode, name, args) : this.unplaced(shape, node, args);
  }

  private items(whole: Shape, node: ts.TypeNode | undefined, args: Arguments): Shape {
    const next = (part: Shape): Shape => this.through(part, node, args);
    return onPresent(whole, (shape) => {
      if (shape.kind === 'array' || shape.kind === 'record') return { ...shape, of: next(shape.of) };
      if (shape.kind !== 'object') return shape;
      return { ...shape, members: shape.members.map((member) => ({ ...member, shape: next(member.shape) })) };
    });
  }

  private reference(shape: Shape, node: ts.NodeWithTypeArguments, name: ts.Node, args: Arguments): Shape {
    const { ts, checker } = this.project;
    const bound = args.get(name.getText());
    if (bound) return this.through(shape, bound.node, bound.outer);
    const given = node.typeArguments ?? ([] as readonly ts.TypeNode[]);
    if (/^(Readonly)?Array$/.test(name.getText())) return this.items(shape, given[0], args);
    if (name.getText() === 'Record') return this.unplaced(this.items(shape, given[1], args), given[0], args, node);
    const symbol = this.project.symbolAt(name);
    const alias = symbol && checker.declarationsOf(symbol).find(ts.isTypeAliasDeclaration);
    if (!alias) return this.unplaced(shape, node, args);
    const taken = this.shapes.ofSchema(symbol, given[0]);
    if (taken) return taken;
    const parameters = alias.typeParameters ?? ([] as readonly ts.TypeParameterDeclaration[]);
    // `Value<'port', Port>` is its argument, whatever that holds.
    const isPassed = parameters.some((one) => one.name.text === alias.type.getText());
    if (!isPassed && isForeign(this.project, alias) && !this.tagIn(node, args)) return shape;
    const inner = parameters.flatMap((parameter, at) => {
      const argument = given[at] ?? defaultOf(parameter);
      return argument ? [[parameter.name.text, { node: argument, outer: given[at] ? args : NONE }] as const] : [];
    });
    return this.withTagsOf(shape, alias, new Map(inner));
  }

  /** To the checker `Email | Phone` is one string, so a union with tags in it is put together again. */
  private union(shape: Shape, node: ts.UnionTypeNode, args: Arguments): Shape {
    const present = node.types.filter((one) => !/^(null|undefined)$/.test(one.getText()));
    if (present.length === 1) return this.through(shape, present[0], args);
    if (!this.tagIn(node, args)) return shape;
    const isOpen = (whole: Shape): boolean =>
      shapesIn(whole).some(({ shape: { kind } }) => kind === 'unsupported' || kind === 'recursion');
    // Reading the members of a union that recurs would lead here again.
    const bare = isOpen(shape) ? [shape] : present.map((one) => this.shapeAt(one, args));
    if (bare.some(isOpen)) return this.unplaced(shape, node, args);
    const tagged = bare.map((part, at) => this.through(part, present[at], args));
    const partsOf = (whole: Shape): readonly Shape[] => (whole.kind === 'union' ? whole.of : [whole]);
    const parts = [...tagged.flatMap(partsOf), ...partsOf(shape).filter(({ kind }) => kind === 'null')];
    const of = [...new Map(parts.map((part) => [JSON.stringify(part), part])).values()];
    // What is said of a union inside this one must not be lost with it.
    return Object.assign({}, ...tagged.filter(({ kind }) => kind === 'union'), { kind: 'union', of }) as Shape;
  }

  private shapeAt(node: ts.TypeNode, args: Arguments): Shape {
    const { ts, checker } = this.project;
    const bound = args.get(node.getText());
    if (bound) return this.shapeAt(bound.node, bound.outer);
    return ts.isArrayTypeNode(node)
      ? { kind: 'array', of: this.shapeAt(node.elementType, args) }
      : this.shapes.of(checker.typeFrom(node));
  }

  /** For a type that is not followed any further. `shown` is what the warning quotes. */
  private unplaced(shape: Shape, node: ts.Node | undefined, args: Arguments, shown = node): Shape {
    const { ts } = this.project;
    const [only, ...more] = node && ts.isTypeLiteralNode(node) ? node.members : [];
    if (only && more.length === 0 && ts.isIndexSignatureDeclaration(only)) return this.items(shape, only.type, args);
    const tag = node && this.tagIn(node, args);
    const text = shown?.getText().replace(/\s+/g, ' ').slice(0, 60);
    return tag ? { ...shape, unchecked: `${tag} is not checked inside ${text}` } : shape;
  }

  /** The first tag that a type leads to. A member has its own tags placed, so in one only arguments count. */
  private tagIn(node: ts.Node, args: Arguments, seen = new Set<ts.Node>(), isInMember = false): string | undefined {
    const { ts, checker } = this.project;
    const name = referenceName(ts, node);
    const bound = name && args.get(name.getText());
    if (bound) return this.tagIn(bound.node, bound.outer, seen);
    const member = isInMember ? undefined : this.memberAt(node);
    if (member) return this.tagOf(member, seen);
    const symbol = name && !isInMember ? this.project.symbolAt(name) : undefined;
    return (
      (symbol && firstOf(checker.declarationsOf(symbol), (one) => this.tagOf(one, seen))) ??
      ts.forEachChild(node, (child) => this.tagIn(child, args, seen, isInMember || ts.isPropertySignature(child)))
    );
  }

  private tagOf(declaration: ts.Declaration, seen: Set<ts.Node>): string | undefined {
    const { ts } = this.project;
    if (isForeign(this.project, declaration) || seen.size === seen.add(declaration).size) return undefined;
    const { type, heritageClauses = [], members = [] } = declaration as Holder;
    const [own] = type ? tagsOn(this.project, declaration) : [];
    if (own) return `@${own[0]} on ${ts.getNameOfDeclaration(declaration)!.getText()}`;
    const bases = heritageClauses.filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    const parts: readonly ts.Node[] = type ? [type] : [...bases, ...members.filter(ts.isIndexSignatureDeclaration)];
    return firstOf(parts, (part) => this.tagIn(part, NONE, seen));
  }

  /** The member that `User['email']` names. */
  private memberAt(node: ts.Node): ts.Declaration | undefined {
    const { ts, checker } = this.project;
    const name = ts.isIndexedAccessTypeNode(node) && /^(['"])(.*)\1$/.exec(node.indexType.getText())?.[2];
    const member = name && checker.propertyOf(checker.typeFrom(node.objectType), name);
    return member ? checker.declarationsOf(member)[0] : undefined;
  }
}

/** An alias or a member has a type, and a class or an interface has the rest. */
interface Holder {
  readonly type?: ts.TypeNode;
  readonly heritageClauses?: readonly ts.HeritageClause[];
  readonly members?: readonly ts.Node[];
}
