import {
  array,
  block,
  call,
  listed,
  member,
  object,
  quote,
  shapesIn,
  withoutNull,
  writeConstant,
  type Member,
  type Shape,
  type ShapeMember,
  type SourceFile,
} from '../../extension/index.js';
import { leadsTo, RUNTIME } from './readers.js';
import { WEB, type ResultFacts } from './sources.js';

type ObjectShape = Extract<Shape, { kind: 'object' }>;

/** The objects that lie around a shape, outermost first, each with its function. */
type Outer = readonly { readonly name: string; readonly shape: ObjectShape }[];

const partsOf = (shape: Shape): readonly Shape[] => (shape.kind === 'union' ? shape.of.flatMap(partsOf) : [shape]);
const unionOf = (of: readonly Shape[]): Shape => (of.length === 1 ? of[0]! : { kind: 'union', of });

/** What a result's writer is given: the result, or each item of a stream. A `Response` passes it by. */
export function writtenOf(shape: Shape): { whole: Shape | undefined; item: Shape | undefined } {
  const parts = partsOf(shape).filter((part) => part.kind !== 'unsupported' || part.text !== 'Response');
  const [whole, items] = [
    parts.filter(({ isStream }) => !isStream),
    parts.flatMap((part) => (part.isStream && part.kind === 'array' ? [part.of] : [])),
  ];
  return { whole: whole.length ? unionOf(whole) : undefined, item: items.length ? unionOf(items) : undefined };
}

/** Writes the functions that turn results into JSON, with just the members that their types declare. */
export class Writers {
  readonly functions: string[] = [];
  private readonly names = new Map<string, string>();

  constructor(private readonly file: SourceFile) {}

  /** The option of a route or an error handler. A result that holds no object and no list needs none. */
  optionFor({ facts }: Member): string[] {
    const { shape } = (facts?.[WEB] ?? {}) as Partial<ResultFacts>;
    if (!shape || !shapesIn(shape).some((part) => part.shape.kind === 'object' || part.shape.kind === 'array')) {
      return [];
    }
    const { whole, item } = writtenOf(shape);
    return [`write: ${this.writer(unionOf([whole ?? [], item ?? []].flat()), [])}`];
  }

  private get json(): string {
    return this.file.runtime(RUNTIME, 'json');
  }

  private get value(): string {
    return this.file.shared('value');
  }

  private writer(shape: Shape, outer: Outer): string {
    const text = this.write(this.value, shape, outer);
    return /^([\w$.]+)\([\w$]+\)$/.exec(text)?.[1] ?? `(${this.value}) => ${text}`;
  }

  /** The expression for the JSON of a value. Each writer passes `null` on. */
  private write(value: string, whole: Shape, outer: Outer): string {
    const shape = withoutNull(whole);
    const using = (name: string, ...args: string[]): string => call(`${this.json}.${name}`, [value, ...args]);
    switch (shape.kind) {
      case 'string':
      case 'number':
      case 'boolean':
        return using(shape.kind);
      case 'choice':
        return using(typeof shape.values[0] === 'number' ? 'number' : 'string');
      case 'array':
        return using('list', this.writer(shape.of, outer));
      case 'record':
        return using('record', this.writer(shape.of, outer));
      case 'tuple':
        return using('tuple', array(shape.of.map((part) => this.writer(part, outer))));
      case 'object':
        return `${this.functionOf(shape, outer)}(${value})`;
      case 'recursion':
        return `${outer.at(-1 - shape.up)!.name}(${value})`;
      case 'union':
        return this.union(value, partsOf(shape), outer);
      default:
        return using('any');
    }
  }

  /** Which member of a union a value is, only the value can tell. */
  private union(value: string, parts: readonly Shape[], outer: Outer): string {
    const { json } = this;
    const innerOf = (...kinds: string[]): Shape[] =>
      parts.flatMap((part) => (kinds.includes(part.kind) && 'of' in part ? part.of : []));
    const [items, members] = [innerOf('array', 'tuple'), innerOf('record')];
    const objects = parts.filter(({ kind }) => kind === 'object' || kind === 'recursion');
    const record: Shape | undefined = members.length ? { kind: 'record', of: unionOf(members) } : undefined;
    const variants = objects.map((part) => this.variant(part, outer));
    const data = variants.length
      ? call(`${json}.oneOf`, [value, array(variants), ...(record ? [this.writer(record, outer)] : [])])
      : record && this.write(value, record, outer);
    // An object with a `toJSON` of its own is a date or the like only if the union has such a type.
    const test = parts.some(({ kind }) => ['date', 'url', 'unknown'].includes(kind)) ? 'isData' : 'isObject';
    return [
      ...(items.length
        ? [`${json}.isList(${value}) ? ${this.write(value, { kind: 'array', of: unionOf(items) }, outer)}`]
        : []),
      ...(data ? [`${json}.${test}(${value}) ? ${data}`] : []),
      `${json}.any(${value})`,
    ].join(' : ');
  }

  private variant(part: Shape, outer: Outer): string {
    const { members } = part.kind === 'recursion' ? outer.at(-1 - part.up)!.shape : (part as ObjectShape);
    const required = members.filter(({ optional }) => !optional);
    const names = (some: readonly ShapeMember[]): string => array(some.map(({ name }) => quote(name)));
    const tags = required.flatMap(({ name, shape }) =>
      shape.kind === 'choice' ? [writeConstant(this.file, [name, shape.values])] : [],
    );
    return object([
      `write: ${this.writer(part, outer)}`,
      `members: ${names(members)}`,
      `required: ${names(required)}`,
      ...listed('tags', tags),
    ]);
  }

  private functionOf(shape: ObjectShape, outer: Outer): string {
    const reachesOut = outer.some((_, up) => leadsTo(shape, up));
    const id = JSON.stringify([shape, reachesOut && outer.map(({ name }) => name)]);
    if (this.names.has(id)) return this.names.get(id)!;
    const { file, json, value } = this;
    const [name, text] = [file.local(`write ${shape.name ?? 'item'}`), file.shared('text')];
    this.names.set(id, name);
    const lines = shape.members.map((one, index) => {
      const held = member(value, one.name).replace(/^([\w$]+)\[(Symbol\.\w+)\]$/, "$1['$2']");
      const label = `${JSON.stringify(one.name)}:`;
      const head = index ? `(${text} ? ${quote(`,${label}`)} : ${quote(`{${label}`)})` : quote(`{${label}`);
      // Every object inherits a `toString` and the like.
      const mayBeCode = one.shape.kind === 'unknown' || one.name in Object.prototype;
      const test =
        one.name === '__proto__'
          ? `${file.global('Object')}.hasOwn(${value}, '__proto__')`
          : (mayBeCode && `${json}.counts(${held})`) || `${held} !== undefined`;
      const written = this.write(held, one.shape, [...outer, { name, shape }]);
      return `if (${test}) ${text} += ${head} + ${withoutNull(one.shape).kind === 'union' ? `(${written})` : written};`;
    });
    this.functions.push(
      `function ${name}(${value}: ${json}.Value): string ${block([
        `if (!${json}.isObject(${value})) return ${json}.any(${value});`,
        ...(lines.length
          ? [`let ${text} = '';`, ...lines, `return ${text} ? ${text} + '}' : '{}';`]
          : ["return '{}';"]),
      ])}`,
    );
    return name;
  }
}
