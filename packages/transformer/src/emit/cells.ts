import { isScoped, type Group, type Node } from '../resolve/plan.js';
import type { Body } from './body.js';
import { PART_SIZE } from './parts.js';
import { writeBuild, writeConstruction, writeDependsOn, writeInjection, writeStart } from './steps.js';
import { andThen, array, block, call, onlyIf, quote } from './text.js';

/** Declares a group that is async, or a cycle. `parameters` are its `Assisted` ones. */
export function writeCells(body: Body, group: Group, parameters: readonly string[]): string {
  const { unit, file } = body;
  const [first] = group.nodes as [Node];
  const { scope, assisted } = first.component;
  const names = group.nodes.map((node) => unit.name(node));
  const ids = array(group.nodes.map(({ id }) => quote(id)));
  const types = `[${group.nodes.map((node) => unit.typeOf(node)).join(', ')}]`;
  const cells = group.joint ? writeCycle(body, group, ids, types) : writeTask(body, first);

  if (isScoped(first)) {
    const create = `(scope) => ${group.joint ? cells : array([cells])}`;
    return `const ${array(names)} = ${call(`${unit.level(scope)}.holdsCells<${types}>`, [ids, create])};`;
  }
  if (scope === 'singleton') return `const ${group.joint ? array(names) : names[0]} = ${cells};`;
  const fresh = `(${[`scope: ${file.runtime('kernel', 'Owner', false)}`, ...parameters].join(', ')}) => ${cells}`;
  if (assisted) return `const ${names[0]} = ${fresh};`;
  return `const ${names[0]} = ${call(file.runtime('lifecycle', 'asyncTransient'), ['container', quote(first.id), fresh])};`;
}

function writeTask(body: Body, node: Node): string {
  const { lines, result } = writeBuild(body, node, (text) => call('keep', [text]));
  const statements = [...body.prelude(), ...lines, ...(result === 'instance' ? [] : [`${result};`])];
  const task = `${body.file.runtime('lifecycle', 'task')}<${body.typeOf(node)}>`;
  return call(task, [body.scope(), quote(node.id), `async (keep): Promise<void> => ${block(statements)}`]);
}

/** All members are constructed, then all are injected, then all are started. */
function writeCycle(body: Body, { nodes, async }: Group, ids: string, types: string): string {
  const keep = (text: string): string => `${call('members.keep', [text])};`;
  const construct = (node: Node): string[] => [...writeDependsOn(body, node), keep(writeConstruction(body, node))];
  const onInstance = (node: Node, lines: readonly string[]): string[] =>
    lines.length ? [`const instance = ${body.input({ kind: 'component', node })};`, ...lines] : [];
  const inject = (node: Node): string[] => onInstance(node, writeInjection(body, node, 'instance'));
  const start = (node: Node): string[] => {
    const { lines, result } = writeStart(body, node, 'instance');
    return onInstance(node, result === 'instance' ? lines : [...lines, keep(result)]);
  };
  const turnTo = (node: Node, phase: (node: Node) => string[]): string[] => {
    body.node = node;
    const lines = phase(node);
    if (lines.length === 0) return [];
    return onlyIf(andThen(body.condition(node.component.condition), `members.turnTo(${quote(node.id)})`), lines);
  };

  const turns = [construct, inject, start].flatMap((phase) => nodes.flatMap((node) => turnTo(node, phase)));
  const lines = turns.length > PART_SIZE ? inBatches(body, turns, async) : turns;
  const build = async
    ? `async (members): Promise<void> => ${block([...body.prelude(), ...lines])}`
    : `(members): void => ${block(lines)}`;
  const cycle = `${body.file.runtime('lifecycle', 'cycle')}<${types}>`;
  return call(cycle, [body.scope(), ids, quote(async ? 'async' : 'sync'), build]);
}

/** Runs many statements as several functions, since TypeScript gives up on one that is too long. */
function inBatches({ file }: Body, statements: readonly string[], async: boolean): string[] {
  const lines: string[] = [];
  for (let start = 0; start < statements.length; start += PART_SIZE) {
    const name = file.local('batch');
    const head = async ? 'async (): Promise<void>' : '(): void';
    lines.push(`const ${name} = ${head} => ${block(statements.slice(start, start + PART_SIZE))};`);
    lines.push(`${async ? 'await ' : ''}${name}();`);
  }
  return lines;
}
