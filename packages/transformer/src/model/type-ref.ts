import { oncePer } from './memo.js';

/** A type as plain data. Two types are the same if their `typeKey`s are. */
export type TypeRef =
  /** A class, interface, enum, or an alias that is a type of its own. */
  | { readonly kind: 'declared'; readonly id: string; readonly args: readonly TypeRef[] }
  /** A keyword or a literal, as TypeScript spells it. */
  | { readonly kind: 'primitive'; readonly text: string }
  | { readonly kind: 'parameter'; readonly name: string }
  | { readonly kind: 'union' | 'intersection' | 'tuple'; readonly args: readonly TypeRef[] }
  /** An anonymous type. Its `parts` are the text around its `args`. */
  | { readonly kind: 'anonymous'; readonly parts: readonly string[]; readonly args: readonly TypeRef[] }
  /** A type that cannot be taken apart or written down again. */
  | { readonly kind: 'opaque'; readonly text: string }
  /** A name that the compiler does not know. */
  | { readonly kind: 'unresolved'; readonly text: string };

export type DeclaredType = Extract<TypeRef, { kind: 'declared' }>;
export type Substitution = ReadonlyMap<string, TypeRef>;

export const RUNTIME = '@prewire/runtime';
export const ARRAY = 'global#Array';
export const READONLY_ARRAY = 'global#ReadonlyArray';
export const PROMISE = 'global#Promise';

export const primitive = (text: string): TypeRef => ({ kind: 'primitive', text });
export const declared = (id: string, ...args: TypeRef[]): TypeRef => ({ kind: 'declared', id, args });

/** The id of something that `@prewire/runtime` or one of its subpaths exports. */
export const runtimeId = (name: string): string => `${RUNTIME}#${name}`;

/** The declared name in an id, such as `Clock` in `src/time.ts#Clock`. */
export const nameOfId = (id: string): string => id.slice(id.lastIndexOf('#') + 1).replace(/@\d+$/, '');

/** The file or package in an id. */
export const moduleOfId = (id: string): string => id.slice(0, id.lastIndexOf('#'));

/** The declaration of a type, if it has one. */
export const idOfType = (type: TypeRef | undefined): string | undefined =>
  type?.kind === 'declared' ? type.id : undefined;

export function isDeclared(type: TypeRef | undefined, ...ids: string[]): boolean {
  return type?.kind === 'declared' && ids.includes(type.id);
}

/** The type arguments, if `type` is one of the declarations `ids`. */
export function argumentsOf(type: TypeRef | undefined, ...ids: string[]): readonly TypeRef[] | undefined {
  return type?.kind === 'declared' && ids.includes(type.id) ? type.args : undefined;
}

export function stringLiteral(type: TypeRef | undefined): string | undefined {
  return type?.kind === 'primitive' && type.text.startsWith('"') ? (JSON.parse(type.text) as string) : undefined;
}

/** Makes a union that is flat, sorted and free of repeats, so that spelling does not matter. */
export function union(members: readonly TypeRef[]): TypeRef {
  const byKey = new Map(
    members.flatMap((type) => (type.kind === 'union' ? type.args : [type])).map((type) => [typeKey(type), type]),
  );
  if (byKey.has('true') && byKey.has('false')) {
    byKey.delete('true');
    byKey.delete('false');
    byKey.set('boolean', primitive('boolean'));
  }
  const args = [...byKey.keys()].sort().map((key) => byKey.get(key)!);
  return args.length === 1 ? args[0]! : { kind: 'union', args };
}

export function intersection(members: readonly TypeRef[]): TypeRef {
  return { kind: 'intersection', args: [...members].sort((a, b) => (typeKey(a) < typeKey(b) ? -1 : 1)) };
}

/** What a dependency is given where there is nothing to give. */
export type Absence = 'undefined' | 'null';

/** The kind of nothing that a type allows. `outer` is what a `?` or an enclosing type has allowed. */
export function absenceOf(type: TypeRef, outer?: Absence): Absence | undefined {
  const { hasUndefined, hasNull } = withoutNullish(type);
  if (hasUndefined) return 'undefined';
  return outer ?? (hasNull ? 'null' : undefined);
}

