import {
  array,
  block,
  call,
  classNameOf,
  ClassWriter,
  declareParameter,
  indent,
  key,
  member,
  namesInMethods,
  object,
  quote,
  tall,
  type EmitContext,
  type GeneratedFile,
  type Layer,
  type Node,
  type Plan,
  type SourceFile,
  type Writer,
  type WrittenParameter,
} from '../../extension/index.js';
import { advisersOf, keyOfNeed, type AdvisedMethod, type Adviser } from './advisers.js';

const PART = 'aop';
const RUNTIME = 'aop/generated';

/** The call of a node's adviser, if it has one. `subject` writes its class, or the object that a provider has made. */
export function callAdviser(node: Node, subject: () => string, writer: Writer): string | undefined {
  const adviser = advisersOf(writer.plan).get(node);
  if (!adviser) return undefined;
  const needs = adviser.needs.map(({ need }) => writer.need(node, need));
  return call(writer.fromPart(PART, adviser.name), [
    ...(adviser.takesContainer ? ['container'] : []),
    subject(),
    ...needs,
  ]);
}

/** Writes the module of advised classes. Each is made inside a function, so that loading the module touches no class. */
export function writeAdvisers(plan: Plan, { createPart, errors }: EmitContext): GeneratedFile {
  const advisers = errors.length ? [] : [...advisersOf(plan).values()];
  const reserved = advisers.flatMap(({ node, name, methods }) => [
    name,
    classNameOf(node.component),
    ...namesInMethods(
      node,
      methods.map(({ method }) => method.name),
      plan.model,
    ),
  ]);
  const file = createPart(PART, ['point', ...reserved]);
  if (advisers.length === 0) return { path: file.path };
  const module = new Module(plan, file);
  return { path: file.path, text: file.print(advisers.map((adviser) => module.write(adviser))) };
}

class Module {
  private readonly classes: ReadonlyMap<Node, ClassWriter>;
  /** The constants of the function that is being written. */
  private constants: string[] = [];

  constructor(
    plan: Plan,
    private readonly file: SourceFile,
  ) {
    const nodes = [...advisersOf(plan).keys()].filter(({ component }) => component.recipe.kind === 'class');
    this.classes = new Map(
      nodes.map((node) => [node, new ClassWriter(file, node, plan.model, `${classNameOf(node.component)}Base`)]),
    );
  }

  write(adviser: Adviser): string {
    this.constants = [];
    const base = this.classes.get(adviser.node);
    const { head, type, subject, lines } = base ? this.subclass(adviser, base) : this.object(adviser);
    const parameters = [
      ...(adviser.takesContainer ? [`${this.file.shared('container')}: object`] : []),
      `${subject}: ${type}`,
      ...adviser.needs.map((layer) => `${this.needOf(layer)}: ${layer.getter.type(this.file)}`),
    ];
    return `export function ${call(head, parameters)}: ${type} ${block([...this.constants, ...lines])}`;
  }

  private object({ node, name, methods }: Adviser): Written {
    const [subject, className] = [this.file.shared('instance'), quote(classNameOf(node.component))];
    const start = call(this.file.runtime(RUNTIME, 'inObject'), [this.file.shared('container'), subject, className]);
    const type = this.file.shared('T');
    return { head: `${name}<${type}>`, type, subject, lines: [this.inPlace(start, methods)] };
  }

  private subclass({ name, methods }: Adviser, base: ClassWriter): Written {
    const { file } = this;
    const [subject, container, className] = [
      this.file.shared('Base'),
      this.file.shared('container'),
      quote(base.model.name),
    ];
    const subclass = base.name;
    const overrides = methods.filter(({ overridden }) => overridden);
    const applied = overrides
      .filter(({ mayBeHandedOn }) => mayBeHandedOn)
      .map(({ method, layers }) => `${key(method.name)}: ${array(layers.map(({ id }) => quote(id)))}`);
    const advised = call(file.runtime(RUNTIME, 'standsFor'), [
      subject,
      subclass,
      ...(applied.length ? [container, object(applied)] : []),
    ]);
    const others = methods.filter(({ overridden }) => !overridden);
    const { abstract } = base.model;
    const declaration = `${abstract ? 'abstract ' : ''}class ${subclass} extends ${subject}`;
    return {
      head: name,
      subject,
      type: abstract ? `${file.runtime(RUNTIME, 'Concrete', false)}<${base.class}>` : base.class,
      lines: [
        `${declaration} ${block(overrides.length ? [overrides.map((one) => this.override(base, one)).join('\n\n')] : [])}`,
        others.length
          ? this.inPlace(call(file.runtime(RUNTIME, 'inSubclass'), [container, advised, className]), others)
          : `return ${advised};`,
      ],
    };
  }

