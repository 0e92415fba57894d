import type { Declaration, Reference } from '../model/model.js';
import type { Entity } from './compiler.js';
import type { Project } from './project.js';

export type Module = Pick<Reference, 'file' | 'package'>;
export type Reach = Pick<Declaration, 'asType' | 'asValue'>;

/** A set of modules, and the way to each symbol that they export. */
export class ExportTable {
  private readonly reaches = new Map<Entity, Reach>();
  private readonly opened = new Set<Entity>();

  constructor(private readonly project: Project) {}

  get(symbol: Entity): Reach | undefined {
    return this.reaches.get(symbol);
  }

  /** Notes one way to a symbol. The first way found stays. */
  add(alias: Entity | undefined, reference: Reference, typeOnly: boolean): void {
    const { ts, checker } = this.project;
    const symbol = this.project.resolve(alias);
    if (!symbol) return;
    const known = this.reaches.get(symbol);
    const isValue = !typeOnly && symbol.flags & ts.SymbolFlags.Value && !(symbol.flags & ts.SymbolFlags.ConstEnum);
    if (known && (known.asValue || !isValue)) return;
    this.reaches.set(symbol, isValue ? { asType: reference, asValue: reference } : { asType: reference });
    if (!(symbol.flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Enum))) return;
    for (const member of checker.exportsOf(symbol)) {
      if (member.flags & (ts.SymbolFlags.Prototype | ts.SymbolFlags.ClassMember)) continue;
      this.add(
        member,
        { ...reference, members: [...(reference.members ?? []), member.name] },
        typeOnly || this.isTypeOnly(member),
      );
    }
  }

  addModule(symbol: Entity | undefined, module: Module): void {
    if (!symbol || this.opened.has(symbol)) return;
    this.opened.add(symbol);
    const { ts, checker } = this.project;
    const assigned = checker.assignedExportOf(symbol);
    // A declaration's own name is preferred to another, and any direct export to a member of a namespace.
    const preference = (exported: Entity): number => {
      const target = this.project.resolve(exported);
      if (target && target.flags & ts.SymbolFlags.Module) return 2;
      return target?.name === exported.name ? 0 : 1;
    };
    if (assigned) this.add(assigned, { ...module, name: 'default' }, false);
    for (const exported of [...checker.exportsOf(symbol)].sort((a, b) => preference(a) - preference(b))) {
      this.add(exported, { ...module, name: exported.name }, this.isTypeOnly(exported));
    }
  }

  isTypeOnly(symbol: Entity): boolean {
    const { ts, checker } = this.project;
    const seen = new Set<Entity>();
    for (let step: Entity | undefined = symbol; step && step.flags & ts.SymbolFlags.Alias && !seen.has(step);) {
      if (checker.declarationsOf(step).some((node) => ts.isTypeOnlyImportOrExportDeclaration(node))) return true;
      seen.add(step);
      step = checker.nextAlias(step);
    }
    return false;
  }
}
