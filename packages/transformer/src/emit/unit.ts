import type { Condition, Test } from '../model/condition.js';
import { append } from '../model/groups.js';
import { lowerFirst } from '../model/spelling.js';
import { takesContainer } from '../resolve/connect.js';
import { reachable } from '../model/graph.js';
import { isScoped, type Group, type Node, type Plan } from '../resolve/plan.js';
import { mayBeHandedOn } from '../resolve/schedule.js';
import type { Emitting } from './hooks.js';
import { PART_SIZE, Parts } from './parts.js';
import type { SourceFile } from './source-file.js';
import { bare, filled, member, quote } from './text.js';

/** The names that generated containers use for themselves. */
export const OWN_NAMES: readonly string[] = `AppContainer Components Options Scopes Types components container
  createContainer graph instance keep members options parent scope target args event`.split(/\s+/);

/** TypeScript narrows at every `&&` and `||`, which takes minutes for hundreds. More than these go in an array. */
const MAX_OPERANDS = 8;

const wordsFor = ({ id, component, typeArguments }: Node): string => (typeArguments.length ? id : component.name);

/** What is known about one container's module while it is written. */
export class Unit {
  /** A component may look others up while the container starts, so every one has to be buildable on demand. */
  readonly isOpen: boolean;
  /** The wiring is split into parts. */
  readonly isLarge: boolean;
  readonly handedOn: ReadonlySet<Node>;
  readonly parts: Parts;
  /** The tests that conditions have used so far, by their code. */
  readonly tests = new Map<string, string>();
  /** The constants that hold the subclasses which extensions build in place of some classes. */
  readonly subclasses = new Map<Node, string>();
  private readonly contextual: ReadonlySet<Node>;
  private readonly abbreviated = new Map<Test, Condition>();
  private readonly names = new Map<Node | string, string>();

  constructor(
    readonly plan: Plan,
    readonly file: SourceFile,
    readonly extensions: readonly Emitting[],
    /** The generated file of the parent container. */
    readonly parentFile: string | undefined,
  ) {
    const holders = plan.nodes.filter(takesContainer);
    this.isOpen = holders.length > 0;
    this.isLarge = plan.nodes.length > PART_SIZE;
    this.parts = new Parts(file);
    this.handedOn = mayBeHandedOn(plan.nodes);
    const users = new Map<Node, Node[]>();
    for (const { from, to } of plan.nodes.flatMap(({ edges }) => edges)) {
      if (from.component.scope === 'transient') append(users, to, from);
    }
    const sources = plan.nodes.filter((node) => isScoped(node) || node.component.recipe.kind === 'inherited');
    this.contextual = reachable(
      [...sources, ...holders.filter(({ component }) => component.scope === 'transient')],
      (node) => users.get(node) ?? [],
    );
  }

  group(node: Node): Group {
    return this.plan.groupOf.get(node)!;
  }

  /** The node is a plain constant. Any other is a function that builds it or finds it. */
  isValue(node: Node): boolean {
    const { eager, async, tangled } = this.group(node);
    const { recipe, condition } = node.component;
    return eager && (recipe.kind === 'supplied' || (!async && !tangled && !this.isOpen && condition === true));
  }

  /** The node's function takes the scope that asks. */
  takesScope(node: Node): boolean {
    return this.contextual.has(node);
  }

  /** The variable of a node, or one that is shared under a name. */
  name(of: Node | string, like?: string): string {
    let name = this.names.get(of);
    if (!name) {
      this.names.set(of, (name = this.file.local(like ?? lowerFirst(typeof of === 'string' ? of : wordsFor(of)))));
    }
    return name;
  }

  /** The expression for a node's variable, where it is used. */
  reach(node: Node): string {
    return this.parts.reach(node, this.name(node));
  }

  level(scope: string): string {
    return this.name(`${scope} scope`);
  }

  /** The type of a node's instance. For a provider it is taken from the method, so nothing more needs exporting. */
  typeOf(node: Node): string {
    const { file } = this;
    const { recipe } = node.component;
    const typeOfValue = (id: string, name: string): string =>
      file.canImport(id) ? `(typeof ${file.value(id, true)})[${quote(name)}]` : 'never';
    if (recipe.kind === 'supplied' && (node.component.nullable || !file.canWrite(node.types[0]!))) {
      return typeOfValue(recipe.id, 'suppliedType');
    }
    if (recipe.kind === 'inherited') return `${this.fromParent('Components')}[${quote(recipe.id)}]`;
    if (recipe.kind === 'extension' && !file.canWrite(node.types[0]!)) return 'unknown';
    const isPlain =
      node.types[0]!.kind !== 'anonymous' &&
      !('args' in node.types[0]! && node.types[0].args.length) &&
      !node.component.nullable &&
      file.canWrite(node.types[0]!);
    if (recipe.kind !== 'method' || node.typeArguments.length || isPlain) {
      return file.type(node.types[0]!) + (node.component.nullable ? ' | null | undefined' : '');
    }
    const result =
      recipe.method.standalone === 'constant' ? this.methodType(node) : `ReturnType<${this.methodType(node)}>`;
    return recipe.method.async ? `Awaited<${result}>` : result;
  }

  /** The type of a provider's method. */
  methodType({ component: { recipe } }: Node): string {
    if (recipe.kind !== 'method' || !this.file.canImport(recipe.class.id)) return 'never';
    const holder = this.file.value(recipe.class.id, true);
    if (recipe.method.standalone) return `typeof ${holder}`;
    return member(recipe.method.isStatic ? `(typeof ${holder})` : holder, recipe.method.name, true);
  }

  /** A type that the parent container's module exports. */
  fromParent(name: string): string {
    return this.file.import({ file: this.parentFile!, name }, `Parent${name.replace('App', '')}`, false);
  }

  /** A test that stands for a long condition. Where it is used, the condition is written once, as a constant. */
  abbreviate(condition: Condition): Test {
    const test: Test = { kind: 'test', variable: '' };
    this.abbreviated.set(test, condition);
    return test;
  }

  condition(condition: Condition, writeTest: (test: Test) => { name: string; code: string }): string {
    if (typeof condition === 'boolean') return String(condition);
    if (condition.kind === 'not') return `!${this.condition(condition.of, writeTest)}`;
    if (condition.kind !== 'test') {
      const parts = (condition.twoOf ?? condition.of).map((part) => this.condition(part, writeTest));
      const isAll = condition.kind === 'all';
      if (condition.twoOf) return `(${filled('[', parts, ']')}.filter(Boolean).length > 1)`;
      if (parts.length > MAX_OPERANDS) return `${filled('[', parts, ']')}.${isAll ? 'every' : 'some'}(Boolean)`;
      return `(${parts.join(isAll ? ' && ' : ' || ')})`;
    }
    const long = this.abbreviated.get(condition);
    const { name, code } = long
      ? { name: 'undecided', code: bare(this.condition(long, writeTest)) }
      : writeTest(condition);
    if (!this.tests.has(code)) this.tests.set(code, this.file.local(name));
    return this.tests.get(code)!;
  }
}
