import type { Need } from '../model/component.js';
import type { Condition, Test } from '../model/condition.js';
import type { Options } from '../model/options.js';
import type { Problem } from '../model/problem.js';
import type { Input, Node, Plan } from '../resolve/plan.js';
import type { SourceFile } from './source-file.js';

/** What an extension writes code inside `createContainer()` with. The container is in scope as `container`. */
export interface Writer {
  readonly plan: Plan;
  /** The container has a parent, whose profiles and settings it shares. */
  readonly isChild: boolean;
  /** Imports, and fresh names. */
  readonly file: SourceFile;

  /** The expression for an input. Call it once for each use: a transient is built each time. */
  input(input: Input): string;
  /** A function that takes `parameters` and runs `write`'s expression, async if what that reaches has to be awaited. */
  callback(parameters: string, write: (writer: Writer) => string): string;
  condition(condition: Condition): string;
  /** The expression for one of a component's `needs`. */
  need(node: Node, need: Need): string;
  /** Imports a value from the module that `createPart` has started for a feature. */
  fromPart(feature: string, name: string): string;
  /** The type of a node's instance. */
  typeOf(node: Node): string;
  /** An identifier like `name` that clashes with no other, and is the same wherever `id` is given. */
  shared(name: string, id?: string, isClass?: boolean): string;
}

/** What an extension adds to `createContainer()`. */
export interface Wiring {
  /** Members of the `Options` interface. One without `?` makes the argument required. */
  readonly options?: readonly string[];
  /** Statements that run first. They cannot use conditions yet. */
  readonly setUp?: readonly string[];
  /** Statements that run before any component is built. */
  readonly beforeBuild?: readonly string[];
  /** Statements that run once every eager component has started. */
  readonly afterStart?: readonly string[];
  /** `afterStart` awaits something, so `createContainer()` returns a promise. */
  readonly async?: boolean;
}

/** The part of an extension that writes code. */
export interface Emitting {
  readonly name: string;
  /** The expression for a parameter that `bind` claimed. `node` is who receives it. */
  writeInput?(input: Extract<Input, { kind: 'extension' }>, node: Node, writer: Writer): string;
  /** The expression for a test in a condition, if it is one of this extension's. */
  writeTest?(test: Test, writer: Writer): { readonly name: string; readonly code: string } | undefined;
  /**
   * The expression for a subclass of `base` to build in place of a component's class. It is worked out once for a
   * container. Each extension is given the subclass of the one before.
   */
  subclass?(node: Node, base: () => string, writer: Writer): string | undefined;
  /**
   * Replaces or wraps the expression that constructs a node. `args` are its parameters' values, `needs` those of
   * `component.needs`, and `plain` writes the expression that would be used otherwise.
   */
  construct?(
    node: Node,
    parts: { readonly args: readonly string[]; readonly needs: readonly string[]; plain(): string },
    writer: Writer,
  ): string | undefined;
  /** What a test that isolates a node needs beside its dependencies, such as a controller's interceptors. */
  companions?(node: Node, plan: Plan): readonly Node[];
  /** `atStart` are the problems that this build leaves to be found at start, each with its condition. */
  wire?(writer: Writer, atStart: readonly Problem[], options: Options): Wiring | undefined;
}
