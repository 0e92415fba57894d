import { entriesOf, isList, tagged } from '../model/constant.js';
import type { Constant } from '../model/model.js';
import { operate } from './evaluate.js';

/** The arguments of a tag cannot be read. The message says why, and `fix` what to do. */
export class MalformedTag extends Error {
  constructor(
    message: string,
    readonly fix = 'Write them as you would for a decorator, with literals only.',
  ) {
    super(message);
  }
}

const TOKEN = new RegExp(
  [
    String.raw`\{@link\s+[^\s}]+\s*\}`,
    String.raw`(['"\x60])(?:\\.|(?!\1)[^\\])*\1`,
    String.raw`(?<=^|[(,:[]\s*)/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n])+/[a-z]*`,
    String.raw`(?:0[xob][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|\.\d+)(?:e[+-]?\d+)?)n?`,
    String.raw`[\p{L}_$][\p{L}\p{N}_$]*|\.\.\.|\*\*|\S`,
  ].join('|'),
  'gisu',
);
const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
};
const WORDS: Readonly<Record<string, Constant>> = { true: true, false: false, null: null };
/** From the loosest to the tightest. */
const OPERATORS = [['|'], ['+', '-'], ['*', '/'], ['**']];
const MAX_DEPTH = 64;

/** Works out the arguments of a tag. `linked` gives what a `{@link Name}` stands for. */
export function parseArguments(text: string, linked: (name: string) => Constant): Constant[] {
  return new Parser([...(text.trim().match(TOKEN) ?? []), ')'], linked).all();
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly linked: (name: string) => Constant,
  ) {}

  all(): Constant[] {
    return this.list(')');
  }

  private list(close: string): Constant[] {
    return this.until(close, () => {
      if (!this.takes('...')) return [this.expression()];
      const spread = this.expression();
      return isList(spread) ? spread : this.fail('only a list can be spread here');
    });
  }

  private members(): (readonly [string, Constant])[] {
    return this.until('}', () => {
      if (this.takes('...')) {
        const spread = this.expression();
        return tagged(spread)?.kind === 'object'
          ? [...entriesOf(spread)]
          : this.fail('only an object can be spread here');
      }
      const key = /^[\p{L}_$]/u.test(this.tokens[this.at] ?? '') ? this.tokens[this.at++]! : this.value();
      if (typeof key === 'object') this.fail('a key must be a name or a string');
      this.expect(':');
      return [[String(key), this.expression()] as const];
    });
  }

  private until<Item>(close: string, items: () => readonly Item[]): Item[] {
    const found: Item[] = [];
    while (!this.takes(close)) {
      found.push(...items());
      if (this.tokens[this.at] !== close) this.expect(',');
    }
    return found;
  }

  private expression(level = 0): Constant {
    const operators = OPERATORS[level];
    if (!operators) return this.value();
    let left = this.expression(level + 1);
    while (operators.includes(this.tokens[this.at]!)) {
      const operator = this.tokens[this.at++]!;
      const right = this.expression(operator === '**' ? level : level + 1);
      left = operate(left, operator, right) ?? this.fail(`${operator} cannot join these`);
    }
    return typeof left === 'number' && !Number.isFinite(left) ? { kind: 'literal', code: String(left) } : left;
  }

  private value(): Constant {
    if (++this.depth > MAX_DEPTH) this.fail(`they nest more than ${MAX_DEPTH} levels deep`);
    const token = this.tokens[this.at++] ?? this.fail('they end too early');
    const value = token.length > 1 || /[\p{L}\d]/u.test(token) ? this.literal(token) : this.compound(token);
    this.depth--;
    return value;
  }

  private compound(token: string): Constant {
    if (token === '[') return this.list(']');
    if (token === '{') return { kind: 'object', entries: [...new Map(this.members())] };
    if (token === '(') return [this.expression(), this.expect(')')][0]!;
    if (!'-+!'.includes(token)) this.fail(`${token} cannot stand here`);
    const operand = this.value();
    const literal = tagged(operand);
    if (token === '-' && literal?.kind === 'literal' && /^(\d|Infinity)/.test(literal.code)) {
      return { kind: 'literal', code: `-${literal.code}` };
    }
    if (token === '!' && typeof operand !== 'object') return !operand;
    return typeof operand === 'number' ? Number(`${token}1`) * operand : this.fail(`${token} needs a number`);
  }

  private literal(token: string): Constant {
    if (token.startsWith('{@')) return this.linked(token.slice('{@link'.length, -1).trim());
    if (/^['"`]/.test(token)) return this.text(token);
    if (/^(\/|\d.*n$)/.test(token) || ['undefined', 'Infinity', 'NaN'].includes(token)) {
      return { kind: 'literal', code: token.replace(/^\d.*/, (digits) => digits.replaceAll('_', '')) };
    }
    if (/^\.?\d/.test(token)) return Number(token.replaceAll('_', ''));
    if (Object.hasOwn(WORDS, token)) return WORDS[token]!;
    if (!/^[\p{L}_$]/u.test(token)) this.fail(`${token} cannot stand here`);
    throw new MalformedTag(`${token} is a bare name`, `Write {@link ${token}}, so that renaming follows it.`);
  }

  private text(token: string): string {
    if (/\n/.test(token.replaceAll('\\\n', '')) || (token.startsWith('`') && /(?<!\\)\$\{/.test(token))) {
      throw new MalformedTag('a string has a line break or a ${…} in it', 'Join its parts with +.');
    }
    return token
      .slice(1, -1)
      .replace(
        /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis,
        (_, long?: string, four?: string, two?: string, other?: string) =>
          other === undefined
            ? String.fromCodePoint(Math.min(parseInt((long ?? four ?? two)!, 16), 0x10ffff))
            : (ESCAPES[other] ?? other),
      );
  }

  private takes(token: string): boolean {
    const isNext = this.tokens[this.at] === token;
    if (isNext) this.at++;
    return isNext;
  }

  private expect(token: string): undefined {
    return this.takes(token)
      ? undefined
      : this.fail(`${token} is missing before ${this.tokens[this.at] ?? 'their end'}`);
  }

  private fail(reason: string): never {
    throw new MalformedTag(reason);
  }
}
