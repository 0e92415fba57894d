import { ts } from 'ts-morph';
import { reachable } from '../../model/graph.js';
import type { Sources } from '../source/sources.js';
import { nameOf } from '../source/syntax.js';
import { stepsOf, type Imported, type ModuleSteps, type Step } from './steps.js';

/** One step of a module, and the modules that have begun to load and not yet finished. */
export interface Event {
  readonly path: string;
  readonly step: Step;
  readonly open: readonly string[];
}

/** The order in which a project's modules load, worked out from their texts. */
export class LoadOrder {
  private readonly modules = new Map<string, ModuleSteps>();
  private readonly resolved = new Map<string, string | undefined>();
  private readonly reached = new Map<string, ReadonlySet<string>>();
  private readonly hoisting = new Set<string>();

  /** `changes` stand in for the files of those paths. One that is `undefined` is gone. */
  constructor(
    private readonly sources: Sources,
    changes: ReadonlyMap<string, string | undefined> = new Map(),
    before?: LoadOrder,
  ) {
    const options = sources.program.getCompilerOptions();
    const classes = new Set(sources.classes.map(nameOf));
    const read = (file: ts.SourceFile): ModuleSteps => stepsOf(file, options, (name) => classes.has(name));
    for (const file of sources.files) {
      if (!changes.has(file.fileName)) {
        this.modules.set(file.fileName, before?.modules.get(file.fileName) ?? read(file));
      }
      if (file.impliedNodeFormat === ts.ModuleKind.ESNext) this.hoisting.add(file.fileName);
    }
    for (const [path, text] of changes) {
      if (text !== undefined) {
        this.modules.set(path, read(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)));
      }
    }
  }

  /** The project's module that a specifier leads to. */
  resolve(specifier: string, from: string): string | undefined {
    const key = `${from.slice(0, from.lastIndexOf('/'))} ${specifier}`;
    if (!this.resolved.has(key)) {
      const host = { fileExists: (path: string) => this.modules.has(path), readFile: () => undefined };
      const options = {
        ...this.sources.program.getCompilerOptions(),
        moduleResolution: ts.ModuleResolutionKind.Bundler,
      };
      const path = ts.resolveModuleName(specifier, from, options, host).resolvedModule?.resolvedFileName;
      this.resolved.set(
        key,
        specifier.startsWith('#')
          ? ts.resolveModuleName(specifier, from, options, ts.sys).resolvedModule?.resolvedFileName
          : path,
      );
    }
    return this.resolved.get(key);
  }

  importersOf(path: string): string[] {
    return [...this.modules]
      .filter(([from, { mentions }]) => mentions.some((one) => this.resolve(one, from) === path))
      .map(([from]) => from);
  }

  /** The modules that no other names: programs and tests. */
  entries(): string[] {
    const named = new Set(
      [...this.modules].flatMap(([from, { mentions }]) => mentions.map((one) => this.resolve(one, from))),
    );
    return [...this.modules.keys()].filter((path) => !named.has(path));
  }

  /** A module, and all that loading it loads. */
  loadedBy(path: string): ReadonlySet<string> {
    const next = (from: string): string[] =>
      this.stepsIn(from).flatMap((step) => (step.kind === 'load' && this.resolve(step.specifier, from)) || []);
    return this.reached.get(path) ?? this.reached.set(path, reachable([path], next)).get(path)!;
  }

  /** Whether loading a module changes anything outside it. */
  acts(path: string): boolean {
    const acts = (from: string): boolean =>
      this.stepsIn(from).some((step) =>
        step.kind === 'run' ? step.acts : step.isBare && !this.resolve(step.specifier, from),
      );
    return [...this.loadedBy(path)].some(acts);
  }

  /** All that happens when a program starts from one module. */
  run(entry: string): Event[] {
    const events: Event[] = [];
    const begun = new Set<string>();
    const load = (path: string, outer: readonly string[]): void => {
      begun.add(path);
      const open = [...outer, path];
      for (const step of this.stepsIn(path)) {
        events.push({ path, step, open });
        const next = step.kind === 'load' && this.resolve(step.specifier, path);
        if (next && !begun.has(next)) load(next, open);
      }
    };
    load(entry, []);
    return events;
  }

  /** The module that declares an imported name. */
  originOf({ specifier, name }: Imported, from: string, depth = 0): string | undefined {
    const path = specifier ? this.resolve(specifier, from) : from;
    const module = path && this.modules.get(path);
    if (!module || module.declared.has(name) || name === '*' || depth > 10) return path;
    const named = module.passes.find(([own]) => own === name)?.[1];
    if (named) return this.originOf(named, path, depth + 1);
    const candidates = module.passes
      .filter(([own]) => own === '*')
      .map(([, all]) => this.originOf({ ...all, name }, path, depth + 1));
    return candidates.find((one) => one && this.modules.get(one)?.declared.has(name)) ?? path;
  }

  /** The place of each of some modules among them, if every program that loads one of `askers` loads all of them in one order. */
  rank(paths: readonly string[], askers: readonly string[]): number[] | undefined {
    const isProgram = (entry: string): boolean =>
      this.sources.isEditable(this.sources.program.getSourceFile(entry)!) &&
      askers.some((path) => this.loadedBy(entry).has(path));
    const orders = this.entries()
      .filter(isProgram)
      .map((entry) => {
        const ended = this.run(entry).filter(({ path, step }) => step.kind === 'run' && paths.includes(path));
        const sequence = [...new Set(ended.map(({ path }) => path))];
        return paths.map((path) => sequence.indexOf(path));
      });
    if (orders.length === 0) return paths.length === 1 ? [0] : undefined;
    return orders.every((order) => !order.includes(-1) && String(order) === String(orders[0])) ? orders[0] : undefined;
  }

  private stepsIn(path: string): readonly Step[] {
    const steps = this.modules.get(path)?.steps ?? [];
    return this.hoisting.has(path)
      ? steps.toSorted((a, b) => Number(a.kind === 'run') - Number(b.kind === 'run'))
      : steps;
  }
}