  private override(base: ClassWriter, { method, layers }: AdvisedMethod): string {
    const written = base.method(method.name);
    const { parameters, result, typeArguments } = written;
    const callSuper = (args: readonly string[]): string => call(member('super', method.name) + typeArguments, args);
    const passed = (some: readonly WrittenParameter[]): string[] =>
      some.map(({ name, rest }) => (rest ? `...${name}` : name));
    const declare = (some: readonly string[], lines: readonly string[]): string =>
      `${written.override(some)}${result ? `: ${result}` : ''} ${block(lines)}`;
    if (!layers.some(({ seesCall }) => seesCall)) {
      return declare(parameters.map(declareParameter), [`return ${this.nest(layers, callSuper(passed(parameters)))};`]);
    }
    // Advice sees just the arguments that were passed, so those that may be left out are taken as a rest.
    const split = parameters.findIndex(({ optional }) => optional);
    const more = {
      name: this.file.shared('more'),
      optional: false,
      rest: true,
      type: `[${parameters.slice(split).map(declareParameter).join(', ')}]`,
    };
    const taken = split < 0 ? parameters : [...parameters.slice(0, split), more];
    const current = this.file.shared('call');
    // An engine can do without the array where it is not spread.
    const isFixed = taken.length > 0 && !taken.some(({ rest }) => rest);
    const args = isFixed ? taken.map((_, index) => `${current}.args[${index}]`) : [`...${current}.args`];
    const begin = this.file.runtime(RUNTIME, method.async ? 'asyncCall' : 'syncCall');
    return declare(taken.map(declareParameter), [
      `const ${current} = ${call(begin, ['this', quote(base.model.name), quote(method.name), array(passed(taken))])};`,
      `return ${this.nest(layers, callSuper(args))};`,
    ]);
  }

  private inPlace(start: string, methods: readonly AdvisedMethod[]): string {
    const [current, next] = [this.file.shared('call'), this.file.shared('next')];
    const steps = methods.map(({ method, layers }) => {
      // As in a subclass, the innermost is written first.
      const members = layers
        .toReversed()
        .map((layer) => `${key(layer.id)}: (${current}, ${next}) => ${this.nest([layer], `${next}(${current})`)}`)
        .reverse();
      return `.${method.async ? 'asyncMethod' : 'method'}(${quote(method.name)}, ${tall('{', members, '}')})`;
    });
    return `return ${start}\n${indent([...steps, '.done()'].join('\n'))};`;
  }

  private nest(layers: readonly Layer[], innermost: string): string {
    const { file } = this;
    const known = new Map<string, string>();
    const constant = (name: string, value: string): string => {
      if (!known.has(name + value)) {
        known.set(name + value, file.local(name));
        this.constants.push(`const ${known.get(name + value)} = ${value};`);
      }
      return known.get(name + value)!;
    };
    return layers.reduceRight(
      (rest, layer) => layer.write({ file, rest, constant, need: this.needOf(layer), call: this.file.shared('call') }),
      innermost,
    );
  }

  private needOf(layer: Layer): string {
    return this.file.shared(layer.getter.name, `need ${keyOfNeed(layer)}`);
  }
}

/** The parts of an adviser that differ between a class and a provider's object. */
interface Written {
  readonly head: string;
  /** The parameter that is advised, and its type, which is also that of the result. */
  readonly subject: string;
  readonly type: string;
  readonly lines: readonly string[];
}
