import {
  absenceOf,
  argumentsOf,
  call,
  misfitsIn,
  object,
  partsOf,
  problemAt,
  quote,
  runtimeId,
  shapesIn,
  showType,
  stringLiteral,
  tagged,
  TEXT,
  withConverters,
  withoutNullish,
  writeConstant,
  type Extension,
  type Problem,
  type Writer,
} from '../../extension/index.js';
import { namedFormsOf, PART, writeForm, writeNamedForms } from './forms.js';
import { writeSchema } from './schema.js';
import { runtimeOf, settingsOf, VALUES, type Setting, type ValueFacts } from './settings.js';

const VALUE = runtimeId('Value');

const variableOf = ({ key, node, parameter: { place } }: Setting, writer: Writer): string =>
  writer.shared(key, `${node.id} ${place.file}:${place.line}:${place.column}`);

function writeRead(setting: Setting, writer: Writer): string {
  const { file, plan } = writer;
  const { key, node, type, absent, default: fallback } = setting;
  const { recipe, options, condition } = node.component;
  const holder = 'class' in recipe ? plan.components.find((component) => component.key === recipe.class.id) : undefined;
  const properties = (options.get('properties') ?? holder?.options.get('properties')) as string | undefined;
  const isData =
    fallback !== undefined &&
    tagged(fallback)?.kind === 'object' &&
    partsOf(fallback).every((part) => [undefined, 'object'].includes(tagged(part)?.kind));
  // An injector has no stand-in of its own, but is as unneeded as the component that has one.
  const id =
    recipe.kind === 'injector' && holder ? plan.nodes.find((other) => other.component === holder)!.id : node.id;
  const use = object([
    `for: ${quote(id)}`,
    ...(condition === true ? [] : [`when: ${writer.condition(condition)}`]),
    ...(properties ? [`file: ${call(file.runtime('config', 'ownFile'), [quote(properties)])}`] : []),
    ...(isData ? [`defaults: ${writeConstant(file, fallback)}`] : []),
  ]);
  const read = `${writer.shared('settings')}.read<${file.type(type)}${absent ? ` | ${absent}` : ''}>`;
  const name = namedFormsOf(plan).get(setting);
  const form = name ? writer.fromPart(PART, name) : writeForm(file, setting);
  return `const ${variableOf(setting, writer)} = ${call(read, [quote(key), form, use])};`;
}

function problemsWith({ key, shape, type, parameter: { place } }: Setting): Problem[] {
  const problems = misfitsIn(shape, key, 'invalid-value', place);
  if (!/^[^.\s]+(\.[^.\s]+)*$/.test(key)) {
    problems.push(problemAt('invalid-value', place, `'${key}' is not a key.`, "Write it like 'server.port'."));
  }
  const unfit = shapesIn(shape).find((part) => ['unsupported', 'unknown', 'file'].includes(part.shape.kind));
  if (!unfit) return problems;
  const what = unfit.shape.kind === 'unsupported' ? unfit.shape.text : unfit.shape.kind;
  const where = unfit.path ? `, which ${showType(type)} has at '${unfit.path}'` : '';
  const fix =
    'Use strings, numbers, booleans, bigints, literals, enums, Date, URL, and lists, records and interfaces of those. Or give the type a @Converter.';
  const problem = problemAt('invalid-value', place, `a setting cannot be converted to ${what}${where}.`, fix);
  return [...problems, { ...problem, echo: type.kind === 'unresolved' }];
}

/** `Value<'key', T>`, and the schema of all settings. */
export const values: Extension = {
  name: VALUES,
  componentOptions: { properties: TEXT },

  inspectParameter({ type }, inspector): ValueFacts | undefined {
    if (!argumentsOf(withoutNullish(type).type, VALUE)) return undefined;
    const fallback = inspector.defaultValue();
    return {
      shape: inspector.shape(),
      summary: inspector.summary(),
      ...(fallback !== undefined && { default: fallback }),
    };
  },

  bind({ node, parameter, type: wanted, absent, model }) {
    const [name, written] = argumentsOf(wanted, VALUE) ?? [];
    const key = stringLiteral(name);
    const facts = parameter.facts?.[VALUES] as ValueFacts | undefined;
    if (key === undefined || !written || !facts) return undefined;
    const { type } = withoutNullish(written);
    const data: Setting = {
      ...facts,
      shape: withConverters(facts.shape, model),
      key,
      type,
      node,
      parameter,
      absent: absenceOf(written, absent),
    };
    return { data, description: `the setting '${key}'`, mayBeAbsent: data.absent === 'undefined' };
  },

  check: (plan, { report }) => settingsOf(plan).flatMap(problemsWith).forEach(report),

  writeInput: ({ data }, _, writer) => variableOf(data as Setting, writer),

  wire: (writer) => ({ beforeBuild: settingsOf(writer.plan).map((setting) => writeRead(setting, writer)) }),

  emit(plan, context) {
    const { options, prefix, errors, files } = context;
    const settings = settingsOf(plan);
    const path = (options.settingsSchema ?? 'application.schema.json').replace(/[^\\/]*$/, (name) => prefix + name);
    const schema = {
      path,
      ...(settings.length > 0 && { text: writeSchema(settings, runtimeOf(files).BOOLEANS.keys()) }),
    };
    return [writeNamedForms(plan, context), ...(errors.length ? [] : [schema])];
  },
};
