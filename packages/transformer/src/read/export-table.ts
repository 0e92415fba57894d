import type ts from 'typescript';
import type { Declaration, Reference } from '../model/model.js';
import type { Project } from './project.js';

export type Module = Pick<Reference, 'file' | 'package'>;
export type Reach = Pick<Declaration, 'asType' | 'asValue'>;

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
      if (target && target.flags & ts.SymbolFlags.Module) return 2;
      return target?.name === exported.name ? 0 : 1;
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
