import type { Need } from '../model/component.js';
import { all, not, type Condition } from '../model/condition.js';
import { lowerFirst } from '../model/spelling.js';
import { typeKey } from '../model/type-ref.js';
import { keysIn } from '../resolve/collections.js';
import { isScoped, type Input, type Node, type Option, type Plan } from '../resolve/plan.js';
import type { Writer } from './hooks.js';
import { partPath, type SourceFile } from './source-file.js';
import { andThen, block, call, quote } from './text.js';
import type { Unit } from './unit.js';

/** An async option is awaited under a test that rules out all before it. After this many, that test gets a name. */
const LONG_CHOICE = 8;

/** Writes the expressions of one generated function, and collects what it has to await before them. */
export class Body implements Writer {
  readonly plan: Plan;
  readonly file: SourceFile;
  readonly isChild: boolean;

  /** The names of the `Assisted` parameters. */
  assisted: readonly string[] = [];
  private readonly declarations: string[] = [];
  private readonly waits = new Set<string>();
  private usedScope = false;
  /** Inside a callback: the node that is given the callback. */
  private receiver: Node | undefined;

  constructor(
    readonly unit: Unit,
    /** The node that is being built, if any. */
    public node: Node | undefined,
    /** How the container or scope that the function works in is written. */
    private readonly owner: 'container' | 'scope' | (() => string),
    /** The function may run while eager async components are still starting, and nothing has waited for them. */
    private readonly mayBeEarly = false,
  ) {
    this.plan = unit.plan;
    this.file = unit.file;
    this.isChild = unit.parentFile !== undefined;
  }

  scope(): string {
    this.usedScope = true;
    return typeof this.owner === 'string' ? this.owner : this.owner();
  }

  /** The function's `scope` parameter, if anything has used it. */
  scopeParameter(): string[] {
    return this.usedScope ? ['scope'] : [];
  }

  /** The statements that must come before the expressions written so far. */
  prelude(): string[] {
    const waiting = this.waits.size
      ? [`await ${call(this.file.runtime('lifecycle', 'ready'), ['container', this.file.array([...this.waits])])};`]
      : [];
    return [...this.declarations, ...waiting];
  }

  awaitEager(nodes: Iterable<Node>): void {
    for (const node of nodes) {
      this.waits.add(andThen(this.condition(node.component.condition), `${this.unit.reach(node)}.ready()`));
    }
  }

  need(node: Node, need: Need): string {
    return this.input(node.needs[node.component.needs.indexOf(need)]!.input);
  }

  fromPart(feature: string, name: string): string {
    return this.file.import({ file: partPath(this.file.path, feature), name });
  }

  typeOf(node: Node): string {
    return this.unit.typeOf(node);
  }

  shared(name: string, id = name, isClass = false): string {
    return this.unit.name(id, isClass ? name : lowerFirst(name));
  }

  condition(condition: Condition): string {
    return this.unit.condition(condition, (test) =>
      this.unit.extensions.map((extension) => extension.writeTest?.(test, this)).find(Boolean)!,
    );
  }

  callback(parameters: string, write: (writer: Body) => string, async = false): string {
    const inner = new Body(this.unit, undefined, () => this.scope(), async);
    inner.receiver = this.node ?? this.receiver;
    const result = write(inner);
    const prelude = inner.prelude();
    if (prelude.length) return `async (${parameters}) => ${block([...prelude, `return ${result};`])}`;
    return `${async ? 'async ' : ''}(${parameters}) => ${result}`;
  }

