import type ts from 'typescript';
import type { Declaration } from '../model/model.js';
import { ExportTable, type Module, type Reach } from './export-table.js';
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

  constructor(private readonly project: Project) {
    this.given = new ExportTable(project);
  }

  declarationOf(symbol: ts.Symbol, id: string): Declaration {
    const { SymbolFlags } = this.project.ts;
    const kinds = [
      [SymbolFlags.Class, 'class'],
      [SymbolFlags.Interface, 'interface'],
      [SymbolFlags.TypeAlias, 'alias'],
      [SymbolFlags.Enum | SymbolFlags.EnumMember, 'enum'],
    ] as const;
    const kind = kinds.find(([flags]) => symbol.flags & flags)?.[1] ?? 'value';
    if (id.startsWith('global#')) return this.global(symbol, id, kind);
    const file = symbol.declarations![0]!.getSourceFile();
    if (!this.project.owns(file)) return { kind, ...(this.given.get(symbol) ?? this.imported().get(symbol)) };
    return { kind, ...this.inOwnFile(symbol, file) };
  }

  private inOwnFile(symbol: ts.Symbol, file: ts.SourceFile): Reach | undefined {
    // One table for all files would find a class through whichever barrel was opened first.
    let table = this.tables.get(file);
    if (!table) {
      this.tables.set(file, (table = new ExportTable(this.project)));
      table.addModule(this.project.checker.getSymbolAtLocation(file), { file: this.project.relative(file) });
    }
    return table.get(symbol);
  }

  private global(symbol: ts.Symbol, id: string, kind: Declaration['kind']): Declaration {
    const { ts, checker } = this.project;
    const [name, ...members] = id.slice('global#'.length).split('.');
    const reference = { name: name!, ...(members.length > 0 && { members }) };
    // The standard library declares a class such as URL as an interface and a variable.
    const constructs =
      symbol.flags & ts.SymbolFlags.Variable && checker.getTypeOfSymbol(symbol).getConstructSignatures().length;
    return constructs ? { kind: 'class', asType: reference, asValue: reference } : { kind, asType: reference };
  }

  private imported(): ExportTable {
    if (!this.foreign) {
      this.foreign = new ExportTable(this.project);
      for (const { statements } of this.project.files) {
        for (const statement of statements) this.addImport(this.foreign, statement);
      }
    }
    return this.foreign;
  }

  /** Notes the ways to a package's declarations that a statement shows. */
  private addImport(table: ExportTable, statement: ts.Statement): void {
    const { ts, checker } = this.project;
    const specifier = specifierOf(ts, statement);
    const symbol = specifier && checker.getSymbolAtLocation(specifier);
    const module = symbol && this.foreignModule(specifier.text, symbol);
    if (!module) return;
    const add = (name: ts.Node, exported: string): void => {
      const alias = checker.getSymbolAtLocation(name);
      table.add(alias, { ...module, name: exported }, alias !== undefined && table.isTypeOnly(alias));
    };
    const addNamed = (bindings: ts.NamedImportBindings | ts.NamedExportBindings): void => {
      if (!('elements' in bindings)) return add(bindings.name, '*');
      for (const { name, propertyName = name } of bindings.elements) add(name, propertyName.text);
    };
    if (ts.isImportEqualsDeclaration(statement)) {
      add(statement.name, symbol.exports?.has(ts.InternalSymbolName.ExportEquals) ? 'default' : '*');
    } else if (ts.isImportDeclaration(statement)) {
      const { name, namedBindings } = statement.importClause ?? {};
      if (name) add(name, 'default');
      if (namedBindings) addNamed(namedBindings);
    } else if (ts.isExportDeclaration(statement)) {
      if (statement.exportClause) addNamed(statement.exportClause);
      else if (!statement.isTypeOnly) table.addModule(symbol, module);
    }
  }

  private foreignModule(specifier: string, symbol: ts.Symbol): Module | undefined {
    const { project } = this;
    const file = symbol.declarations?.find(project.ts.isSourceFile);
    if (file && project.owns(file)) return undefined;
    const byPath =
      file &&
      (specifier.startsWith('.') ||
        (matchesPaths(project, specifier) && !project.program.isSourceFileFromExternalLibrary(file)));
    return byPath ? { file: project.relative(file) } : { package: specifier };
  }
}
