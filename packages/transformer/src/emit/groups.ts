import { assistedType } from '../model/component.js';
import { withoutNullish } from '../model/type-ref.js';
import { isHard, isScoped, type Group, type Node } from '../resolve/plan.js';
import { Body } from './body.js';
import { writeCells } from './cells.js';
import { writeBuild } from './steps.js';
import { andThen, array, block, call, quote } from './text.js';
import type { Unit } from './unit.js';

/** A chain of components built on demand may be this long before it is built with an explicit stack. */
const MAX_HEIGHT = 64;

/** The statements that declare a group's variables. For a plain constant, that builds it. */
export function writeGroup(unit: Unit, group: Group): string[] {
  const [node] = group.nodes as [Node];
  const declare = (value: string): string[] => [`const ${unit.name(node)} = ${value};`];
  const given = writeGiven(unit, node);
  if (given) return declare(given);

  const inScope = unit.takesScope(node) || (group.async && node.component.scope === 'transient');
  const body = new Body(unit, node, inScope ? 'scope' : 'container');
  if (group.async) body.awaitEager(group.awaits);
  const parameters = assistedParameters(body, node);
  if (group.joint || group.async) return [writeCells(body, group, parameters)];
  if (unit.isValue(node)) return writeValue(body, node);

  const accessor = writeAccessor(body, node, parameters);
  const isDeep = group.height > MAX_HEIGHT && !group.eager && parameters.length === 0;
  return declare(isDeep ? writeDeep(body, node, accessor) : accessor);
}

/** The expression for a component that is not built here: a parent's, or a supplied value. */
function writeGiven(unit: Unit, node: Node): string | undefined {
  const { file } = unit;
  const { recipe, scope, name } = node.component;
  const typed = (callee: string, ...args: string[]): string => call(`${callee}<${unit.typeOf(node)}>`, args);
  if (recipe.kind === 'inherited') {
    return typed(file.runtime('lifecycle', 'inherit'), 'container', 'parent', quote(node.id), quote(recipe.id));
  }
  if (recipe.kind !== 'supplied') return undefined;
  return isScoped(node)
    ? typed(`${unit.level(scope)}.supplied`, quote(node.id), quote(name))
    : typed(
        file.runtime('lifecycle', scope === 'transient' ? 'supplyEachTime' : 'supply'),
        'container',
        quote(node.id),
        quote(name),
      );
}

function writeValue(body: Body, node: Node): string[] {
  const name = body.unit.name(node);
  // To infer the type that a part returns, TypeScript would recurse through every constant below it.
  const type = body.unit.isLarge ? `: ${body.typeOf(node)}` : '';
  const declare = (value: string): string =>
    `const ${name}${type} = container.override(${quote(node.id)}) ?? ${value};`;
  const { lines, result } = writeBuild(body, node);
  if (lines.length === 0) return [declare(result)];
  const create = body.file.local(`create ${name}`);
  return [
    `const ${create} = (): ${body.typeOf(node)} => ${block([...lines, `return ${result};`])};`,
    declare(`${create}()`),
  ];
}

function writeAccessor(body: Body, node: Node, assisted: readonly string[]): string {
  const { unit, file } = body;
  const { scope } = node.component;
  const { lines, result } = writeBuild(body, node);
  const code = lines.length ? block([...lines, `return ${result};`]) : result;
  const build = (first: readonly string[]): string =>
    `(${[...first, ...assisted].join(', ')}): ${body.typeOf(node)} => ${code}`;
  if (isScoped(node)) return call(`${unit.level(scope)}.holds`, [quote(node.id), build(body.scopeParameter())]);
  const [parameter = '_scope'] = body.scopeParameter();
  const first = unit.takesScope(node) ? [`${parameter}: ${file.runtime('kernel', 'Owner', false)}`] : [];
  return call(file.runtime('kernel', scope === 'transient' ? 'transient' : 'lazy'), [
    'container',
    quote(node.id),
    build(first),
  ]);
}

function writeDeep(body: Body, node: Node, accessor: string): string {
  const { unit, file } = body;
  const below = node.edges
    .filter((edge) => isHard(edge) && unit.group(edge.to).height > MAX_HEIGHT)
    .map(({ to, when }) => andThen(body.condition(when), unit.reach(to)));
  const life = isScoped(node) ? 'scoped' : node.component.scope;
  return call(file.runtime('lifecycle', 'deep'), [
    'container',
    quote(node.id),
    quote(life),
    `(): unknown[] => ${array(below)}`,
    accessor,
  ]);
}

/** Declares the parameters that a `Factory` passes. A type that is not plain is taken from the signature. */
function assistedParameters(body: Body, node: Node): string[] {
  const { file, unit } = body;
  const { recipe } = node.component;
  body.assisted = node.assisted.map(({ name }) => file.local(name));
  const signature = (): string =>
    recipe.kind === 'class'
      ? `ConstructorParameters<typeof ${file.value(recipe.class.id)}>`
      : `Parameters<${unit.methodType(node)}>`;
  return node.assisted.map((parameter, index) => {
    const type = assistedType(parameter)!;
    const position = node.args.findIndex((argument) => argument.parameter === parameter);
    const isPlain =
      file.canWrite(type) && !parameter.optional && withoutNullish(parameter.type).type === parameter.type;
    const omissible = node.assisted.slice(index).every(({ optional }) => optional);
    return `${body.assisted[index]}${omissible ? '?' : ''}: ${isPlain ? file.type(type) : `${signature()}[${position}]`}`;
  });
}
