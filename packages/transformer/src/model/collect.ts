import { component, isAssisted, type Component } from './component.js';
import { entriesOf, isList, referenceId } from './constant.js';
import { COMMON_OPTIONS, FLAG, readOptions, TEXT, type OptionRule } from './marker-options.js';
import { markerOf, PROVIDES, type MarkerRule } from './markers.js';
import { lifeOf, memberLevels, type Classes } from './members.js';
import type { ClassModel, Constant, MarkerUse, Member, Model, Parameter, Place, SuppliedModel } from './model.js';
import type { Problem } from './problem.js';
import { lowerFirst, suggest } from './spelling.js';
import { nameOfId, showType } from './type-ref.js';

export interface CollectRules {
  readonly markers: Readonly<Record<string, MarkerRule>>;
  /** Options that extensions add to components and providers. */
  readonly options: Readonly<Record<string, OptionRule>>;
  readonly scopes: readonly string[];
  /** Whether a file belongs to the container. */
  includes(file: string): boolean;
}

type Options = ReadonlyMap<string, Constant>;

const DISPOSERS = ['Symbol.dispose', 'Symbol.asyncDispose'];

/** Turns the markers of a model into the components of one container. */
export function collectComponents(model: Model, rules: CollectRules): { components: Component[]; problems: Problem[] } {
  const collector = new Collector(model, rules);
  for (const found of model.classes)
    if (!found.unscanned && rules.includes(found.place.file)) collector.addClass(found);
  for (const value of model.supplied) if (rules.includes(value.place.file)) collector.addSupplied(value);
  collector.addImports();
  collector.addInjectors();
  return { components: [...collector.components.values()], problems: collector.problems };
}

class Collector {
  readonly components = new Map<string, Component>();
  readonly problems: Problem[] = [];
  private readonly classes: Classes;
  private readonly stereotypes = new Map<string, Constant>();
  private readonly report = (problem: Problem): void => void this.problems.push(problem);

  constructor(
    private readonly model: Model,
    private readonly rules: CollectRules,
  ) {
    this.classes = new Map(model.classes.map((found) => [found.id, found]));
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
    for (const member of found.members)
      if (member.isStatic) this.addProvider(found, member, this.components.get(found.id));
  }

  addSupplied({ id, place, types, nullable = false, options }: SuppliedModel): void {
    const name = nameOfId(id).split('.').at(-1)!;
    const scope = this.scopeOf(readOptions(options, { scope: TEXT }, place, this.report), place, ['singleton']);
    const recipe = { kind: 'supplied', id } as const;
    this.components.set(
      id,
      component({ key: id, label: name, name, explicitName: true, place, recipe, types, nullable, scope }),
    );
  }

  addImports(): void {
    // The map grows while it is walked, so the imports of what is imported are followed too.
    for (const importer of this.components.values()) {
      const imports = importer.options.get('imports');
      for (const id of isList(imports) ? imports.map((value) => referenceId(value)!) : []) {
        const found = this.classes.get(id);
        const existing = this.components.get(id);
        if (!found?.constructors) {
          this.invalid(
            importer.place,
            `${nameOfId(id)} cannot be imported, because it is not a class.`,
            'Return it from a @Provides method.',
          );
        } else if (!existing) {
          this.addClass(found);
          if (!this.components.has(id)) this.addComponent(found, new Map());
          const added = this.components.get(id);
          if (added) this.components.set(id, { ...added, importedBy: [importer.key] });
        } else if (existing.importedBy.length) {
          this.components.set(id, { ...existing, importedBy: [...existing.importedBy, importer.key] });
        }
      }
    }
  }

  addInjectors(): void {
    const bases = new Set(
      this.model.classes.flatMap((found) => found.bases.map((base) => ('id' in base ? base.id : ''))),
    );
    for (const found of this.model.classes) {
      if (found.abstract || found.typeParameters.length || found.unscanned || !this.rules.includes(found.place.file))
        continue;
      const { injected } = lifeOf(memberLevels(found.types[0]!, this.classes), false);
      const quiet = this.components.has(found.id) || bases.has(found.id);
      if (injected.length === 0 || (quiet && !this.model.declarations[found.id]?.asValue)) continue;
      const key = `${found.id}.inject`;
      const recipe = { kind: 'injector', class: found, quiet } as const;
      const fields = { key, label: found.name, name: `inject${found.name}`, place: found.place };
      this.components.set(key, component({ ...fields, recipe, types: found.types, scope: 'transient', injected }));
    }
  }

  private classOptions(marks: readonly MarkerUse[]): Options {
    const rules = Object.assign(
      { ...COMMON_OPTIONS, ...this.rules.options, autowire: FLAG },
      ...marks.map(({ id }) => this.rules.markers[id]?.options),
    );
    const read = (value: Constant | undefined, place: Place): Options => readOptions(value, rules, place, this.report);
    const defaults = marks.map(({ id, place }) => {
      const stereotype = this.stereotypes.get(id);
      return read(stereotype === true ? undefined : stereotype, place);
    });
    const own = marks.map(({ id, args, place }) => read(args[this.rules.markers[id]?.componentOptionsAt ?? -1], place));
    return new Map([...defaults, ...own].flatMap((options) => [...options]));
  }

