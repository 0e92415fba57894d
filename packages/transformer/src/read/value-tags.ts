// The doc tags that constrain a value, such as `@minimum 1`.
import type ts from 'typescript';
import { withoutNull, type Shape, type ValueConstraints } from '../model/shape.js';
import type { Entity } from './compiler.js';
import type { Project } from './project.js';
import { commentsOf } from './tags.js';

const NUMBERS = ['number', 'bigint'];
const KINDS: Readonly<Record<string, readonly string[]>> = {
  minimum: NUMBERS,
  maximum: NUMBERS,
  integer: NUMBERS,
  minLength: ['string'],
  maxLength: ['string'],
  pattern: ['string'],
  format: ['string'],
  minItems: ['array'],
  maxItems: ['array'],
};
const NAMES = Object.keys(KINDS).join('|');
const TAG = new RegExp(`(?<=^|\\s)@(${NAMES})(?![\\w/.-])(.*?)(?=\\s+@[a-zA-Z]+(?:\\s|$)|\\s*$)`, 'gm');

function isPattern(text: string): boolean {
  try {
    return Boolean(text && new RegExp(text, 'u'));
  } catch {
    return false;
  }
}

/** A tag's argument, or what it should have been. */
function argumentOf(name: string, text: string): { value: ValueConstraints[string] } | { expected: string } {
  const [word = ''] = text.split(/\s/);
  if (name === 'integer') return { value: true };
  if (name === 'pattern') {
    return isPattern(text) ? { value: text } : { expected: 'a regular expression, without slashes' };
  }
  if (name === 'format') {
    return /^(email|uuid|uri|date)$/.test(word) ? { value: word } : { expected: 'email, uuid, uri or date' };
  }
  const isLimit = name.endsWith('imum');
  return (isLimit ? /^-?\d+(\.\d+)?(e[+-]?\d{1,2})?$/ : /^\d+$/).test(word)
    ? { value: Number(word) }
    : { expected: isLimit ? 'a number' : 'a count' };
}

function withTag(shape: Shape, name: string, text: string): Shape {
  if (shape.kind === 'union' && withoutNull(shape).kind !== 'union') {
    return onPresent(shape, (part) => withTag(part, name, text));
  }
  // Other tools read this tag too, and on a date it says what is so anyway.
  if (name === 'format' && /^(date-time|uri)\b/.test(text) && ['date', 'url'].includes(shape.kind)) return shape;
  if (!KINDS[name]!.includes(shape.kind)) {
    return { ...shape, misfit: `@${name} needs ${KINDS[name]![0] === 'array' ? 'an' : 'a'} ${KINDS[name]![0]}` };
  }
  const argument = argumentOf(name, text);
  if ('expected' in argument) return { ...shape, misfit: `@${name} takes ${argument.expected}` };
  const constraints = { ...shape.constraints, [name]: argument.value };
  const [least, most] = ['min', 'max'].map((end) => constraints[end + name.slice(3)]);
  return {
    ...shape,
    constraints,
    ...(Number(least) > Number(most) && { misfit: `@min${name.slice(3)} is above @max${name.slice(3)}` }),
  };
}

const onPresent = (shape: Shape, change: (part: Shape) => Shape): Shape =>
  shape.kind === 'union'
    ? { ...shape, of: shape.of.map((part) => (part.kind === 'null' ? part : change(part))) }
    : change(shape);

/** `ofSchema` gives the shape for an alias that names a schema, as `Valid<typeof schema>` does. */
interface Tagging {
  readonly project: Project;
  ofSchema(alias: Entity, argument: ts.Node | undefined): Shape | undefined;
}

/** A shape with the tags of a member, a parameter or an alias, and of the aliases in its type. The checker forgets those. */
export function withTags(tagging: Tagging, shape: Shape, declaration: ts.Node | undefined, depth = 0): Shape {
  const { project } = tagging;
  // A package's tags are meant for other tools.
  if (
    !declaration ||
    depth > 20 ||
    (declaration.getSourceFile().isDeclarationFile && !project.libraryOf(declaration.getSourceFile()))
  ) {
    return shape;
  }
  const { text } = declaration.getSourceFile();
  const comments = commentsOf(project.ts, declaration).filter(({ pos }) => text.startsWith('/**', pos));
  const tags = comments.flatMap(({ pos, end }) => [
    ...text
      .slice(pos + 3, end - 2)
      .replace(/^[ \t]*\*/gm, ' ')
      .replaceAll('*\\/', '*/')
      .matchAll(TAG),
  ]);
  const inner = throughType(tagging, shape, (declaration as ts.PropertySignature).type, depth);
  return tags.reduce((result, [, name, argument]) => withTag(result, name!, argument!.trim()), inner);
}

function throughType(tagging: Tagging, shape: Shape, node: ts.TypeNode | undefined, depth: number): Shape {
  const { project } = tagging;
  const { ts, checker } = project;
  if (!node) return shape;
  const next = (inner: ts.TypeNode | undefined, part = shape): Shape => throughType(tagging, part, inner, depth + 1);
  const items = (inner: ts.TypeNode | undefined): Shape =>
    onPresent(shape, (part) =>
      part.kind === 'array' || part.kind === 'record' ? { ...part, of: next(inner, part.of) } : part,
    );
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node)) return next(node.type);
  if (ts.isArrayTypeNode(node)) return items(node.elementType);
  if (ts.isTupleTypeNode(node)) {
    return shape.kind === 'tuple'
      ? { ...shape, of: shape.of.map((part, index) => next(node.elements[index], part)) }
      : shape;
  }
  if (ts.isUnionTypeNode(node)) {
    const present = node.types.filter((one) => !/^(null|undefined)$/.test(one.getText()));
    return present.length === 1 ? next(present[0]) : shape;
  }
  if (!ts.isTypeReferenceNode(node)) return shape;
  const args = node.typeArguments ?? [];
  if (/^((Readonly)?Array|Record)$/.test(node.typeName.getText())) return items(args.at(-1));
  const symbol = project.symbolAt(node.typeName);
  const alias = symbol && checker.declarationsOf(symbol).find(ts.isTypeAliasDeclaration);
  const taken = alias && tagging.ofSchema(symbol, args[0]);
  if (taken) return taken;
  // `Value<'port', Port>` is its argument.
  const passed = alias?.typeParameters?.findIndex(({ name }) => name.text === alias.type.getText()) ?? -1;
  return passed < 0 ? withTags(tagging, shape, alias, depth + 1) : next(args[passed]);
}
