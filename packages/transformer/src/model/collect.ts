import { fieldsFrom, scopeFrom, type MarkerOptions } from './component-options.js';
import { component, type Component } from './component.js';
import { entriesOf, isList, referenceId } from './constant.js';
import { COMMON_OPTIONS, FLAG, readOptions, TEXT, type OptionRules } from './marker-options.js';
import type { MarkerRule } from './markers.js';
import { classesById, isDisposer, lifeOf, memberLevels } from './members.js';
import type { ClassModel, Constant, MarkerUse, Member, Model, Place, SuppliedModel } from './model.js';
import { problemAt, type Problem } from './problem.js';
import { providerOf, type ProviderContext } from './provider.js';
import { lowerFirst } from './spelling.js';
import { idOfType, nameOfId, shortNameOfId } from './type-ref.js';

export interface CollectRules {
  readonly markers: Readonly<Record<string, MarkerRule>>;
  /** Options that extensions add to components and providers. */
  readonly options: OptionRules;
  readonly scopes: readonly string[];
  /** Whether a file belongs to the container. */
  includes(file: string): boolean;
}

/** Turns the markers of a model into the components of one container. */
export function collectComponents(model: Model, rules: CollectRules): { components: Component[]; problems: Problem[] } {
  const collector = new Collector(model, rules);
  const classes = model.classes.filter(({ unscanned, place }) => !unscanned && rules.includes(place.file));
  for (const found of classes) collector.addClass(found);
  for (const value of model.supplied) if (rules.includes(value.place.file)) collector.addSupplied(value);
  collector.addImports();
  collector.addInjectors(classes);
  return { components: [...collector.components.values()], problems: collector.problems };
}

class Collector {
  readonly components = new Map<string, Component>();
  readonly problems: Problem[] = [];
  private readonly context: ProviderContext;
  private readonly stereotypes = new Map<string, Constant>();

  constructor(
    private readonly model: Model,
    private readonly rules: CollectRules,
  ) {
    this.context = {
      model,
      classes: classesById(model),
      options: { ...COMMON_OPTIONS, ...rules.options },
      scopes: rules.scopes,
      report: (problem) => void this.problems.push(problem),
    };
    for (const { id, options } of model.annotations) {
      const stereotype = entriesOf(options).get('component');
      if (stereotype) this.stereotypes.set(id, stereotype);
    }
  }

  addClass(found: ClassModel): void {
    const marks = found.markers.filter(
      ({ id }) => this.stereotypes.has(id) || this.rules.markers[id]?.componentOptionsAt !== undefined,
    );
    if (marks.length) this.addComponent(found, this.classOptions(marks));
    for (const member of found.members) if (member.isStatic) this.addProvider(found, member);
  }

  addSupplied({ id, place, types, nullable = false, options }: SuppliedModel): void {
    const { scopes, report } = this.context;
    const name = shortNameOfId(id);
    const given = readOptions(options, { scope: TEXT }, place, report);
    const scope = scopeFrom(given, ['singleton', 'transient'], { place, scopes, report });
    const recipe = { kind: 'supplied', id } as const;
    this.add(component({ key: id, label: name, name, explicitName: true, place, recipe, types, nullable, scope }));
  }

  addImports(): void {
    // The map grows while it is walked, so the imports of what is imported are followed too.
    for (const importer of this.components.values()) {
      const imports = importer.options.get('imports');
      for (const value of isList(imports) ? imports : []) this.addImport(referenceId(value)!, importer);
    }
  }

  /** Any class with `@Inject` members may be handed to `container.inject`. */
  addInjectors(classes: readonly ClassModel[]): void {
    const bases = new Set(this.model.classes.flatMap((found) => found.bases.map(idOfType)));
    for (const found of classes) {
      const { id, name: label, place, types } = found;
      if (found.abstract || found.typeParameters.length || found.members.length + found.bases.length === 0) continue;
      const { injected } = lifeOf(memberLevels(types[0]!, this.context.classes), false);
      const quiet = this.components.has(id) || bases.has(id);
      if (injected.length === 0 || (quiet && !this.model.declarations[id]?.asValue)) continue;
      const recipe = { kind: 'injector', class: found, quiet } as const;
      const [key, name] = [`${id}.inject`, `inject${label}`];
      this.add(component({ key, label, name, place, recipe, types, scope: 'transient', injected }));
    }
  }

  private addImport(id: string, importer: Component): void {
    const found = this.context.classes.get(id);
    if (!found?.constructors) {
      const message = `${nameOfId(id)} cannot be imported, because it is not a class.`;
      return this.invalid(importer.place, message, 'Return it from a @Provides method.');
    }
    // One that is a component in its own right does not depend on who imports it.
    if (this.components.get(id)?.importedBy.length === 0) return;
    if (!this.components.has(id)) this.addClass(found);
    if (!this.components.has(id)) this.addComponent(found, new Map());
    const imported = this.components.get(id)!;
    this.add({ ...imported, importedBy: [...imported.importedBy, importer.key] });
  }

  /** The options of a class's stereotypes, and over them those that are written on the class. */
  private classOptions(marks: readonly MarkerUse[]): MarkerOptions {
    const read = (value: Constant | undefined, place: Place): [string, Constant][] => {
      if (value === undefined) return [];
      const more = marks.map(({ id }) => this.rules.markers[id]?.options);
      const rules = Object.assign({ ...this.context.options, autowire: FLAG }, ...more) as OptionRules;
      return [...readOptions(value, rules, place, this.context.report)];
    };
    const defaults = marks.flatMap(({ id, place }) => {
      const stereotype = this.stereotypes.get(id);
      return stereotype === true ? [] : read(stereotype, place);
    });
    const own = marks.flatMap(({ id, args, place }) =>
      read(args[this.rules.markers[id]?.componentOptionsAt ?? -1], place),
    );
    return new Map([...defaults, ...own]);
  }

  private addComponent(found: ClassModel, options: MarkerOptions): void {
    const { classes, scopes, report } = this.context;
    const { id: key, name: label, place, types, typeParameters, markers, constructors = [] } = found;
    if (found.abstract && !markers.some(({ id }) => this.rules.markers[id]?.implementsClass)) {
      this.invalid(place, `${label} is abstract, so it cannot be built.`, 'Mark a concrete subclass instead.');
    } else if (constructors.length === 0) {
      const fix = 'Make its constructor public, or build it in a static @Provides method.';
      this.invalid(place, `${label} has no public constructor.`, fix);
    }
    const life = lifeOf(memberLevels(types[0]!, classes), options.get('autowire') === true);
    const fields = fieldsFrom(options, lowerFirst(label), constructors.flat(), { place, scopes, report });
    const recipe = { kind: 'class', class: found } as const;
    const disposable = Boolean(found.disposable) && !life.closeHooks.some(isDisposer);
    this.add(component({ key, label, place, types, typeParameters, markers, recipe, disposable, ...life, ...fields }));
    for (const member of life.members) this.addProvider(found, member);
  }

  private addProvider(found: ClassModel, member: Member): void {
    const provider = providerOf(found, member, this.context);
    if (provider) this.add(provider);
  }

  private add(added: Component): void {
    this.components.set(added.key, added);
  }

  private invalid(place: Place, message: string, fix: string): void {
    this.problems.push(problemAt('invalid-marker', place, message, fix));
  }
}
