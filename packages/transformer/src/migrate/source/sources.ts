import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { Project, ts } from 'ts-morph';
import type { Config } from '../../build/compilers/compiler.js';
import { readText } from '../../build/disk.js';
import { scannedBy } from '../../build/layout.js';
import { isGenerated } from '../../build/output.js';
import { append } from '../../model/groups.js';
import type { Options } from '../../model/options.js';
import { findAll, hasModifier, isAssignment, memberOf, unwrap } from './syntax.js';

const isTest = (file: string): boolean => !scannedBy({})(file) || /(^|\/)(tests?|specs?|e2e)\//.test(file);

/** Tests and scripts ask the old container too, and are often left out of `tsconfig.json`. */
function othersIn(folder: string, outputs: readonly unknown[]): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (!entry.isDirectory()) return /(?<!\.d)\.[mc]?tsx?$|\.(test|spec)\.[mc]?jsx?$/.test(path) ? [path] : [];
    const isForeign =
      /^(\..*|node_modules|dist|build|coverage)$/.test(entry.name) ||
      outputs.includes(path) ||
      existsSync(`${path}/package.json`);
    return isForeign ? [] : othersIn(path, outputs);
  });
}

/** A project's files as they are before the migration, and what their names mean. */
export class Sources {
  readonly directory: string;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** Without declaration files and generated ones. */
  readonly files: readonly ts.SourceFile[];
  readonly classes: readonly ts.ClassDeclaration[];
  private readonly editable = new Set<string>();
  private references: Map<ts.Node | undefined, ts.Node[]> | undefined;

  constructor(config: Config, options: Options) {
    this.directory = posix.dirname(config.path);
    const project = new Project({
      tsConfigFilePath: config.path,
      skipAddingFilesFromTsConfig: true,
      compilerOptions: { allowJs: true },
    });
    const paths = new Set([...config.fileNames, ...othersIn(this.directory, [config.options.outDir])]);
    for (const path of paths) {
      if (!path.endsWith('.json')) project.createSourceFile(path, readText(path), { overwrite: true });
    }
    this.program = project.getProgram().compilerObject;
    this.checker = this.program.getTypeChecker();
    this.files = this.program
      .getSourceFiles()
      .filter(
        (file) => !file.isDeclarationFile && !/\/node_modules\/|\.json$/.test(file.fileName) && !isGenerated(file.text),
      );
    this.classes = this.files.flatMap((file) => findAll(file, ts.isClassDeclaration));
    const isScanned = scannedBy(options);
    for (const path of config.fileNames) {
      const file = this.relative(path);
      if (/\.[mc]?tsx?$/.test(path) && isScanned(file) && !isTest(file)) this.editable.add(path);
    }
  }

  relative(path: string): string {
    return posix.relative(this.directory, path);
  }

  /** Tests, and whatever else Prewire does not scan, are read and never changed. */
  isEditable(node: ts.Node): boolean {
    const file = node.getSourceFile();
    return !file.isDeclarationFile && this.editable.has(file.fileName);
  }

  /** The symbol of a name as it is here, which may be an import. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const { parent } = node;
    return ts.isShorthandPropertyAssignment(parent)
      ? this.checker.getShorthandAssignmentValueSymbol(parent)
      : this.checker.getSymbolAtLocation(node);
  }

  /** Where a name is declared, through any imports. A token often shares its name with an interface. */
  declarationOf(node: ts.Node, as: 'value' | 'type' = 'value'): ts.Declaration | undefined {
    const own = this.symbolOf(unwrap(node));
    const symbol = own && own.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(own) : own;
    const isType = (one: ts.Node): boolean =>
      ts.isClassDeclaration(one) || ts.isInterfaceDeclaration(one) || ts.isTypeAliasDeclaration(one);
    return (as === 'type' ? symbol?.declarations?.find(isType) : symbol?.valueDeclaration) ?? symbol?.declarations?.[0];
  }

  /** The uses of a declaration, apart from imports and exports. A use of a member is the whole access. */
  referencesTo(declaration: ts.Node): readonly ts.Node[] {
    if (!this.references) {
      this.references = new Map();
      const isPassage = (node: ts.Node): boolean =>
        ts.isImportDeclaration(node) ||
        ts.isExportDeclaration(node) ||
        (ts.isExportAssignment(node) && ts.isIdentifier(node.expression));
      for (const name of this.files.flatMap((file) => findAll(file, ts.isIdentifier, isPassage))) {
        const [found, { parent }] = [this.declarationOf(name), name];
        if (found !== parent) {
          append(this.references, found, ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name);
        }
      }
    }
    return this.references.get(declaration) ?? [];
  }

  /** What is assigned to a variable or field after its declaration. `undefined` stands for `++` and the like. */
  assignmentsTo(declaration: ts.Node): (ts.Expression | undefined)[] {
    return this.referencesTo(declaration).flatMap((use) => {
      const { parent } = use;
      if (isAssignment(parent) && parent.left === use) return [parent.right];
      const isStep =
        (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) && /\+\+|--/.test(parent.getText());
      return isStep ? [undefined] : [];
    });
  }

  /** What a name stands for, through constants and members of constant objects: an expression or a declaration. */
  valueOf(expression: ts.Node, depth = 0): ts.Node {
    const node = unwrap(expression);
    if (depth > 20 || !(ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))) return node;
    const declaration = this.declarationOf(node);
    if (declaration && this.assignmentsTo(declaration).length > 0) return node;
    const member =
      ts.isPropertyAccessExpression(node) && memberOf(frozen(this.valueOf(node.expression, depth + 1)), node.name.text);
    const next = member || (declaration && initializerOf(declaration));
    return next ? this.valueOf(next, depth + 1) : (declaration ?? node);
  }
}

function frozen(node: ts.Node): ts.Node {
  return ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze' && node.arguments[0]
    ? node.arguments[0]
    : node;
}

function initializerOf(declaration: ts.Node): ts.Node | undefined {
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  const isFixed =
    ts.isVariableDeclaration(declaration) ||
    (ts.isPropertyDeclaration(declaration) && hasModifier(declaration, ts.ModifierFlags.Static));
  return isFixed ? declaration.initializer : undefined;
}
