import type ts from 'typescript';
import type { Declaration, Reference } from '../model/model.js';
import type { Project } from './project.js';

type Module = Pick<Reference, 'file' | 'package'>;
type Reach = Pick<Declaration, 'asType' | 'asValue'>;

/** A set of modules, and the way to each symbol that they export. */
export class ExportTable {
  private readonly reaches = new Map<ts.Symbol, Reach>();
  private readonly opened = new Set<ts.Symbol>();

  constructor(private readonly project: Project) {}

  get(symbol: ts.Symbol): Reach | undefined {
    return this.reaches.get(symbol);
  }

  /** Notes one way to a symbol. The first way found stays. */
  add(alias: ts.Symbol | undefined, reference: Reference, typeOnly: boolean): void {
    const { ts, checker } = this.project;
    const symbol = this.project.resolve(alias);
    if (!symbol) return;
    const known = this.reaches.get(symbol);
    const isValue = !typeOnly && symbol.flags & ts.SymbolFlags.Value && !(symbol.flags & ts.SymbolFlags.ConstEnum);
    if (known && (known.asValue || !isValue)) return;
    this.reaches.set(symbol, isValue ? { asType: reference, asValue: reference } : { asType: reference });
    if (!(symbol.flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Enum))) return;
    for (const member of checker.getExportsOfModule(symbol)) {
      if (member.flags & (ts.SymbolFlags.Prototype | ts.SymbolFlags.ClassMember)) continue;
      this.add(
        member,
        { ...reference, members: [...(reference.members ?? []), member.name] },
        typeOnly || this.isTypeOnly(member),
      );
    }
  }

  addModule(symbol: ts.Symbol | undefined, module: Module): void {
    if (!symbol || this.opened.has(symbol)) return;
    this.opened.add(symbol);
    const { ts, checker } = this.project;
    const assigned = symbol.exports?.get(ts.InternalSymbolName.ExportEquals);
    // A declaration's own name is preferred to another, and any direct export to a member of a namespace.
    const preference = (exported: ts.Symbol): number => {
      const target = this.project.resolve(exported);
      return target && target.flags & ts.SymbolFlags.Module ? 2 : target?.name === exported.name ? 0 : 1;
    };
    if (assigned) this.add(assigned, { ...module, name: 'default' }, false);
    for (const exported of checker.getExportsOfModule(symbol).sort((a, b) => preference(a) - preference(b))) {
      this.add(exported, { ...module, name: exported.name }, this.isTypeOnly(exported));
    }
  }

  isTypeOnly(symbol: ts.Symbol): boolean {
    const { ts, checker } = this.project;
    const seen = new Set<ts.Symbol>();
    for (let step: ts.Symbol | undefined = symbol; step && step.flags & ts.SymbolFlags.Alias && !seen.has(step);) {
      if (step.declarations?.some((node) => ts.isTypeOnlyImportOrExportDeclaration(node))) return true;
      seen.add(step);
      step = checker.getImmediateAliasedSymbol(step);
    }
    return false;
  }
}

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
    if (this.foreign) return this.foreign;
    const { ts, checker } = this.project;
    const table = (this.foreign = new ExportTable(this.project));
    for (const statement of this.project.files.flatMap((file) => [...file.statements])) {
      const specifier = specifierOf(ts, statement);
      const symbol = specifier && checker.getSymbolAtLocation(specifier);
      const module = symbol && this.foreignModule(specifier.text, symbol);
      if (!module) continue;
      const add = (name: ts.Node, exported: string): void => {
        const alias = checker.getSymbolAtLocation(name);
        table.add(alias, { ...module, name: exported }, alias !== undefined && table.isTypeOnly(alias));
      };
      if (ts.isImportEqualsDeclaration(statement)) {
        add(statement.name, symbol.exports?.has(ts.InternalSymbolName.ExportEquals) ? 'default' : '*');
        continue;
      }
      const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
      const bindings = ts.isExportDeclaration(statement) ? statement.exportClause : clause?.namedBindings;
      if (clause?.name) add(clause.name, 'default');
      if (bindings && 'elements' in bindings)
        bindings.elements.forEach((one) => add(one.name, (one.propertyName ?? one.name).text));
      else if (bindings) add(bindings.name, '*');
      else if (ts.isExportDeclaration(statement) && !statement.isTypeOnly) table.addModule(symbol, module);
    }
    return table;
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

export function specifierOf(ts: Project['ts'], statement: ts.Statement): ts.StringLiteral | undefined {
  const specifier =
    ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)
      ? statement.moduleSpecifier
      : ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference)
        ? statement.moduleReference.expression
        : undefined;
  return specifier && ts.isStringLiteral(specifier) ? specifier : undefined;
}

/** Whether a specifier is one of the aliases in the compiler option `paths`. */
export function matchesPaths({ program }: Project, specifier: string): boolean {
  return Object.keys(program.getCompilerOptions().paths ?? {}).some((pattern) => {
    const [prefix, suffix] = pattern.split('*');
    return suffix === undefined
      ? specifier === prefix
      : prefix !== '' && specifier.startsWith(prefix!) && specifier.endsWith(suffix);
  });
}
