import { argumentsOf, runtimeId, withoutNullish } from '../model/type-ref.js';
import { awaitsBuild, isHard, isScoped, type Group, type Node } from '../resolve/plan.js';
import { Body } from './body.js';
import { writeConstruction, writeDependsOn, writeInjection, writeStart } from './steps.js';
import { andThen, array, block, call, onlyIf, quote } from './text.js';
import type { Unit } from './unit.js';

/** A chain of components built on demand may be this long before it is built with an explicit stack. */
const MAX_HEIGHT = 64;

function bodyFor(unit: Unit, group: Group): Body {
  const [node] = group.nodes as [Node];
  const inScope = unit.takesScope(node) || (group.async && node.component.scope === 'transient');
  const body = new Body(unit, node, inScope ? 'scope' : 'container');
  if (group.async) body.awaitEager(group.awaits);
  return body;
}

/** The statements that declare a group's variables. For a plain constant, that builds it. */
export function writeGroup(unit: Unit, group: Group): string[] {
  const { file } = unit;
  const [node] = group.nodes as [Node];
  const { recipe, scope } = node.component;
  const [name, id] = [unit.name(node), quote(node.id)];
  const declare = (callee: string, ...args: string[]): string[] => [`const ${name} = ${call(callee, args)};`];
  const typed = (callee: string): string => `${callee}<${unit.typeOf(node)}>`;
  if (recipe.kind === 'inherited')
    return declare(typed(file.runtime('lifecycle', 'inherit')), 'container', 'parent', id, quote(recipe.id));
  if (recipe.kind === 'supplied') {
    const key = quote(node.component.name);
    return isScoped(node)
      ? declare(typed(`${unit.level(scope)}.supplied`), id, key)
      : declare(typed(file.runtime('lifecycle', 'supply')), 'container', id, key);
  }
  const body = bodyFor(unit, group);
  const parameters = assistedParameters(body, node);
  if (group.joint || group.async) return writeCells(body, group, parameters);
  const { lines, result } = writeBuild(body, node);
  const code = lines.length ? block([...lines, `return ${result};`]) : result;
  if (unit.isValue(node)) {
    if (lines.length === 0) return [`const ${name} = container.override(${id}) ?? ${result};`];
    const create = file.local(`create ${name}`);
    return [
      `const ${create} = (): ${unit.typeOf(node)} => ${code};`,
      `const ${name} = container.override(${id}) ?? ${create}();`,
    ];
  }
  const scopeParameter = isScoped(node)
    ? body.scopeParameter()
    : unit.takesScope(node)
      ? [`${body.scopeParameter()[0] ?? '_scope'}: ${file.runtime('kernel', 'Owner', false)}`]
      : [];
  const build = `(${[...scopeParameter, ...parameters].join(', ')}): ${unit.typeOf(node)} => ${code}`;
  const accessor = isScoped(node)
    ? call(`${unit.level(scope)}.holds`, [id, build])
    : call(file.runtime('kernel', scope === 'transient' ? 'transient' : 'lazy'), ['container', id, build]);
  if (group.height <= MAX_HEIGHT || group.eager || parameters.length) return [`const ${name} = ${accessor};`];
  const below = node.edges
    .filter((edge) => isHard(edge) && unit.group(edge.to).height > MAX_HEIGHT)
    .map(({ to, when }) => andThen(body.condition(when), unit.name(to)));
  return declare(
    file.runtime('lifecycle', 'deep'),
    'container',
    id,
    quote(isScoped(node) ? 'scoped' : scope),
    `(): unknown[] => ${array(below)}`,
    accessor,
  );
}

function assistedParameters(body: Body, node: Node): string[] {
  const { file, unit } = body;
  const { recipe } = node.component;
  body.assisted = node.assisted.map(({ name }) => file.local(name));
  return node.assisted.map((parameter, index) => {
    const type = argumentsOf(withoutNullish(parameter.type).type, runtimeId('Assisted'))![0]!;
    const position = node.args.findIndex((argument) => argument.parameter === parameter);
    const all = (): string =>
      recipe.kind === 'class'
        ? `ConstructorParameters<typeof ${file.value(recipe.class.id)}>`
        : `Parameters<${unit.methodType(node)}>`;
    const isPlain = file.canWrite(type) && withoutNullish(parameter.type).type === parameter.type;
    const omissible = node.assisted.slice(index).every(({ optional }) => optional);
    return `${body.assisted[index]}${omissible ? '?' : ''}: ${isPlain && !parameter.optional ? file.type(type) : `${all()}[${position}]`}`;
  });
}

