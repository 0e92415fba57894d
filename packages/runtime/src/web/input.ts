import { withoutUndefined } from '../core/members.js';
import { violationOf, type Constraints } from '../core/constraints.js';
import { convertedBy, MAX_NESTING, SCALARS } from '../core/scalars.js';
import type { FieldFault } from './http-error.js';
import { fromText, pathOf, type StandardSchema, type Takes } from './standard.js';

export const MAX_FAULTS = 50;

/** What the values of one part of a request share while they are read. */
export interface Reading {
  readonly in: FieldFault['in'];
  /** Every value arrives as text, as in a query or a form. */
  readonly isText: boolean;
  readonly faults: FieldFault[];
  /** How many more values may be looked at. Unions that recur could otherwise take exponential time. */
  readonly budget: { left: number };
}

type Read = (input: Input) => unknown;

/** Stands for a value that is past a limit. That has been reported, so nothing more is said about it. */
const SKIPPED = Symbol();

const TOO_LONG = 'is a whole number that would lose digits';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * One value of a request, before it is checked. A method that finds a fault notes it and gives `undefined`, so that one
 * answer can name them all. Each result takes its type from where it goes, which may be a branded one or an enum.
 */
export class Input {
  /** It is of another kind altogether, which says less than a fault inside it. Declared only, since most never need it. */
  declare private isRefused: boolean | undefined;

  constructor(
    private readonly value: unknown,
    private readonly reading: Reading,
    private readonly key?: string | number,
    private readonly outer?: Input,
    private readonly depth = 0,
  ) {}

  string<T = string>(): T {
    return typeof this.value === 'string' ? (this.value as T) : this.refuse('text');
  }

  number<T = number>(): T {
    if (this.reading.isText) return this.parsed('number');
    if (Number.isFinite(this.value)) return this.value as T;
    return typeof this.value === 'bigint' ? this.fault(TOO_LONG) : this.refuse('a number');
  }

  boolean<T = boolean>(): T {
    if (this.reading.isText) return this.parsed('boolean');
    return typeof this.value === 'boolean' ? (this.value as T) : this.refuse('true or false');
  }

  bigint<T = bigint>(): T {
    const isWhole = typeof this.value === 'bigint' || Number.isSafeInteger(this.value);
    return isWhole ? (BigInt(this.value as number) as T) : this.parsed('bigint');
  }

  date<T = Date>(): T {
    // It would be taken as the server's own time.
    const lacksOffset = typeof this.value === 'string' && /^[\d-]{10}[T ][\d:.]+$/.test(this.value);
    return lacksOffset ? this.refuse('a time with an offset, such as 2030-01-31T12:00:00Z') : this.parsed('date');
  }

  /** A number that may be written with its unit. */
  measure<T = number>(unit: 'duration' | 'size'): T {
    return typeof this.value === 'number' ? this.number() : this.parsed(unit);
  }

  converted<T>(convert: (text: string) => unknown, type: string): T {
    return (
      ((typeof this.value === 'string' ? convertedBy(convert, this.value) : undefined) as T) ??
      this.refuse(`a valid ${type}`)
    );
  }

  constrained<T>(read: Read, constraints: Constraints): T {
    const result = read(this);
    const violation = violationOf(result, constraints);
    return violation ? this.fault(violation) : (result as T);
  }

  /** The output of a Standard Schema. */
  async valid<T>(schema: StandardSchema, takes?: Takes): Promise<T> {
    const { faults, isText, in: part } = this.reading;
    const before = faults.length;
    this.unknown();
    if (faults.length > before) return undefined as T;
    const { value, issues } = await schema['~standard'].validate(isText ? fromText(this.value, takes) : this.value);
    for (const issue of issues ?? []) {
      faults.push({ in: part, field: [...this.path(), ...pathOf(issue)].join('.'), message: issue.message });
    }
    return issues?.length === 0 ? this.refuse('valid') : (value as T);
  }

  url<T = URL>(): T {
    return this.parsed('url');
  }

  file<T = Blob>(): T {
    return this.value instanceof Blob ? (this.value as T) : this.refuse('a file');
  }

  null<T = null>(): T {
    return this.value === null ? (null as T) : this.refuse('null');
  }

  /** Anything, within the limits. */
  unknown<T = unknown>(): T {
    const { value } = this;
    if (typeof value === 'bigint') return this.fault(TOO_LONG);
    if (typeof value === 'object' && value !== null) {
      for (const [key, member] of Object.entries(value)) this.inner(key, member).unknown();
    }
    return value as T;
  }

  choice<T>(...values: readonly (string | number | boolean)[]): T {
    const { isText } = this.reading;
    return (
      (values.find((one) => (isText ? String(one) : one) === this.value) as T) ??
      this.refuse(`one of ${values.join(', ')}`)
    );
  }

