import type ts from 'typescript';
import {
  isComputed,
  isOpen,
  someType,
  typeKey,
  withNullishOf,
  withoutNullish,
  type TypeRef,
} from '../model/type-ref.js';
import { withOrigin, type CheckedTypes } from './checked-types.js';
import type { Entity, Type } from './compiler.js';
import type { Identity } from './identity.js';
import { schemaOf } from './names.js';
import type { Project } from './project.js';
import { declaredTypeNode, sourcesOf } from './spellings.js';
import { findAll } from './syntax.js';
import { hasWrapper, lost, reconcile } from './wrappers.js';

/** Reads a type that the source computes: the checker says what it comes to, and the source what the checker drops. */
export class ComputedTypes {
  private readonly following = new Set<ts.Node>();

  constructor(
    private readonly project: Project,
    private readonly identity: Identity,
    private readonly checked: CheckedTypes,
    private readonly fromNode: (node: ts.TypeNode) => TypeRef,
  ) {}

  /** `alias` is what the node applies, if anything. */
  of(node: ts.TypeNode, alias?: Entity): TypeRef {
    const { project } = this;
    const { ts, checker } = project;
    const type = checker.typeFrom(node);
    const computes =
      alias || ts.isIndexedAccessTypeNode(node) || ts.isTypeQueryNode(node) || ts.isConditionalTypeNode(node);
    const isMapped = checker.objectFlagsOf(type) & ts.ObjectFlags.Mapped;
    if (!computes && !isMapped) return this.checked.of(type);
    const inside = this.referencesIn(node);
    if (isMapped && inside.some(isOpen)) return { kind: 'opaque', text: node.getText(), why: 'open' };
    const schema = computes ? schemaOf(project, this.identity, node) : '';
    const sources = isMapped && !schema ? inside.map(typeKey).join() : '';
    const checked = sources ? withOrigin(this.checked.of(type), `of ${sources}`, false) : this.checked.of(type, schema);
    if (!computes) return checked;
    const written = this.followed(declaredTypeNode(project, node, alias)) ?? inside.find(hasWrapper);
    const named = this.wholeIn(node, type, checked) ?? checked;
    if (!written || !hasWrapper(written)) return named;
    // A conditional type may give the type of a wrapper from either of its branches, or from neither.
    return ts.isConditionalTypeNode(node) || inside.filter(hasWrapper).length > 1
      ? lost(node.getText())
      : reconcile(written, named);
  }

  /** The checker takes a union or an intersection apart to compute with it, and forgets its name even where it comes out whole. */
  private wholeIn(node: ts.TypeNode, type: Type, checked: TypeRef): TypeRef | undefined {
    const members = withoutNullish(checked).type;
    if (members.kind !== 'union' && members.kind !== 'intersection') return undefined;
    const [source] = sourcesOf(this.project, node, type);
    const found = withoutNullish(this.followed(source) ?? members).type;
    const named = found.kind === 'declared' && !hasWrapper(found) ? found : undefined;
    return named && withNullishOf(named, checked);
  }

  /** The outermost references to types inside a node, less those to the type parameters that it declares itself. */
  referencesIn(node: ts.TypeNode): TypeRef[] {
    const { ts } = this.project;
    const own = findAll(ts, node, ts.isTypeParameterDeclaration).map(({ name }) => name.text);
    return findAll(ts, node, ts.isTypeReferenceNode, ts.isTypeReferenceNode)
      .filter((inner) => inner !== node)
      .map((inner) => this.fromNode(inner))
      .filter(
        (type) =>
          hasWrapper(type) ||
          !someType(type, (part) =>
            part.kind === 'parameter' ? own.includes(part.name) : own.length > 0 && isComputed(part),
          ),
      );
  }

  followed(node: ts.TypeNode | undefined): TypeRef | undefined {
    if (!node || this.following.has(node)) return undefined;
    this.following.add(node);
    const type = this.fromNode(node);
    this.following.delete(node);
    return type;
  }
}