/** Splits `null` and `undefined` off a type. */
export function withoutNullish(type: TypeRef): { type: TypeRef; hasUndefined: boolean; hasNull: boolean } {
  if (type.kind !== 'union') return { type, hasUndefined: false, hasNull: false };
  const members = type.args;
  const has = (text: string): boolean => members.some((member) => member.kind === 'primitive' && member.text === text);
  const rest = members.filter((member) => member.kind !== 'primitive' || !['undefined', 'null'].includes(member.text));
  if (rest.length === 0 || rest.length === members.length) return { type, hasUndefined: false, hasNull: false };
  return { type: union(rest), hasUndefined: has('undefined'), hasNull: has('null') };
}

/** Writes a type down, with `name` deciding how each declaration is spelt. */
export function printType(type: TypeRef, name: (id: string) => string): string {
  const print = (inner: TypeRef): string => printType(inner, name);
  const tight = (inner: TypeRef): string =>
    ['union', 'intersection', 'anonymous'].includes(inner.kind) || isDeclared(inner, READONLY_ARRAY)
      ? `(${print(inner)})`
      : print(inner);
  switch (type.kind) {
    case 'declared':
      if (type.id === ARRAY && type.args[0]) return `${tight(type.args[0])}[]`;
      if (type.id === READONLY_ARRAY && type.args[0]) return `readonly ${tight(type.args[0])}[]`;
      return name(type.id) + (type.args.length ? `<${type.args.map(print).join(', ')}>` : '');
    case 'parameter':
      return type.name;
    case 'union':
      return type.args.map(tight).join(' | ');
    case 'intersection':
      return type.args.map(tight).join(' & ');
    case 'tuple':
      return `[${type.args.map(print).join(', ')}]`;
    case 'anonymous':
      return type.parts.map((part, index) => (index ? print(type.args[index - 1]!) : '') + part).join('');
    default:
      return type.text;
  }
}

export const typeKey: (type: TypeRef) => string = oncePer((type) => printType(type, (id) => id));

/** A type as an error message shows it. */
export const showType = (type: TypeRef): string => printType(type, nameOfId);

export function substitute(type: TypeRef, substitution: Substitution): TypeRef {
  if (substitution.size === 0) return type;
  if (type.kind === 'parameter') return substitution.get(type.name) ?? type;
  if (!('args' in type) || type.args.length === 0) return type;
  const args = type.args.map((arg) => substitute(arg, substitution));
  if (type.kind === 'union') return union(args);
  return type.kind === 'intersection' ? intersection(args) : { ...type, args };
}

export function someType(type: TypeRef, test: (part: TypeRef) => boolean): boolean {
  return test(type) || ('args' in type && type.args.some((arg) => someType(arg, test)));
}

/** Whether a type is `string`, `number`, `boolean` or `bigint`. */
export const isScalar = (type: TypeRef): boolean => ['string', 'number', 'boolean', 'bigint'].includes(typeKey(type));

export const isOpen = (type: TypeRef): boolean => someType(type, (part) => part.kind === 'parameter');

/** Finds what the parameters in `pattern` must be for it to equal `type`, and adds that to `found`. */
export function unify(pattern: TypeRef, type: TypeRef, found: Map<string, TypeRef>): boolean {
  if (pattern.kind === 'parameter') {
    if (!found.has(pattern.name)) found.set(pattern.name, type);
    return typeKey(found.get(pattern.name)!) === typeKey(type);
  }
  if (!('args' in pattern) || !('args' in type)) return typeKey(pattern) === typeKey(type);
  const head = (part: typeof pattern): string => typeKey({ ...part, args: part.args.map(() => primitive('_')) });
  return head(pattern) === head(type) && pattern.args.every((arg, index) => unify(arg, type.args[index]!, found));
}

export const hasOpaque = (type: TypeRef): boolean => someType(type, (part) => part.kind === 'opaque');
