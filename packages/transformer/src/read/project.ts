import { posix } from 'node:path';
import type ts from 'typescript';
import type { Place } from '../model/model.js';
import type { StoredIndex } from '../model/stored-index.js';
import { absoluteIn, isInside, pathFrom } from './paths.js';

export type TypeScript = typeof ts;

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
}

/** A program, and where its files belong. All paths are absolute, with forward slashes, as the compiler has them. */
export class Project {
  readonly checker: ts.TypeChecker;
  private sorted: readonly ts.SourceFile[] | undefined;
  private readonly foreign: readonly Library[];
  private readonly relativePaths = new Map<ts.SourceFile, string>();
  private readonly packages = new Map<string, Package | undefined>();

  constructor(
    readonly ts: TypeScript,
    readonly program: ts.Program,
    readonly host: ts.ModuleResolutionHost,
    readonly directory: string,
    readonly libraries: readonly Library[],
    private readonly isGenerated: (file: ts.SourceFile) => boolean,
  ) {
    this.checker = program.getTypeChecker();
    this.foreign = libraries.filter(({ root }) => root !== directory && !isInside(root, directory));
  }

  /** The project's own source files, less the generated ones, sorted by path. */
  get files(): readonly ts.SourceFile[] {
    return (this.sorted ??= this.program
      .getSourceFiles()
      .filter((file) => this.owns(file) && !this.isGenerated(file))
      .sort((a, b) => (this.relative(a) < this.relative(b) ? -1 : 1)));
  }

  owns(file: ts.SourceFile): boolean {
    return (
      !file.isDeclarationFile &&
      !file.fileName.endsWith('.json') &&
      !this.program.isSourceFileFromExternalLibrary(file) &&
      !this.foreign.some(({ root }) => isInside(root, this.absolute(file)))
    );
  }

  absolute(file: ts.SourceFile): string {
    return absoluteIn(this.program, file.fileName);
  }

  relative(file: ts.SourceFile): string {
    let path = this.relativePaths.get(file);
    if (path === undefined) this.relativePaths.set(file, (path = pathFrom(this.directory, this.absolute(file))));
    return path;
  }

  place(node: ts.Node): Place {
    const file = node.getSourceFile();
    const start = node.getStart(file);
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    const found = this.owns(file) ? undefined : this.packageOf(file);
    const name =
      found && !isInside(found.root, `${this.directory}/`)
        ? found.name + this.absolute(file).slice(found.root.length)
        : this.relative(file);
    return { file: name, line: line + 1, column: character + 1, length: node.end - start };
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

  private packageAt(folder: string): Package | undefined {
    if (!this.packages.has(folder)) {
      const name = this.packageName(`${folder}/package.json`);
      const parent = posix.dirname(folder);
      if (name) this.packages.set(folder, { root: folder, name });
      else this.packages.set(folder, parent === folder ? undefined : this.packageAt(parent));
    }
    return this.packages.get(folder);
  }

  private packageName(manifest: string): string | undefined {
    if (!this.host.fileExists(manifest)) return undefined;
    const { name } = (this.ts.parseConfigFileTextToJson(manifest, this.host.readFile(manifest) ?? '').config ?? {}) as {
      name?: unknown;
    };
    return typeof name === 'string' ? name : undefined;
  }

  /** Follows imports and re-exports to the declaration. An unknown name gives nothing. */
  resolve(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    if (!symbol) return undefined;
    const target = symbol.flags & this.ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    return target.declarations?.length ? this.checker.getExportSymbolOfSymbol(target) : undefined;
  }

  symbolAt(node: ts.Node): ts.Symbol | undefined {
    return this.resolve(this.checker.getSymbolAtLocation(node));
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
  initializerOf(symbol: ts.Symbol): ts.Expression | undefined {
    const { ts } = this;
    const node = symbol.valueDeclaration;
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
