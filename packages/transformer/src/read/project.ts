import { posix } from 'node:path';
import { parse } from 'jsonc-parser';
import type ts from 'typescript';
import type { Place } from '../model/model.js';
import type { StoredIndex } from '../model/stored-index.js';
import type { Checker, Entity, Program, Syntax } from './compiler.js';
import { absoluteIn, directoryOf, isInside, pathFrom } from './paths.js';

/** A dependency that has an index. */
export interface Library {
  /** The real path of the folder that holds the index. */
  readonly root: string;
  readonly index: StoredIndex;
  /** Where a referenced project writes its declarations, which may be outside its root. */
  readonly outDir?: string | undefined;
}

/** The package that a file lies in. */
export interface Package {
  readonly root: string;
  readonly name: string;
  readonly version: string | undefined;
}

/** A program, and where its files belong. All paths are absolute, with forward slashes, as the compiler has them. */
export class Project {
  readonly ts: Syntax;
  /** The folder of `tsconfig.json`. */
  readonly directory: string;
  private sorted: readonly ts.SourceFile[] | undefined;
  private readonly foreign: readonly Library[];
  private readonly relativePaths = new Map<ts.SourceFile, string>();
  private readonly manifests = new Map<string, Readonly<Record<string, unknown>> | undefined>();
  private readonly packages = new Map<string, Package | undefined>();

  constructor(
    readonly program: Program,
    readonly libraries: readonly Library[],
    private readonly isGenerated: (file: ts.SourceFile) => boolean,
  ) {
    const directory = (this.directory = directoryOf(program));
    this.ts = program.ts;
    this.foreign = libraries.filter(({ root }) => root !== directory && !isInside(root, directory));
  }

  get checker(): Checker {
    return this.program.checker;
  }

  /** The project's own source files, less the generated ones, sorted by path. */
  get files(): readonly ts.SourceFile[] {
    return (this.sorted ??= this.program
      .sources()
      .filter((file) => this.owns(file) && !this.isGenerated(file))
      .sort((a, b) => (this.relative(a) < this.relative(b) ? -1 : 1)));
  }

  owns(file: ts.SourceFile): boolean {
    return (
      !file.isDeclarationFile &&
      !file.fileName.endsWith('.json') &&
      !this.program.isExternal(file) &&
      !this.foreign.some(({ root }) => isInside(root, this.absolute(file)))
    );
  }

  absolute(file: ts.SourceFile): string {
    return absoluteIn(this.program.currentDirectory, file.fileName);
  }

  relative(file: ts.SourceFile): string {
    let path = this.relativePaths.get(file);
    if (path === undefined) this.relativePaths.set(file, (path = pathFrom(this.directory, this.absolute(file))));
    return path;
  }

  place(node: ts.Node): Place {
    const file = node.getSourceFile();
    return this.placeIn(file, node.getStart(file), node.end);
  }

  placeIn(file: ts.SourceFile, start: number, end: number): Place {
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    const found = this.owns(file) ? undefined : this.packageOf(file);
    const name =
      found && !isInside(found.root, `${this.directory}/`)
        ? found.name + this.absolute(file).slice(found.root.length)
        : this.relative(file);
    return { file: name, line: line + 1, column: character + 1, length: end - start };
  }

  libraryOf(file: ts.SourceFile): Library | undefined {
    if (this.libraries.length === 0 || this.owns(file)) return undefined;
    const path = this.absolute(file);
    const name = this.packageOf(file)?.name;
    return (
      this.libraries.find(({ outDir }) => outDir && isInside(outDir, path)) ??
      this.libraries.find(({ index }) => index.name === name) ??
      this.libraries.find(({ root }) => isInside(root, path) && !path.includes('/node_modules/', root.length))
    );
  }

  packageOf(file: ts.SourceFile): Package | undefined {
    return this.packageAt(posix.dirname(this.absolute(file)));
  }

  packageAt(folder: string): Package | undefined {
    if (!this.packages.has(folder)) {
      const { name, version } = this.manifestIn(folder) ?? {};
      const parent = posix.dirname(folder);
      if (typeof name === 'string') {
        this.packages.set(folder, { root: folder, name, version: version as string | undefined });
      } else this.packages.set(folder, parent === folder ? undefined : this.packageAt(parent));
    }
    return this.packages.get(folder);
  }

  /** Whether Node takes a file for an ES module. */
  isModule(path: string): boolean {
    const format = /\.([mc])[jt]s$/.exec(path)?.[1];
    if (format) return format === 'm';
    for (let folder = posix.dirname(path); ; folder = posix.dirname(folder)) {
      const manifest = this.manifestIn(folder);
      if (manifest || folder === posix.dirname(folder)) return manifest?.type === 'module';
    }
  }

  private manifestIn(folder: string): Readonly<Record<string, unknown>> | undefined {
    if (!this.manifests.has(folder)) {
      const text = this.program.readFile(`${folder}/package.json`);
      this.manifests.set(folder, text === undefined ? undefined : Object(parse(text.replace(/^\ufeff/, ''))));
    }
    return this.manifests.get(folder);
  }

  resolve(symbol: Entity | undefined): Entity | undefined {
    return symbol && this.checker.resolve(symbol);
  }

  symbolAt(node: ts.Node): Entity | undefined {
    return this.resolve(this.checker.symbolAt(node));
  }

  classOf(node: ts.ClassLikeDeclaration): Entity | undefined {
    return node.name && this.ts.isClassDeclaration(node)
      ? this.symbolAt(node.name)
      : this.resolve(this.checker.classOf(node));
  }

  hasModifier(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
    return (this.ts.getCombinedModifierFlags(node) & flags) !== 0;
  }

  /** Whether a member is `private` or `protected`. */
  isHidden(node: ts.Declaration): boolean {
    return this.hasModifier(node, this.ts.ModifierFlags.NonPublicAccessibilityModifier);
  }

  /** Takes off parentheses and type assertions. */
  unwrap(expression: ts.Expression): ts.Expression {
    const { ts } = this;
    let inner = expression;
    while (
      ts.isParenthesizedExpression(inner) ||
      ts.isAsExpression(inner) ||
      ts.isSatisfiesExpression(inner) ||
      ts.isNonNullExpression(inner) ||
      ts.isTypeAssertionExpression(inner)
    ) {
      inner = inner.expression;
    }
    return inner;
  }

  /** The initialiser of a `const` or a `readonly` static field. */
  initializerOf(symbol: Entity): ts.Expression | undefined {
    const { ts } = this;
    const node = this.checker.valueDeclarationOf(symbol);
    if (!node) return undefined;
    if (ts.isExportAssignment(node)) return node.expression;
    if (ts.isVariableDeclaration(node)) {
      return ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const ? node.initializer : undefined;
    }
    return ts.isPropertyDeclaration(node) && this.hasModifier(node, ts.ModifierFlags.Readonly)
      ? node.initializer
      : undefined;
  }
}
