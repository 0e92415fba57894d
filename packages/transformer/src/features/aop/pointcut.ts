import picomatch from 'picomatch';
import { suggest } from '../../extension/index.js';

/** One method of one component, as a pointcut sees it. */
export interface Subject {
  /** The names of the component's type and its supertypes. */
  readonly types: readonly string[];
  readonly method: string;
  readonly isPublic: boolean;
  readonly file: string;
  readonly names: readonly string[];
  /** The names of the annotations on the method, and for a public one on its class. */
  readonly annotations: readonly string[];
}

export type Matcher = (subject: Subject) => boolean;

export class MalformedPointcut extends Error {}

const MAX_NESTING = 32;
const MAX_LENGTH = 10_000;

function fail(reason: string): never {
  throw new MalformedPointcut(reason);
}

/** `*` stands for any text. Each piece is looked for once, so no pattern takes long. */
function wildcard(pattern: string): (name: string) => boolean {
  if (!/^[\p{L}\p{N}_$*-]+$/u.test(pattern)) fail(`'${pattern}' is not a name, in which * may stand for any text`);
  const pieces = pattern.split('*');
  return (name) => {
    if (pieces.length === 1 || !name.startsWith(pieces[0]!)) return name === pattern;
    let position = pieces[0]!.length;
    for (const piece of pieces.slice(1, -1)) {
      const found = name.indexOf(piece, position);
      if (found < 0) return false;
      position = found + piece.length;
    }
    return name.slice(position).endsWith(pieces.at(-1)!);
  };
}

const DESIGNATORS: Readonly<Record<string, (argument: string) => Matcher>> = {
  execution(argument) {
    const [type, method, extra] = argument.split('.');
    if (method === undefined || extra !== undefined) fail(`execution(${argument}) must have the form Class.method`);
    const [isType, isMethod] = [wildcard(type!), wildcard(method)];
    return (subject) => subject.isPublic && isMethod(subject.method) && subject.types.some(isType);
  },
  within(argument) {
    const glob = argument.replace(/^\.\//, '').replace(/\/$/, '') || fail('within() needs a folder or a glob');
    const isInside = picomatch([glob, `${glob}/**`], { dot: true });
    return ({ isPublic, file }) => isPublic && isInside(file);
  },
  component(argument) {
    const isName = wildcard(argument);
    return ({ isPublic, names }) => isPublic && names.some(isName);
  },
  annotated(argument) {
    const isName = wildcard(argument);
    return ({ annotations }) => annotations.some(isName);
  },
};

/** Parses a pointcut, or throws a `MalformedPointcut`. `named` gives the one that `name()` stands for. */
export function parsePointcut(text: string, named: (name: string) => Matcher | undefined): Matcher {
  if (text.length > MAX_LENGTH) fail(`it is longer than ${MAX_LENGTH} characters`);
  let rest = text.trim();
  const take = (token: string): boolean =>
    rest.startsWith(token) && (rest = rest.slice(token.length).trimStart()) !== undefined;
  const operand = (depth: number): Matcher => {
    if (depth > MAX_NESTING) fail(`it nests more than ${MAX_NESTING} levels deep`);
    if (take('!')) {
      const inner = operand(depth + 1);
      return (subject) => !inner(subject);
    }
    if (take('(')) {
      const inner = either(depth + 1);
      return take(')') ? inner : fail("a '(' is not closed");
    }
    const [head, name = ''] =
      /^([\p{L}\p{N}_$.]+)\s*\(/u.exec(rest) ??
      fail(rest ? `'${rest.slice(0, 30)}' stands where something like execution(…) is expected` : 'it ends too early');
    const end = rest.indexOf(')');
    const argument = rest.slice(head.length, Math.max(end, head.length)).trim();
    const designator = Object.hasOwn(DESIGNATORS, name) ? DESIGNATORS[name] : undefined;
    const reference = designator || argument || end < 0 ? undefined : named(name);
    if (!designator && !reference) {
      fail(`'${name}' is neither a kind of pointcut nor a @Pointcut. ${suggest(name, Object.keys(DESIGNATORS))}`);
    }
    if (end < 0) fail(`${name}( is not closed`);
    rest = rest.slice(end + 1).trimStart();
    return reference ?? designator!(argument);
  };
  const both = (depth: number): Matcher => {
    const parts = [operand(depth)];
    while (take('&&')) parts.push(operand(depth));
    return (subject) => parts.every((part) => part(subject));
  };
  const either = (depth: number): Matcher => {
    const parts = [both(depth)];
    while (take('||')) parts.push(both(depth));
    return (subject) => parts.some((part) => part(subject));
  };
  const matcher = either(0);
  const sees = (subject: Subject): boolean => (subject.isPublic || subject.annotations.length > 0) && matcher(subject);
  return rest ? fail(`'${rest.slice(0, 30)}' stands where && or || is expected`) : sees;
}
