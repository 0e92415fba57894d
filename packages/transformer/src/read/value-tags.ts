// The doc tags that constrain a value, such as `@minimum 1`.
import type ts from 'typescript';
import { withoutNull, type Shape, type ValueConstraints } from '../model/shape.js';
import type { Project } from './project.js';
import { docsOf } from './tags.js';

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

export function withTag(shape: Shape, name: string, text: string): Shape {
  if (shape.kind === 'union' && withoutNull(shape).kind !== 'union') {
    return onPresent(shape, (part) => withTag(part, name, text));
  }
  // In `number | 'auto'` the literal needs no check.
  const open = shape.kind === 'union' ? shape.of.filter(({ kind }) => kind !== 'null' && kind !== 'choice') : [];
  if (open.length > 0 && open.every(({ kind }) => KINDS[name]!.includes(kind))) {
    return onPresent(shape, (part) => (open.includes(part) ? withTag(part, name, text) : part));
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

export const onPresent = (shape: Shape, change: (part: Shape) => Shape): Shape =>
  shape.kind === 'union'
    ? { ...shape, of: shape.of.map((part) => (part.kind === 'null' ? part : change(part))) }
    : change(shape);

/** A package's tags are meant for other tools. */
export const isForeign = (project: Project, declaration: ts.Node): boolean =>
  declaration.getSourceFile().isDeclarationFile && !project.libraryOf(declaration.getSourceFile());

/** The tags of a member, a parameter or an alias, each with its argument. */
export function tagsOn(project: Project, declaration: ts.Node): (readonly [name: string, text: string])[] {
  if (isForeign(project, declaration)) return [];
  const tags = docsOf(project.ts, declaration).flatMap((doc) => [
    ...doc
      .replace(/^[ \t]*\*/gm, ' ')
      .replaceAll('*\\/', '*/')
      .matchAll(TAG),
  ]);
  return tags.map(([, name, argument]) => [name!, argument!.trim()]);
}
