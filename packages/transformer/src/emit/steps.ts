import { any } from '../model/condition.js';
import { isDisposer } from '../model/members.js';
import { inputsIn, type Argument, type Node, type Step } from '../resolve/plan.js';
import type { Body } from './body.js';
import { bare, call, key, member, object, onlyIf, quote } from './text.js';

const isOmitted = ({ input, parameter }: Argument): boolean =>
  (input.kind === 'absent' && input.value === 'undefined' && Boolean(parameter?.optional)) ||
  (Boolean(parameter?.rest) && input.kind === 'collection' && input.items.length === 0);

function writeArguments(body: Body, args: readonly Argument[], wrap = (text: string): string => text): string[] {
  const passed = args.slice(0, args.findLastIndex((argument) => !isOmitted(argument)) + 1);
  return passed.map(({ input, parameter }) => (parameter?.rest ? '...' : '') + wrap(body.input(input)));
}

/** The statements for `dependsOn`. A constant exists already. */
export function writeDependsOn(body: Body, node: Node): string[] {
  return node.dependsOn
    .filter(({ input }) => input.kind !== 'component' || !body.unit.isValue(input.node))
    .map(({ input }) => `void ${body.input(input)};`);
}

/** The expression that makes a node's instance. */
export function writeConstruction(body: Body, node: Node): string {
  const { file } = body;
  const { recipe } = node.component;
  const owner = node.owner && body.input(node.owner.input);
  const needs = node.needs.map(({ input }) => body.input(input));
  const args = writeArguments(body, node.args);
  const typeArguments = (): string => file.typeArguments(node.typeArguments);
  let write = (): string => {
    if (recipe.kind === 'class') {
      return call(`new ${body.unit.subclasses.get(node) ?? file.value(recipe.class.id) + typeArguments()}`, args);
    }
    if (recipe.kind !== 'method') throw new Error(`No extension constructs ${node.label}.`);
    const { name, hidden, async, standalone } = recipe.method;
    const holder = owner ?? file.value(recipe.class.id);
    const callee = (standalone ? holder : member(holder, name, hidden)) + typeArguments();
    return (async ? 'await ' : '') + (standalone === 'constant' ? holder : call(callee, args));
  };
  for (const extension of body.unit.extensions) {
    const text = extension.construct?.(node, { args, needs, plain: write }, body);
    if (text !== undefined) write = (): string => text;
  }
  return write();
}

/** Makes a step run only once on an instance that a provider may hand on. */
function guarded(body: Body, node: Node, instance: string, step: Step, lines: readonly string[]): string[] {
  const { name } = step.member;
  const disposes = isDisposer(step.member);
  if (!body.unit.handedOn.has(node) && !disposes) return [...lines];
  return onlyIf(
    call(body.file.runtime('lifecycle', 'once'), [body.scope(), instance, disposes ? 'Symbol.dispose' : quote(name)]),
    lines,
  );
}

function writeCall(
  body: Body,
  instance: string,
  { member: { name, hidden, async }, args }: Step,
  awaits = true,
): string {
  const keyword = awaits ? 'await ' : 'void ';
  return `${async ? keyword : ''}${call(member(instance, name, hidden), writeArguments(body, args))};`;
}

function writeAssignment(
  body: Body,
  instance: string,
  { member: { name, hidden, readonly, kind }, args: [argument] }: Step,
): string[] {
  const { input } = argument!;
  const options = input.kind === 'choice' ? input.options : [{ when: true, input }];
  // A field that gets nothing keeps its initial value.
  const given = options.filter(
    (option) => kind === 'setter' || option.input.kind !== 'absent' || option.input.value === 'null',
  );
  if (given.length === 0) return [];
  const value =
    given.length > 1 ? body.input({ kind: 'choice', options: given }) : body.input(given[0]!.input, given[0]!.when);
  const assign = (text: string, isPlain = true): string =>
    isPlain && !readonly
      ? `${member(instance, name, hidden)} = ${text};`
      : `${call('Object.assign', [instance, object([`${key(name)}: ${text}`])])};`;
  if (input.kind === 'extension' && input.mayBeAbsent && kind === 'field') {
    return onlyIf(`${value} !== undefined`, [assign(value)]);
  }
  const mayBeUndefined = given.some((option) => option.input.kind === 'nullable' && option.input.value === 'undefined');
  const held = kind === 'field' && mayBeUndefined && body.file.local(`given ${name}`);
  const statements = held
    ? [`const ${held} = ${bare(value)};`, ...onlyIf(`${held} !== undefined`, [assign(held)])]
    : [assign(value, !inputsIn(input).some((part) => part.kind === 'nullable'))];
  return onlyIf(
    given.length === options.length ? 'true' : body.condition(any(given.map(({ when }) => when))),
    statements,
  );
}

/** The statements that fill the members of `instance`. */
export function writeInjection(body: Body, node: Node, instance: string): string[] {
  const awaits = node.component.recipe.kind !== 'injector';
  return node.injected.flatMap((step) =>
    guarded(
      body,
      node,
      instance,
      step,
      step.member.kind === 'method' ? [writeCall(body, instance, step, awaits)] : writeAssignment(body, instance, step),
    ),
  );
}

/** The statements that start `instance` and arrange its end, and the expression for what it has become by then. */
export function writeStart(body: Body, node: Node, instance: string): { lines: string[]; result: string } {
  const { file } = body;
  const [id, name] = [quote(node.id), quote(node.names[0]!)];
  const lines: string[] = [];
  const hold = (value: string): string => {
    if (/^[\w$]+$/.test(value)) return value;
    const held = file.local('held');
    lines.push(`const ${held} = ${value};`);
    return held;
  };
  const process = (step: string): string =>
    call(file.runtime('lifecycle', step), [body.input(node.processors!.input), instance, name]);
  if (node.processors) lines.push(`${process('processBefore')};`);
  lines.push(
    ...node.startHooks.flatMap((step) => guarded(body, node, instance, step, [writeCall(body, instance, step)])),
  );
  const isTracked = node.component.scope !== 'transient';
  // Destroy hooks run in reverse, and with dependencies that were resolved while that was still possible.
  if (isTracked && node.component.disposable) {
    lines.push(`${call(file.runtime('lifecycle', 'disposeOnClose'), [body.scope(), id, instance])};`);
  }
  for (const step of [...node.closeHooks].reverse()) {
    const run = call(member(instance, step.member.name, step.member.hidden), writeArguments(body, step.args, hold));
    lines.push(
      ...guarded(body, node, instance, step, [
        `${call(file.runtime('lifecycle', 'onClose'), [body.scope(), id, `() => ${run}`])};`,
      ]),
    );
  }
  return { lines, result: node.processors ? process('processAfter') : instance };
}

/** All that makes one instance. `keep` wraps the construction of one that must be stored at once. */
export function writeBuild(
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
