import {
  argumentsOf,
  isOpen,
  originsIn,
  typeKey,
  type Model,
  type TypeRef,
  type Variant,
} from '../../extension/index.js';

/** The checker has one type for two schemas that share their members. The source says which of them is meant. */
export function asWritten(variants: readonly Variant[], written: TypeRef): readonly Variant[] {
  const members = written.kind === 'union' ? written.args : [written];
  const isSame = (a: TypeRef, b: TypeRef): boolean =>
    typeKey(a) === typeKey(b) && originsIn(a).join() === originsIn(b).join();
  const [rest, ...more] = variants.filter(({ types }) => !members.some((member) => isSame(member, types[0]!)));
  const named = members.filter(
    (member) =>
      !isOpen(member) && member.kind !== 'primitive' && !variants.some(({ types }) => isSame(member, types[0]!)),
  );
  if (!rest || more.length || named.length === 0 || rest.types.length > 1 || rest.types[0]!.kind === 'primitive') {
    return variants;
  }
  return [...variants.filter((variant) => variant !== rest), ...named.map((type) => ({ ...rest, types: [type] }))];
}

/** A type, and the supertypes that the model knows of it. */
export const withSupertypes = (type: TypeRef, { classes }: Model): TypeRef[] => [
  type,
  ...(classes.find(({ id }) => argumentsOf(type, id))?.types ?? []),
];

/** `Readonly<E>` is a promise not to change an event, and no other event. */
export function plain(variant: Variant, model?: Model): Variant {
  const [inner] = argumentsOf(variant.types[0], 'global#Readonly') ?? [];
  return inner ? plain({ ...variant, types: model ? withSupertypes(inner, model) : [inner] }, model) : variant;
}
