import { posix } from 'node:path';
import type ts from 'typescript';
import { reachable, stronglyConnected } from '../model/graph.js';
import { bindingsOf, matchesPaths, specifierOf, valuesImportedBy, valuesIn } from './imports.js';
import { withoutExtension } from './paths.js';
import type { Project } from './project.js';

/** Which of the project's own files load each other. */
export class ImportGraph {
  private stems: Map<string, ts.SourceFile> | undefined;
  private readonly written = new Map<ts.SourceFile, ts.SourceFile[]>();
  private cycles: Map<ts.SourceFile, ts.SourceFile[]> | undefined;

  constructor(private readonly project: Project) {}

  /** The own file that a relative specifier names. */
  byPath(from: ts.SourceFile, statement: ts.Statement): ts.SourceFile | undefined {
    const { project } = this;
    const text = specifierOf(project.ts, statement)?.text;
    if (!text?.startsWith('.')) return undefined;
    this.stems ??= new Map(project.files.map((file) => [withoutExtension(project.absolute(file)), file]));
    const stem = withoutExtension(posix.join(posix.dirname(project.absolute(from)), text));
    return this.stems.get(stem) ?? this.stems.get(posix.join(stem, 'index'));
  }

  /** Whether two files might import each other, if no import were dropped for being used as a type only. */
  mayBeCycle(a: ts.SourceFile, b: ts.SourceFile): boolean {
    return this.cycleOf(a) !== undefined && this.cycleOf(a) === this.cycleOf(b);
  }

  /**
   * For each import cycle that fails if it is entered at the wrong file: one at which it loads, and its files. A class
   * cannot extend one whose file has begun to load and is waiting for it.
   */
  safeEntries(): { entry: ts.SourceFile; files: ts.SourceFile[] }[] {
    const suspects = this.project.files.filter((file) => this.cycleOf(file));
    const loads = new Map(
      suspects.map((file) => [file, this.loadedBy(file).filter((next) => this.mayBeCycle(file, next))]),
    );
    const cycles = stronglyConnected(suspects, (file) => loads.get(file)!).filter((part) => part.length > 1);
    return cycles.flatMap((part) => {
      const files = suspects.filter((file) => part.includes(file));
      const needs = new Map(
        files.map((file) => [file, this.neededToLoad(file).filter((other) => part.includes(other))]),
      );
      if ([...needs.values()].every(({ length }) => length === 0)) return [];
      const isSafe = (entry: ts.SourceFile): boolean => {
        const order = loadOrder(entry, (file) => loads.get(file)!);
        return files.every((file) => needs.get(file)!.every((other) => order.get(other)! < order.get(file)!));
      };
      const entry = files.find(isSafe);
      return entry && !files.every(isSafe) ? [{ entry, files }] : [];
    });
  }

  /** The files that lead to any of some others. */
  leadingTo(targets: readonly ts.SourceFile[]): Set<ts.SourceFile> {
    return reachable(targets, (target) => this.project.files.filter((file) => this.importsOf(file).includes(target)));
  }

  private cycleOf(file: ts.SourceFile): ts.SourceFile[] | undefined {
    this.cycles ??= new Map(
      stronglyConnected(this.project.files, (one) => this.importsOf(one))
        .filter((part) => part.length > 1)
        .flatMap((part) => part.map((member) => [member, part] as const)),
    );
    return this.cycles.get(file);
  }

  private targetOf(file: ts.SourceFile, statement: ts.Statement): ts.SourceFile | undefined {
    const { project } = this;
    const specifier = specifierOf(project.ts, statement);
    if (
      !specifier ||
      /^(import|export)\s+type\s+(?!from\b)/.test(file.text.slice(statement.getStart(file), specifier.end))
    ) {
      return undefined;
    }
    if (!specifier.text.startsWith('#') && !matchesPaths(project, specifier.text)) return this.byPath(file, statement);
    const module = project.checker.symbolAt(specifier);
    const target = module && project.checker.declarationsOf(module).find(project.ts.isSourceFile);
    return target && project.files.includes(target) ? target : undefined;
  }

  private importsOf(file: ts.SourceFile): ts.SourceFile[] {
    if (!this.written.has(file)) {
      this.written.set(
        file,
        file.statements.flatMap((one) => this.targetOf(file, one) ?? []),
      );
    }
    return this.written.get(file)!;
  }

  /** The imports that are left in the output, in order. */
  private loadedBy(file: ts.SourceFile): ts.SourceFile[] {
    const { ts, program } = this.project;
    const used = new Set(valuesImportedBy(ts, file));
    const stays = (statement: ts.Statement): boolean => {
      const bindings = bindingsOf(ts, statement);
      return (
        Boolean(program.options.verbatimModuleSyntax) ||
        bindings.length === 0 ||
        bindings.some(({ name }) => used.has(name!.text))
      );
    };
    return file.statements.filter(stays).flatMap((statement) => this.targetOf(file, statement) ?? []);
  }

  /** The files that declare what this one uses while it loads. */
  private neededToLoad(file: ts.SourceFile): ts.SourceFile[] {
    const { project } = this;
    const { ts, checker } = project;
    const imported = new Set(file.statements.flatMap((one) => bindingsOf(ts, one)).map(({ name }) => name!.text));
    const runsLater = (node: ts.Node): boolean =>
      ts.isFunctionLike(node) ||
      ts.isDecorator(node) ||
      (ts.isPropertyDeclaration(node) && !project.hasModifier(node, ts.ModifierFlags.Static));
    return valuesIn(ts, file, runsLater)
      .filter(({ text }) => imported.has(text))
      .flatMap((name) => {
        const symbol = project.symbolAt(name);
        const isNamespace =
          symbol && symbol.flags & ts.SymbolFlags.ValueModule && ts.isPropertyAccessExpression(name.parent);
        const value = isNamespace ? project.symbolAt(name.parent) : symbol;
        const node = value && checker.valueDeclarationOf(value);
        return node && !ts.isFunctionDeclaration(node) && node.getSourceFile() !== file ? [node.getSourceFile()] : [];
      });
  }
}

/** When each file is run, if loading begins at one. */
function loadOrder<File>(entry: File, importsOf: (file: File) => readonly File[]): Map<File, number> {
  const order = new Map<File, number>();
  const begun = new Set([entry]);
  const path = [entry];
  for (let file = path.at(-1); file !== undefined; file = path.at(-1)) {
    const next = importsOf(file).find((one) => !begun.has(one));
    if (next === undefined) order.set(path.pop()!, order.size);
    else {
      begun.add(next);
      path.push(next);
    }
  }
  return order;
}