  input(input: Input, when: Condition = true, args: readonly string[] = []): string {
    switch (input.kind) {
      case 'component':
        return this.instance(input.node, when, args);
      case 'choice':
        return this.choice(input.options, when, args);
      case 'absent':
        return input.value;
      case 'nullable':
        return `(${this.input(input.of, when, args)} ?? ${input.value})`;
      case 'collection':
        return this.collection(input, when);
      case 'provider':
        return this.callback('', (inner) => inner.input(input.of), input.async);
      case 'factory': {
        const takesArguments = input.args?.length !== 0;
        return this.callback(
          takesArguments ? '...args' : '',
          (inner) => inner.input(input.of, true, takesArguments ? ['...args'] : []),
          input.async,
        );
      }
      case 'assisted':
        return this.assisted[input.index]!;
      case 'container':
        return this.scope();
      case 'extension':
        return this.unit.extensions.find(({ name }) => name === input.extension)!.writeInput!(
          input,
          (this.node ?? this.receiver)!,
          this,
        );
      case 'broken':
        // Only where a check at start, or the lack of a use, keeps it from being reached.
        return `${this.file.runtime('kernel', 'unwired')}()`;
    }
  }

  private choice(options: readonly Option[], when: Condition, args: readonly string[]): string {
    let remaining = when;
    const branches = options.map((option, index) => {
      const value = this.input(option.input, all([remaining, option.when]), args);
      if (index === options.length - 1) return value;
      remaining = all([remaining, not(option.when)]);
      if (index % LONG_CHOICE === LONG_CHOICE - 1) remaining = this.unit.abbreviate(remaining);
      const isArrow = /^(async )?\(.*=>/.test(value);
      return `${this.condition(option.when)} ? ${isArrow ? `(${value})` : value} : `;
    });
    return `(${branches.join('')})`;
  }

  private collection({ form, items, key }: Extract<Input, { kind: 'collection' }>, when: Condition): string {
    const keys = form === 'map' ? keysIn(items).map((one) => (typeof one === 'string' ? quote(one) : one)) : undefined;
    const elements = items.map(({ node, input, when: exists }, index) => {
      const value = this.input(input, all([when, exists]));
      const keyed = (text: string): string => (keys ? `[${keys[index]}, ${text}] as const` : text);
      const some = node.component.nullable
        ? `[${value}].flatMap((instance) => (instance === undefined || instance === null ? [] : [${keyed('instance')}]))`
        : undefined;
      if (exists === true) return some ? `...${some}` : keyed(value);
      return `...(${this.condition(exists)} ? ${some ?? `[${keyed(value)}]`} : [])`;
    });
    const list = this.file.array(elements);
    if (form === 'array') return list;
    if (form === 'set') return call('new Set', [list]);
    return call(this.file.runtime('kernel', !key || typeKey(key) === 'string' ? 'mapOf' : 'keyedMapOf'), [list]);
  }

  private instance(node: Node, when: Condition, args: readonly string[]): string {
    const { unit } = this;
    const name = unit.reach(node);
    if (unit.isValue(node)) return name;
    const group = unit.group(node);
    const scope = unit.takesScope(node) ? [this.scope()] : [];
    const holder = this.node ?? this.receiver;
    const isSameBuild = holder !== undefined && group.joint && unit.group(holder) === group;
    if (this.mayBeEarly && !isSameBuild) this.awaitStartOf(node);
    const isRingMate = this.node !== undefined && group.tangled && unit.group(this.node).knot === group.knot;
    if (!group.async || (group.eager && !isRingMate) || isSameBuild) return call(name, [...scope, ...args]);
    if (node.component.scope === 'transient' || node.component.recipe.kind === 'inherited') {
      return this.fresh(node, when, args);
    }
    this.waits.add(andThen(this.condition(when), `${name}.ready(${isScoped(node) ? scope.join() : ''})`));
    return call(name, scope);
  }

  /** Waits for what the container is starting, where a node is that or needs it. */
  private awaitStartOf(node: Node): void {
    const { async, eager, awaits } = this.unit.group(node);
    if (!async) this.awaitEager(awaits);
    else if (eager) this.awaitEager([node]);
  }

  /** One more instance of an async component. */
  private fresh(node: Node, when: Condition, args: readonly string[]): string {
    const name = this.unit.reach(node);
    const cell = this.file.local(`new ${this.unit.name(node)}`);
    const create = call(node.component.assisted ? name : `${name}.fresh`, [this.scope(), ...args]);
    this.declarations.push(`const ${cell} = ${create};`);
    this.waits.add(andThen(this.condition(when), `${cell}.ready()`));
    return `${cell}()`;
  }
}