  private addComponent(found: ClassModel, options: Options): void {
    const { id: key, name: label, place, types, typeParameters, markers, constructors = [] } = found;
    if (found.abstract && !markers.some(({ id }) => this.rules.markers[id]?.implementsClass))
      this.invalid(place, `${label} is abstract, so it cannot be built.`, 'Mark a concrete subclass instead.');
    else if (constructors.length === 0) {
      this.invalid(
        place,
        `${label} has no public constructor.`,
        'Make its constructor public, or build it in a static @Provides method.',
      );
    }
    const life = lifeOf(memberLevels(types[0]!, this.classes), options.get('autowire') === true);
    const added = component({
      ...{ key, label, place, types, typeParameters, markers, ...life },
      ...this.common(options, lowerFirst(label), place, constructors.flat()),
      recipe: { kind: 'class', class: found },
      disposable: Boolean(found.disposable) && !life.closeHooks.some(({ name }) => DISPOSERS.includes(name)),
    });
    this.components.set(key, added);
    for (const member of life.members) this.addProvider(found, member, added);
  }

  private addProvider(found: ClassModel, method: Member, owner: Component | undefined): void {
    const marker = markerOf(method, PROVIDES);
    const { result, place } = method;
    if (!marker || !result) return;
    const label = `${found.name}.${method.name}`;
    const [type] = result.types;
    if (type!.kind === 'primitive' && ['void', 'never', 'any'].includes(type!.text)) {
      this.invalid(
        place,
        `${label} returns ${type!.text}, so nothing could ask for it.`,
        'Declare the type that it provides.',
      );
      return;
    }
    if (!method.isStatic && found.typeParameters.length) {
      this.invalid(
        place,
        `${label} is a provider on a generic component.`,
        'Make it static, or move it to another component.',
      );
      return;
    }
    const rules = { ...COMMON_OPTIONS, ...this.rules.options, init: TEXT, destroy: TEXT };
    const options = readOptions(marker.args[0], rules, marker.place, this.report);
    const life = lifeOf(memberLevels(type!, this.classes), false);
    const named = (option: string, hooks: readonly Member[]): Member[] => {
      const name = options.get(option);
      if (typeof name !== 'string' || hooks.some((hook) => hook.name === name)) return [...hooks];
      if (result.methods.includes(name)) {
        return [
          ...hooks,
          { kind: 'method', name, place, markers: [], parameters: [], async: result.asyncMethods.includes(name) },
        ];
      }
      this.invalid(
        marker.place,
        `${showType(type!)} has no public method '${name}' to use as '${option}'.`,
        suggest(name, result.methods),
      );
      return [...hooks];
    };
    const key = `${found.id}.${method.isStatic ? 'static.' : ''}${method.name}`;
    const provider = component({
      ...{ key, label, place, ...life },
      ...this.common(options, method.name, place, method.parameters),
      recipe: { kind: 'method', class: found, method, ...(!method.isStatic && { owner: owner!.key }) },
      types: result.types,
      typeParameters: method.typeParameters ?? [],
      nullable: Boolean(result.nullable),
      markers: method.markers,
      startHooks: named('init', life.startHooks),
      closeHooks: named('destroy', life.closeHooks),
      disposable:
        type!.kind !== 'primitive' &&
        !options.has('destroy') &&
        !life.closeHooks.some(({ name }) => DISPOSERS.includes(name)),
    });
    this.components.set(key, provider);
  }

  private common(
    options: Options,
    defaultName: string,
    place: Place,
    parameters: readonly Parameter[],
  ): Partial<Component> & { name: string } {
    const dependsOn = options.get('dependsOn') ?? [];
    const assisted = parameters.some(isAssisted);
    let scope = this.scopeOf(options, place, assisted ? ['transient', 'singleton'] : ['singleton', 'transient']);
    if (assisted && scope !== 'transient') {
      this.invalid(
        place,
        `a component with Assisted parameters is new each time, so it cannot be '${scope}'.`,
        'Take its scope off.',
      );
      scope = 'transient';
    }
    return {
      options,
      assisted,
      scope,
      name: (options.get('name') as string | undefined) ?? defaultName,
      explicitName: options.has('name'),
      aliases: (options.get('aliases') as string[] | undefined) ?? [],
      lazy: options.get('lazy') === true,
      primary: options.get('primary') === true,
      fallback: options.get('fallback') === true,
      order: (options.get('order') as number | undefined) ?? 0,
      dependsOn: isList(dependsOn) ? dependsOn : [dependsOn],
    };
  }

  private scopeOf(options: Options, place: Place, builtIn: readonly [otherwise: string, ...others: string[]]): string {
    const scope = (options.get('scope') as string | undefined) ?? builtIn[0];
    const known = [...builtIn, ...this.rules.scopes];
    if (known.includes(scope)) return scope;
    this.invalid(
      place,
      `'${scope}' is not a scope here.`,
      `${suggest(scope, known)} Named scopes are listed in the plugin's 'scopes' option.`,
    );
    return builtIn[0];
  }

  private invalid(place: Place, message: string, fix: string): void {
    this.report({ id: 'invalid-marker', place, message, details: [fix] });
  }
}
