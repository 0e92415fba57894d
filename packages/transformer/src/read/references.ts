import { posix } from 'node:path';
import type ts from 'typescript';
import { uniqueBy } from '../model/groups.js';
import type { Declaration } from '../model/model.js';
import type { Entity } from './compiler.js';
import { ExportTable, type Module, type Reach } from './export-table.js';
import type { ImportGraph } from './import-graph.js';
import { matchesPaths, specifierOf } from './imports.js';
import type { Project } from './project.js';

/**
 * The one place that decides how generated code imports a declaration. The project's own come from the file that
 * declares them. A package's come the way the project imports them, so no path is made up.
 */
export class References {
  private readonly tables = new Map<ts.SourceFile, ExportTable>();
  private foreign: ExportTable | undefined;
  /** Ways that are known from the options. */
  readonly given: ExportTable;

  constructor(
    private readonly project: Project,
    private readonly graph: ImportGraph,
  ) {
    this.given = new ExportTable(project);
  }

  declarationOf(symbol: Entity, id: string): Declaration {
    const { SymbolFlags } = this.project.ts;
    const kinds = [
      [SymbolFlags.Class, 'class'],
      [SymbolFlags.Interface, 'interface'],
      [SymbolFlags.TypeAlias, 'alias'],
      [SymbolFlags.Enum | SymbolFlags.EnumMember, 'enum'],
    ] as const;
    const kind = kinds.find(([flags]) => symbol.flags & flags)?.[1] ?? 'value';
    if (id.startsWith('global#')) return this.global(symbol, id, kind);
    const node = this.project.checker.declarationsOf(symbol)[0]!;
    const file = node.getSourceFile();
    if (!this.project.owns(file)) return { kind, ...(this.given.get(symbol) ?? this.imported().get(symbol)) };
    return { kind, ...(this.exportedAsDeclared(symbol, node) ?? this.inOwnFile(symbol, file)) };
  }

  /** The way to a declaration that says `export` itself, which takes no question to the checker. */
  private exportedAsDeclared(symbol: Entity, node: ts.Declaration): Reach | undefined {
    const { project } = this;
    const { ts } = project;
    const isPlain = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
    if (!isPlain || !ts.isSourceFile(node.parent) || project.checker.declarationsOf(symbol).length > 1) {
      return undefined;
    }
    if ((ts.getCombinedModifierFlags(node) & ts.ModifierFlags.ExportDefault) !== ts.ModifierFlags.Export) {
      return undefined;
    }
    const reference = { file: project.relative(node.parent), name: symbol.name };
    return ts.isClassDeclaration(node) ? { asType: reference, asValue: reference } : { asType: reference };
  }

  private inOwnFile(symbol: Entity, file: ts.SourceFile): Reach | undefined {
    // One table for all files would find a class through whichever barrel was opened first.
    let table = this.tables.get(file);
    if (!table) {
      this.tables.set(file, (table = new ExportTable(this.project)));
      table.addModule(this.project.checker.symbolAt(file), { file: this.project.relative(file) });
    }
    return table.get(symbol);
  }

  private global(symbol: Entity, id: string, kind: Declaration['kind']): Declaration {
    const { ts, checker } = this.project;
    const [name, ...members] = id.slice('global#'.length).split('.');
    const reference = { name: name!, ...(members.length > 0 && { members }) };
    // The standard library declares a class such as URL as an interface and a variable.
    const constructs = symbol.flags & ts.SymbolFlags.Variable && checker.constructorsOf(checker.typeOf(symbol)).length;
    return constructs ? { kind: 'class', asType: reference, asValue: reference } : { kind, asType: reference };
  }

  private imported(): ExportTable {
    if (!this.foreign) {
      this.foreign = new ExportTable(this.project);
      // The same import stands in many files, and one into the project's own sources shows nothing.
      const { project } = this;
      const statements = project.files.flatMap((file) =>
        file.statements.filter(
          (statement) => specifierOf(project.ts, statement) && !this.graph.byPath(file, statement),
        ),
      );
      const keyOf = (statement: ts.Statement): string => {
        const path = project.absolute(statement.getSourceFile());
        return [posix.dirname(path), posix.extname(path), statement.getText()].join('\n');
      };
      for (const statement of uniqueBy(statements, keyOf)) this.addImport(this.foreign, statement);
    }
    return this.foreign;
  }

  /** Notes the ways to a package's declarations that a statement shows. */
  private addImport(table: ExportTable, statement: ts.Statement): void {
    const { ts, checker } = this.project;
    const specifier = specifierOf(ts, statement);
    const symbol = specifier && checker.symbolAt(specifier);
    const module = symbol && this.foreignModule(specifier.text, symbol);
    if (!module) return;
    const add = (name: ts.Node, exported: string): void => {
      const alias = checker.symbolAt(name);
      table.add(alias, { ...module, name: exported }, alias !== undefined && table.isTypeOnly(alias));
    };
    const addNamed = (bindings: ts.NamedImportBindings | ts.NamedExportBindings): void => {
      if (!ts.isNamedImports(bindings) && !ts.isNamedExports(bindings)) return add(bindings.name, '*');
      for (const { name, propertyName = name } of bindings.elements) add(name, propertyName.text);
    };
    if (ts.isImportEqualsDeclaration(statement)) {
      add(statement.name, checker.assignedExportOf(symbol) ? 'default' : '*');
    } else if (ts.isImportDeclaration(statement)) {
      const { name, namedBindings } = statement.importClause ?? {};
      if (name) add(name, 'default');
      if (namedBindings) addNamed(namedBindings);
    } else if (ts.isExportDeclaration(statement)) {
      if (statement.exportClause) addNamed(statement.exportClause);
      else if (!statement.isTypeOnly) table.addModule(symbol, module);
    }
  }

  private foreignModule(specifier: string, symbol: Entity): Module | undefined {
    const { project } = this;
    const file = project.checker.declarationsOf(symbol).find(project.ts.isSourceFile);
    if (file && project.owns(file)) return undefined;
    const byPath =
      file && (specifier.startsWith('.') || (matchesPaths(project, specifier) && !project.program.isExternal(file)));
    return byPath ? { file: project.relative(file) } : { package: specifier };
  }
}
