import type ts from 'typescript';
import type { TypeRef } from '../model/type-ref.js';
import type { Entity, Type } from './compiler.js';
import type { Identity } from './identity.js';
import type { Project } from './project.js';
import { findAll, referenceName } from './syntax.js';

/**
 * The names that aliases such as `ReturnType<typeof connect>` give to types with no declaration. One type may have a
 * name for each schema that it is inferred from, since schemas may share their members.
 */
export class Names {
  /** A type was read before it got its name, so the project has to be read again. */
  isStale = false;
  private readonly names = new Map<Type, Map<string, TypeRef>>();
  private readonly unnamed = new Set<Type>();

  /** `schema` is empty where none is known. */
  of(type: Type, schema: string): TypeRef | undefined {
    const known = this.names.get(type);
    const isSole = known?.size === 1 && (schema === '' || known.has(''));
    const found = isSole ? [...known.values()][0] : known?.get(schema);
    if (!found) this.unnamed.add(type);
    return found;
  }

  /** Gives a type a name unless it has one, and returns the name that it has then. */
  give(type: Type, schema: string, name: TypeRef): TypeRef {
    const wasRead = this.unnamed.has(type);
    const known = this.of(type, schema);
    if (known) return known;
    if (!wasRead) this.unnamed.delete(type);
    this.isStale ||= wasRead;
    this.names.set(type, (this.names.get(type) ?? new Map<string, TypeRef>()).set(schema, name));
    return name;
  }
}

/** These take a type from a function or a class, which says nothing of where the type itself comes from. */
const OF_SIGNATURES = /^global#(ReturnType|InstanceType|(Constructor)?Parameters)$/;

/** The constant that a type is inferred from, as in `z.infer<typeof user>` or `typeof users.$inferSelect`. */
export function schemaOf(project: Project, identity: Identity, node: ts.TypeNode): string {
  const { ts } = project;
  const takesSignature = (inner: ts.Node): boolean => {
    const name = referenceName(ts, inner);
    const symbol = name && project.symbolAt(name);
    return symbol !== undefined && OF_SIGNATURES.test(identity.idOf(symbol));
  };
  if (!findAll(ts, node, ts.isTypeQueryNode).length || takesSignature(node)) return '';
  const [query] = findAll(ts, node, ts.isTypeQueryNode, takesSignature);
  if (!query) return '';
  const name: ts.Node | false =
    query === node ? ts.isQualifiedName(query.exprName) && query.exprName.left : query.exprName;
  const symbol = name ? originalOf(project, project.symbolAt(name)) : undefined;
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Property))) return '';
  const holder =
    symbol.flags & ts.SymbolFlags.Property &&
    ts.isQualifiedName(name as ts.Node) &&
    project.symbolAt((name as ts.QualifiedName).left);
  return `from ${holder ? `${identity.idOf(holder)}.${symbol.name}` : identity.idOf(symbol)}`;
}

/** Follows a constant that is only another name for one. */
function originalOf(project: Project, symbol: Entity | undefined, depth = 0): Entity | undefined {
  const { ts, checker } = project;
  const node = symbol && checker.valueDeclarationOf(symbol);
  if (!node || depth > 8) return symbol;
  if (ts.isShorthandPropertyAssignment(node)) {
    return originalOf(project, project.resolve(checker.shorthandValueOf(node)), depth + 1);
  }
  const value = ts.isPropertyAssignment(node) ? node.initializer : project.initializerOf(symbol);
  return value && ts.isIdentifier(value) ? originalOf(project, project.symbolAt(value), depth + 1) : symbol;
}
