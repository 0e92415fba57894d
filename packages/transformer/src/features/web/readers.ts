import {
  block,
  call,
  declared,
  key,
  narrowestFirst,
  object,
  quote,
  tall,
  withoutNull,
  writeConstant,
  writeConstraints,
  writeConverter,
  type Model,
  type Shape,
  type SourceFile,
} from '../../extension/index.js';
import { isConstructed } from './inputs.js';

export const RUNTIME = 'web/generated';

type ObjectShape = Extract<Shape, { kind: 'object' }>;

/** The functions of the objects that lie around a shape, outermost first. One that nothing leads back to has none. */
type Outer = readonly (string | undefined)[];

/** Whether a shape leads back to the object that lies `up` objects further out. */
export function leadsTo(shape: Shape, up: number): boolean {
  if (shape.kind === 'recursion') return shape.up === up;
  if (shape.kind === 'object') return shape.members.some((inner) => leadsTo(inner.shape, up + 1));
  return 'of' in shape && [shape.of].flat().some((part) => leadsTo(part, up));
}

const OTHER = "'other'";

/** What a schema takes where a query or a form would give it text. */
function takesOf(whole: Shape): string {
  const shape = withoutNull(whole);
  if (shape.kind === 'array') return `[${takesOf(shape.of)}]`;
  if (shape.kind !== 'object') return shape.kind === 'number' || shape.kind === 'boolean' ? quote(shape.kind) : OTHER;
  const members = shape.members
    .map(({ name, shape: inner }) => `${key(name)}: ${takesOf(inner)}`)
    .filter((one) => !one.endsWith(OTHER));
  return members.length ? object(members) : OTHER;
}

/** Writes the code that checks and converts a request's values. A type that can be imported has a function of its own. */
export class Readers {
  readonly functions: string[] = [];
  private readonly names = new Map<string, string>();

  constructor(
    private readonly file: SourceFile,
    private readonly model: Model,
  ) {}

  /** Whether reading a shape gives its type with no annotation. */
  isTyped(shape: Shape): boolean {
    return shape.kind === 'object' && shape.id !== undefined && this.file.canWrite(declared(shape.id));
  }

  /** The expression that reads `input` as a shape. */
  read(input: string, shape: Shape, optional = false, outer: Outer = []): string {
    const { file } = this;
    const { schema, constraints, converter, unit, ...rest } = shape;
    if (schema) {
      const valid = (from: string): string =>
        call(`${from}.valid`, [file.value(schema), ...[takesOf(rest)].filter((one) => one !== OTHER)]);
      return `await ${optional ? `${input}.optional<${file.global('Promise')}<never>>((${this.input}) => ${valid(this.input)})` : valid(input)}`;
    }
    if (optional) return this.orNothing(input, 'optional', shape, outer);
    if (constraints) {
      const bare = { ...rest, ...(converter && { converter }), ...(unit && { unit }) };
      return call(`${input}.constrained`, [this.reader(bare, outer), writeConstraints(file, constraints)]);
    }
    if (converter) return call(`${input}.converted`, [writeConverter(file, converter), quote(converter.name)]);
    return unit ? `${input}.measure(${quote(unit)})` : this.structure(input, shape, outer);
  }

  private structure(input: string, shape: Shape, outer: Outer): string {
    const of = (part: Shape): string => this.reader(part, outer);
    switch (shape.kind) {
      case 'choice':
        return call(
          `${input}.choice`,
          shape.values.map((value) => writeConstant(this.file, value)),
        );
      case 'array':
        return call(`${input}.list`, [of(shape.of)]);
      case 'record':
        return call(`${input}.record`, [of(shape.of)]);
      case 'tuple':
        return call(`${input}.tuple`, shape.of.map(of));
      case 'union':
        return shape.of.some(({ kind }) => kind === 'null')
          ? this.orNothing(input, 'nullable', withoutNull(shape), outer)
          : call(
              `${input}.oneOf`,
              narrowestFirst(shape.of).map((part) => this.option(part, outer)),
            );
      case 'object':
      case 'recursion': {
        const name = this.functionOf(shape, outer);
        return name ? `${name}(${input})` : this.inline(input, shape as ObjectShape, [...outer, undefined]);
      }
      default:
        return `${input}.${shape.kind}()`;
    }
  }

  private get input(): string {
    return this.file.shared('input');
  }

  private reader(shape: Shape, outer: Outer): string {
    return this.functionOf(shape, outer) ?? `(${this.input}) => ${this.read(this.input, shape, false, outer)}`;
  }

  private orNothing(input: string, kind: 'optional' | 'nullable', shape: Shape, outer: Outer): string {
    const isText = shape.kind === 'string' && !shape.constraints && !shape.converter;
    return isText ? `${input}.${kind}String()` : call(`${input}.${kind}`, [this.reader(shape, outer)]);
  }

  /** One member of a union. Its members with literal types rule it out at once. */
  private option(shape: Shape, outer: Outer): string {
    const tests = (shape.kind === 'object' ? shape.members : []).flatMap(({ name, shape: tag, optional }) =>
      tag.kind === 'choice' && !optional
        ? [
            call(
              `${this.input}.has`,
              [name, ...tag.values].map((value) => writeConstant(this.file, value)),
            ),
          ]
        : [],
    );
    const reader = this.reader(shape, outer);
    return tests.length ? object([`when: (${this.input}) => ${tests.join(' && ')}`, `read: ${reader}`]) : reader;
  }

  private inline(input: string, shape: ObjectShape, outer: Outer): string {
    return `${input}.object((${shape.members.length ? this.input : ''}) => (${this.literalOf(shape, outer)}))`;
  }

  private literalOf({ members }: ObjectShape, outer: Outer): string {
    const lines = members.map(
      ({ name, shape, optional }) =>
        `${key(name)}: ${this.read(`${this.input}.member(${quote(name)})`, shape, optional, outer)}`,
    );
    return tall('{', lines, '}');
  }

  /** The function that reads an object, where that has a type to import or recurs. */
  private functionOf(shape: Shape, outer: Outer): string | undefined {
    if (shape.kind === 'recursion') return outer.at(-1 - shape.up);
    if (shape.kind !== 'object') return undefined;
    const isTyped = this.isTyped(shape);
    if (!isTyped && !leadsTo(shape, -1)) return undefined;
    const id = isTyped ? shape.id! : JSON.stringify([shape, outer]);
    if (!this.names.has(id)) {
      const name = this.file.local(`read ${shape.name ?? 'item'}`);
      this.names.set(id, name);
      this.functions.push(this.declare(name, shape, [...outer, name]));
    }
    return this.names.get(id);
  }

  private declare(name: string, shape: ObjectShape, outer: Outer): string {
    const { file, input } = this;
    const parameter = `${input}: ${file.runtime(RUNTIME, 'Input', false)}`;
    if (!this.isTyped(shape)) {
      return `function ${name}<T>(${parameter}): T ${block([`return ${this.inline(input, shape, outer)};`])}`;
    }
    const type = file.type(declared(shape.id!));
    const literal = this.literalOf(shape, outer);
    const mayLack = shape.members.some(({ optional, shape: { kind } }) => optional || kind === 'unknown');
    const members = mayLack ? `${file.runtime(RUNTIME, 'withoutUndefined')}<${type}>(${literal})` : literal;
    const made = isConstructed(shape, this.model)
      ? `${file.global('Object')}.assign(new ${file.value(shape.id!)}(), ${members})`
      : members;
    return `function ${name}(${parameter}): ${type} ${block([
      `if (!${input}.isObject()) return ${input}.refuse('an object');`,
      `return ${made};`,
    ])}`;
  }
}