/** All that makes one instance. `keep` wraps the construction of one that must be stored at once. */
function writeBuild(
  body: Body,
  node: Node,
  keep = (text: string): string => text,
): { lines: string[]; result: string } {
  const dependsOn = writeDependsOn(body, node);
  const made = keep(writeConstruction(body, node));
  const injection = writeInjection(body, node, 'instance');
  const { lines, result } = writeStart(body, node, 'instance');
  if (injection.length + lines.length === 0) return { lines: dependsOn, result: made };
  return {
    lines: [...dependsOn, `const instance = ${made};`, ...injection, ...lines],
    result: result === 'instance' ? result : keep(result),
  };
}

/** A group that is async, or a cycle. */
function writeCells(body: Body, group: Group, parameters: readonly string[]): string[] {
  const { unit, file } = body;
  const [first] = group.nodes as [Node];
  const { scope } = first.component;
  const names = group.nodes.map((node) => unit.name(node));
  const ids = array(group.nodes.map(({ id }) => quote(id)));
  const types = `[${group.nodes.map((node) => unit.typeOf(node)).join(', ')}]`;
  const owner = body.scope();
  let cells: string;
  if (group.joint) {
    const lines = writeCycle(body, group);
    const build = group.async
      ? `async (members): Promise<void> => ${block([...body.prelude(), ...lines])}`
      : `(members): void => ${block(lines)}`;
    cells = call(`${file.runtime('lifecycle', 'cycle')}<${types}>`, [
      owner,
      ids,
      group.async ? "'async'" : "'sync'",
      build,
    ]);
  } else {
    const { lines, result } = writeBuild(body, first, (text) => call('keep', [text]));
    const statements = [...body.prelude(), ...lines, ...(result === 'instance' ? [] : [`${result};`])];
    cells = call(`${file.runtime('lifecycle', 'task')}<${unit.typeOf(first)}>`, [
      owner,
      quote(first.id),
      `async (keep): Promise<void> => ${block(statements)}`,
    ]);
  }
  if (isScoped(first))
    return [
      `const ${array(names)} = ${call(`${unit.level(scope)}.holdsCells<${types}>`, [ids, `(scope) => ${group.joint ? cells : array([cells])}`])};`,
    ];
  if (scope === 'singleton') return [`const ${group.joint ? array(names) : names[0]} = ${cells};`];
  const fresh = `(${[`scope: ${file.runtime('kernel', 'Owner', false)}`, ...parameters].join(', ')}) => ${cells}`;
  return [
    `const ${names[0]} = ${first.component.assisted ? fresh : call(file.runtime('lifecycle', 'asyncTransient'), ['container', quote(first.id), fresh])};`,
  ];
}

function writeCycle(body: Body, { nodes }: Group): string[] {
  const phase = (write: (node: Node, instance: string) => string[], usesInstance: boolean): string[] =>
    nodes.flatMap((node) => {
      body.node = node;
      const lines = write(node, 'instance');
      const found =
        usesInstance && lines.length ? [`const instance = ${body.input({ kind: 'component', node })};`] : [];
      return lines.length
        ? onlyIf(andThen(body.condition(node.component.condition), `members.turnTo(${quote(node.id)})`), [
            ...found,
            ...lines,
          ])
        : [];
    });
  const keep = (text: string): string => `${call('members.keep', [text])};`;
  return [
    ...phase((node) => [...writeDependsOn(body, node), keep(writeConstruction(body, node))], false),
    ...phase((node, instance) => writeInjection(body, node, instance), true),
    ...phase((node, instance) => {
      const { lines, result } = writeStart(body, node, instance);
      return result === instance ? lines : [...lines, keep(result)];
    }, true),
  ];
}

/** The statement that tells `inject` how to fill objects that were made elsewhere. */
export function writeInjectors(unit: Unit): string[] {
  const entries = unit.plan.nodes.flatMap((node) => {
    const { recipe, condition } = node.component;
    const awaits = node.edges.some((edge) => isHard(edge) && awaitsBuild(unit.plan, edge.to));
    if (recipe.kind !== 'injector' || awaits) return [];
    const body = new Body(unit, node, 'scope');
    const lines = writeInjection(body, node, 'target');
    if (lines.length === 0) return [];
    const type = unit.file.value(recipe.class.id);
    return [
      andThen(
        body.condition(condition),
        array([type, `(${[`target: ${type}`, ...body.scopeParameter()].join(', ')}): void => ${block(lines)}`]),
      ),
    ];
  });
  return entries.length
    ? [`${call(unit.file.runtime('lifecycle', 'injectors'), ['container', unit.file.array(entries)])};`]
    : [];
}
