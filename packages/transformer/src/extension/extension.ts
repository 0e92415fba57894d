import type { Emitting } from '../emit/hooks.js';
import type { SourceFile } from '../emit/source-file.js';
import type { Component } from '../model/component.js';
import type { Inspection } from '../model/inspection.js';
import type { OptionRules } from '../model/marker-options.js';
import type { MarkerRule } from '../model/markers.js';
import type { Model } from '../model/model.js';
import type { Options } from '../model/options.js';
import type { Problem } from '../model/problem.js';
import type { Binding } from '../resolve/bind.js';
import type { Node, Plan } from '../resolve/plan.js';

/** What an extension knows of the container that is being built. */
export interface Context {
  /** The project and its libraries. */
  readonly model: Model;
  readonly options: Options;
  /** The container's generated file, from the project's folder. */
  readonly output: string;
  /** What tells this container's other files from another's: `''` for the first, else its name and a dot. */
  readonly prefix: string;
  /** The path of a generated module beside the container: `'web'` is `web.generated.ts`. */
  moduleNamed(name: string): string;
  /** Adds a build error or warning. */
  report(problem: Problem): void;
  readonly files: Files;
}

/** What an extension writes files with. */
export interface EmitContext extends Context {
  /** The errors of this build. If there are any, a module should keep its types and throw them. */
  readonly errors: readonly Problem[];
  /** Starts the module that `moduleNamed` gives. */
  createFile(name: string, reserved?: readonly string[]): SourceFile;
  /** Starts a module that only the container imports, through `writer.fromPart`: `container.<feature>.generated.ts`. */
  createPart(feature: string, reserved?: readonly string[]): SourceFile;
}

/** Reads other files of the project. Paths are from its folder. */
export interface Files {
  read(path: string): Uint8Array | undefined;
  list(folder: string): readonly string[];
  /** The project's `package.json`. */
  manifest(): { readonly name?: string; readonly version?: string } | undefined;
  /** Loads a package as the project would. */
  load(specifier: string): unknown;
}

/**
 * A generated file, whose text must hold `HEADER` near its start. Without `text`, one that an earlier build left
 * there is removed.
 */
export interface GeneratedFile {
  readonly path: string;
  readonly text?: string;
}

/**
 * A feature that plugs into the compiler's stages. Every hook is optional, and they run in the order of the stages.
 * Those that are given a plan are given the same object, so `oncePer` shares a result among them.
 */
export interface Extension extends Inspection, Binding, Emitting {
  /** Unique among the extensions of a build. */
  readonly name: string;
  /** Where markers may stand, by id. An `annotation()` needs no entry. */
  readonly markers?: Readonly<Record<string, MarkerRule>>;
  /** More options for the markers of components and providers. */
  readonly componentOptions?: OptionRules;
  /** Adds, changes or removes components before they are wired. */
  transform?(components: readonly Component[], context: Context): readonly Component[];
  /** In a container with `roots`: the nodes that apply to those that are kept, though none depends on them. */
  accompany?(kept: ReadonlySet<Node>, plan: Plan): readonly Node[];
  /** Looks at the finished plan, and reports what is wrong with it. */
  check?(plan: Plan, context: Context): void;
  /**
   * Decides on a problem that has a condition: it stays a build error, perhaps reworded, or is left to be found at
   * start. A problem that no extension decides on is a build error.
   */
  triage?(problem: Problem, context: Context): Problem | 'at-start' | undefined;
  /** Writes files of its own. */
  emit?(plan: Plan, context: EmitContext): readonly GeneratedFile[];
}
