import type { Constraints } from '../model/model.js';
import { isOpen, typeKey, type TypeRef } from '../model/type-ref.js';
import type { Type } from './compiler.js';
import type { Reader } from './reader.js';

/** Tells whether a type argument breaks a constraint. The arguments are only known once the graph is being resolved. */
export function constraintsOf({ project, identity, types }: Reader): Constraints {
  const { ts, checker } = project;
  const checkedOf = (type: TypeRef): Type | undefined => {
    const symbol = type.kind === 'declared' && type.args.length === 0 ? identity.symbols.get(type.id) : undefined;
    return types.checked.known.get(typeKey(type))?.() ?? (symbol && checker.declaredTypeOf(symbol));
  };
  // A library's constraints come from its index, so the checker has not been asked about them yet.
  const readOwner = (id: string): void => {
    const reference = project.libraries.map(({ index }) => index.model.declarations[id]?.asType).find(Boolean);
    const path = reference?.package && project.program.resolveModule(reference.package, project.directory, 'import');
    const file = path ? project.program.fileAt(path) : undefined;
    const module = file && checker.symbolAt(file);
    const symbol = project.resolve(module && checker.exportsOf(module).find(({ name }) => name === reference!.name));
    const node = symbol && checker.declarationsOf(symbol).find(ts.isClassLike);
    for (const generic of node ? [node, ...node.members.filter(ts.isMethodDeclaration)] : []) {
      types.typeParameters(generic.typeParameters);
    }
  };
  return (argument, constraint, owner) => {
    if (!checkedOf(constraint)) readOwner(owner);
    const [source, target] = [checkedOf(argument), checkedOf(constraint)];
    if (!source || !target) return false;
    if (!isOpen(constraint)) return !checker.isAssignable(source, target);
    // The checker cannot fill in `T extends Comparable<T>` from outside, but a member that is missing settles it.
    const required =
      target.flags & ts.TypeFlags.Object
        ? checker.propertiesOf(target).filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
        : [];
    return (
      !(source.flags & ts.TypeFlags.Any) &&
      required.some(({ name }) => !checker.propertyOf(checker.constraintOf(source) ?? source, name))
    );
  };
}