  optional<T>(read: Read): T {
    return (this.value === undefined || this.isBlank() ? undefined : read(this)) as T;
  }

  nullable<T>(read: Read): T {
    return (this.value === null || this.isBlank() ? null : read(this)) as T;
  }

  /** An empty field of a form means nothing, unless it is text. */
  optionalString<T>(): T {
    return this.value === '' ? this.string() : this.optional((input) => input.string());
  }

  nullableString<T>(): T {
    return this.value === '' ? this.string() : this.nullable((input) => input.string());
  }

  list<T>(read: Read): T {
    return (this.items()?.map((item, index) => read(this.inner(index, item))) as T) ?? this.refuse('a list');
  }

  tuple<T>(...reads: readonly Read[]): T {
    const items = this.items();
    if (items?.length !== reads.length) return this.refuse(`a list of ${reads.length}`);
    return items.map((item, index) => reads[index]!(this.inner(index, item))) as T;
  }

  record<T>(read: Read): T {
    if (!isRecord(this.value)) return this.fault('must be an object');
    return Object.fromEntries(
      Object.entries(this.value).map(([key, member]) => [key, read(this.inner(key, member))]),
    ) as T;
  }

  object<T>(read: (input: Input) => object): T {
    return this.isObject() ? (withoutUndefined<object>(read(this)) as T) : this.refuse('an object');
  }

  isObject(): boolean {
    return isRecord(this.value);
  }

  /** A member of a value that `isObject`. */
  member(name: string): Input {
    const members = this.value as Record<string, unknown>;
    return this.inner(name, Object.hasOwn(members, name) ? members[name] : undefined);
  }

  /** Whether a member with a literal type leaves it possible that this is one object of a union. */
  has(name: string, ...values: readonly (string | number | boolean)[]): boolean {
    if (!isRecord(this.value)) return true;
    const tag = this.value[name];
    return typeof tag !== 'object' && values.some((one) => String(one) === String(tag));
  }

  /** Of the options that fit, the one that keeps the most members is taken. Those that are ruled out count only if all are. */
  oneOf<T>(...options: readonly (Read | { when(input: Input): boolean; readonly read: Read })[]): T {
    const possible = options.filter((option) => typeof option === 'function' || option.when(this));
    const trials = (possible.length ? possible : options).map((option) => {
      const read = typeof option === 'function' ? option : option.read;
      const faults: FieldFault[] = [];
      const input = new Input(this.value, { ...this.reading, faults }, this.key, this.outer, this.depth);
      const result = read(input);
      const kept = isRecord(result) ? Object.values(result).filter((member) => member !== undefined).length : 0;
      return { result, faults, kept, refused: Number(input.isRefused ?? false) };
    });
    const [best] = trials.sort((a, b) => a.faults.length - b.faults.length || b.kept - a.kept || a.refused - b.refused);
    this.reading.faults.push(...best!.faults);
    return best!.result as T;
  }

  /** Notes that the value is missing, or is not what is `expected`. */
  refuse<T>(expected: string): T {
    this.isRefused = true;
    return this.fault(this.value === undefined ? 'is required' : `must be ${expected}`);
  }

  private fault<T>(message: string): T {
    if (this.value !== SKIPPED) {
      this.reading.faults.push({ in: this.reading.in, field: this.path().join('.'), message });
    }
    return undefined as T;
  }

  private path(): (string | number)[] {
    return [...(this.outer?.path() ?? []), ...(this.key === undefined ? [] : [this.key])];
  }

  private parsed<T>(kind: keyof typeof SCALARS): T {
    const { expected, parse } = SCALARS[kind];
    return ((typeof this.value === 'string' ? parse(this.value) : undefined) as T) ?? this.refuse(expected);
  }

  private isBlank(): boolean {
    return this.reading.isText && (this.value === undefined || this.value === '');
  }

  /** In a query or a form, a list may be absent, a single value, or numbered keys. */
  private items(): unknown[] | undefined {
    const { value } = this;
    if (Array.isArray(value)) return value;
    if (!this.reading.isText || value === SKIPPED) return undefined;
    if (value === undefined) return [];
    if (this.reading.in === 'header') {
      return (String(value).match(/(?:[^,"]|"(?:[^"\\]|\\.)*"?)+/g) ?? []).map((item) => item.trim()).filter(Boolean);
    }
    return isRecord(value) && '0' in value ? Object.values(value) : [value];
  }

  private inner(key: string | number, value: unknown): Input {
    const { reading, depth } = this;
    const input = new Input(value, reading, key, this, depth + 1);
    if (reading.faults.length < MAX_FAULTS) {
      if (--reading.budget.left < 0) input.fault('is too complex to check');
      else if (depth >= MAX_NESTING) input.fault(`is nested more than ${MAX_NESTING} levels deep`);
      else return input;
    }
    return new Input(SKIPPED, reading);
  }
}
