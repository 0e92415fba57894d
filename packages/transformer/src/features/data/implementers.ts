import {
  block,
  builtNodes,
  call,
  canOverride,
  classNameOf,
  ClassWriter,
  declareParameter,
  identifiers,
  key,
  namesInMethods,
  oncePer,
  quote,
  tall,
  type EmitContext,
  type GeneratedFile,
  type Member,
  type Node,
  type Plan,
  type SourceFile,
  type Writer,
  type WrittenParameter,
} from '../../extension/index.js';
import { MAPPERS, type Mapper, type Query } from './query.js';
import { Rows, RUNTIME } from './rows.js';
import { Template } from './template.js';

const PART = 'data';

/** The mappers of a container, each with the name of the generated function that implements it. */
const implementersOf = oncePer((plan: Plan) => {
  const names = identifiers();
  const nodes = plan.nodes.filter((node) => node.component.data[MAPPERS] && builtNodes(plan).has(node));
  return new Map(
    nodes.map((node) => [
      node,
      { ...(node.component.data[MAPPERS] as Mapper), node, name: names(`implement ${classNameOf(node.component)}`) },
    ]),
  );
});

export function callImplementer(node: Node, base: () => string, writer: Writer): string | undefined {
  const mapper = implementersOf(writer.plan).get(node);
  return mapper && call(writer.fromPart(PART, mapper.name), [base(), writer.need(node, mapper.need)]);
}

/** Writes the module of mappers. Each class is made inside a function, so that loading the module touches no class. */
export function writeImplementers(plan: Plan, { createPart, errors }: EmitContext): GeneratedFile {
  const mappers = errors.length ? [] : [...implementersOf(plan).values()];
  const reserved = mappers.flatMap(({ node, name, queries }) => [
    name,
    classNameOf(node.component),
    ...namesInMethods(
      node,
      queries.map(({ method }) => method.name),
      plan.model,
    ),
  ]);
  const file = createPart(PART, reserved);
  if (mappers.length === 0) return { path: file.path };
  const rows = new Rows(file);
  const bases = mappers.map(
    ({ node }) => new ClassWriter(file, node, plan.model, `${classNameOf(node.component)}Base`),
  );
  const functions = mappers.map(({ name, queries }, index) =>
    writeImplementer(file, rows, name, bases[index]!, queries),
  );
  return { path: file.path, text: file.print([...functions, ...rows.functions]) };
}

function writeImplementer(
  file: SourceFile,
  rows: Rows,
  name: string,
  base: ClassWriter,
  queries: readonly Query[],
): string {
  const [subject, database] = [file.shared('Base'), file.shared('database')];
  const [overrides, others] = [[] as string[], [] as string[]];
  for (const query of queries) {
    const { method } = query;
    const written = canOverride(base.node, { ...method, async: true }, base.project)
      ? base.method(method.name)
      : undefined;
    const parameters = written?.parameters ?? looseParameters(base, method);
    const body = block(writeBody(file, rows, query, parameters, base.model.name));
    if (written) {
      const result = written.result ?? `${file.global('ReturnType')}<${base.typeOf(method.name)}>`;
      overrides.push(`${written.override(parameters.map(declareParameter))}: ${result} ${body}`);
    } else others.push(`${call(`async ${key(method.name)}`, parameters.map(declareParameter))} ${body}`);
  }
  // What is left abstract is the user's to answer for, as it is in their own class.
  const isWhole =
    others.length + base.model.bases.length === 0 && base.model.signatures?.every(([, signature]) => signature);
  const parameters = [
    `${subject}: ${base.class}`,
    `${queries.length ? '' : '_'}${database}: () => ${file.runtime('data', 'Database', false)}`,
  ];
  return `export function ${call(name, parameters)}: ${file.runtime(RUNTIME, 'Concrete', false)}<${base.class}> ${block(
    [
      ...(queries.length
        ? [`const ${file.shared('run')} = ${file.runtime(RUNTIME, 'statementsOf')}(${subject}, ${database});`]
        : []),
      `${isWhole ? '' : 'abstract '}class ${base.name} extends ${subject} ${block(overrides.length ? [overrides.join('\n\n')] : [])}`,
      `return ${call(file.runtime(RUNTIME, 'implemented'), [subject, base.name, ...(others.length ? [tall('{', others, '}')] : [])])};`,
    ],
  )}`;
}

/** The parameters of a method that cannot be written as an override. */
function looseParameters(base: ClassWriter, { name: method, parameters }: Member): WrittenParameter[] {
  return parameters.map(({ name, rest = false }, index) => ({
    name: base.parameterName(name, index),
    type: base.parameterType(method, index) + (rest ? '[]' : ''),
    optional: false,
    rest,
  }));
}

function writeBody(
  file: SourceFile,
  rows: Rows,
  query: Query,
  parameters: readonly WrittenParameter[],
  owner: string,
): string[] {
  const { method, returns, row } = query;
  const statement = new Template(
    file,
    query,
    parameters.map(({ name }) => name),
    `${owner}.${method.name}`,
  );
  const run = `await ${file.shared('run')}(${quote(method.name)})${statement.write()};`;
  const nothing = {
    nothing: 'return;',
    count: 'return 0;',
    many: 'return [];',
    undefined: 'return undefined;',
    null: 'return null;',
  };
  const early = statement.lists.map(
    (list) =>
      `if (!${list}?.length) ${returns === 'one' ? `throw new ${file.global('Error')}(${quote(`${owner}.${method.name} was given no rows.`)});` : nothing[returns]}`,
  );
  if (returns === 'nothing') return [...early, run];
  const result = file.shared('result');
  const readers = { count: 'count', many: 'all', one: 'one', undefined: 'atMostOne', null: 'atMostOne' };
  const read = call(`${result}.${readers[returns]}`, row ? rows.argumentsFor(row) : []);
  return [...early, `const ${result} = ${run}`, `return ${read}${returns === 'null' ? ' ?? null' : ''};`];
}
