import { oncePer } from './memo.js';

/** A type as plain data. Two types are the same if their `typeKey`s are, and they are `ofOneOrigin`. */
export type TypeRef =
  /** A class, interface, enum, or an alias that is a type of its own. */
  | { readonly kind: 'declared'; readonly id: string; readonly args: readonly TypeRef[] }
  /** A keyword or a literal, as TypeScript spells it. */
  | { readonly kind: 'primitive'; readonly text: string }
  | { readonly kind: 'parameter'; readonly name: string }
  | {
      readonly kind: 'union' | 'intersection' | 'tuple';
      readonly args: readonly TypeRef[];
      readonly origin?: string;
      readonly readonly?: boolean;
    }
  /** An anonymous type. Its `parts` are the text around its `args`. */
  | {
      readonly kind: 'anonymous';
      readonly parts: readonly string[];
      readonly args: readonly TypeRef[];
      readonly origin?: string;
    }
  /**
   * A type that cannot be written down again. `key` is a digest of its structure. One that is `open` is computed from
   * a type parameter. One that is `lost` is computed from a `Named` or the like, which the checker has dropped.
   */
  | {
      readonly kind: 'opaque';
      readonly text: string;
      readonly key?: string;
      readonly origin?: string;
      readonly why?: 'open' | 'lost';
    }
  /** A name that the compiler does not know. */
  | { readonly kind: 'unresolved'; readonly text: string };

export type Substitution = ReadonlyMap<string, TypeRef>;

export const RUNTIME = '@prewire/runtime';
export const ARRAY = 'global#Array';
export const READONLY_ARRAY = 'global#ReadonlyArray';
export const PROMISE = 'global#Promise';

export const PROMISES: readonly string[] = [PROMISE, 'global#PromiseLike'];

export const primitive = (text: string): TypeRef => ({ kind: 'primitive', text });
export const declared = (id: string, ...args: TypeRef[]): TypeRef => ({ kind: 'declared', id, args });

/** The id of something that `@prewire/runtime` or one of its subpaths exports. */
export const runtimeId = (name: string): string => `${RUNTIME}#${name}`;

/** The declared name in an id, such as `Clock` in `src/time.ts#Clock`. */
export const nameOfId = (id: string): string => id.slice(id.lastIndexOf('#') + 1).replace(/@\d+$/, '');

/** That name without the namespaces around it. */
export const shortNameOfId = (id: string): string => nameOfId(id).split('.').at(-1)!;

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

/** Gives a type the `null` and `undefined` that another has. */
export function withNullishOf(type: TypeRef, other: TypeRef): TypeRef {
  const { hasNull, hasUndefined } = withoutNullish(other);
  return union([type, ...(hasUndefined ? [primitive('undefined')] : []), ...(hasNull ? [primitive('null')] : [])]);
}

/** Writes a type down, with `name` deciding how each declaration is spelt. */
export function printType(type: TypeRef, name: (id: string) => string, isKey = false): string {
  const print = (inner: TypeRef): string => printType(inner, name, isKey);
  const tight = (inner: TypeRef): string =>
    ['union', 'intersection', 'anonymous'].includes(inner.kind) ||
    isDeclared(inner, READONLY_ARRAY) ||
    (!isKey && 'readonly' in inner)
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
      return `${type.readonly && !isKey ? 'readonly ' : ''}[${type.args.map(print).join(', ')}]`;
    case 'opaque':
      return (isKey && type.key) || type.text;
    case 'anonymous':
      return type.parts.map((part, index) => (index ? print(type.args[index - 1]!) : '') + part).join('');
    default:
      return type.text;
  }
}

export const typeKey: (type: TypeRef) => string = oncePer((type) => printType(type, (id) => id, true));

/** A type as an error message shows it. */
export const showType = (type: TypeRef): string => printType(type, nameOfId);

export function substitute(type: TypeRef, substitution: Substitution): TypeRef {
  if (substitution.size === 0) return type;
  return mapType(type, (part) => (part.kind === 'parameter' && substitution.get(part.name)) || part);
}

export function someType(type: TypeRef, test: (part: TypeRef) => boolean): boolean {
  return test(type) || ('args' in type && type.args.some((arg) => someType(arg, test)));
}

/** Whether a type is `string`, `number`, `boolean` or `bigint`. */
export const isScalar = (type: TypeRef): boolean => ['string', 'number', 'boolean', 'bigint'].includes(typeKey(type));

/** Whether a type is computed from a type parameter, so that substitution cannot work it out. */
export const isComputed = (type: TypeRef): boolean => type.kind === 'opaque' && type.why === 'open';

export const isLost = (type: TypeRef): boolean => type.kind === 'opaque' && type.why === 'lost';

export const isOpen = (type: TypeRef): boolean =>
  someType(type, (part) => part.kind === 'parameter' || isComputed(part));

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

/**
 * Tells apart two types of one structure. An `origin` is a word and the declaration that a structure comes from, such
 * as the schema that it is inferred from. One with none, or with another word, fits any.
 */
export function ofOneOrigin(a: TypeRef, b: TypeRef): boolean {
  const [first, second] = [a, b].map((type) => ('origin' in type ? type.origin : undefined));
  if (first && second && first !== second && first.split(' ')[0] === second.split(' ')[0]) return false;
  return (
    !('args' in a && 'args' in b) || a.args.every((arg, index) => !b.args[index] || ofOneOrigin(arg, b.args[index]))
  );
}

export const originsIn = (type: TypeRef): string[] => [
  ...('origin' in type && type.origin ? [type.origin] : []),
  ...('args' in type ? type.args.flatMap(originsIn) : []),
];

/** A type with each part put through `change`, from the inside out. */
export function mapType(type: TypeRef, change: (part: TypeRef) => TypeRef): TypeRef {
  if (!('args' in type) || type.args.length === 0) return change(type);
  const args = type.args.map((arg) => mapType(arg, change));
  if (args.every((arg, index) => arg === type.args[index])) return change(type);
  if (type.kind === 'union') return change(union(args));
  return change(type.kind === 'intersection' ? intersection(args) : { ...type, args });
}
