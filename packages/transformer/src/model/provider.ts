import { fieldsFrom, type MarkerOptions, type OptionSite } from './component-options.js';
import { component, type Component } from './component.js';
import { readOptions, TEXT, type OptionRule, type OptionRules } from './marker-options.js';
import { markerOf, PROVIDES } from './markers.js';
import { isDisposer, lifeOf, memberLevels, type Classes } from './members.js';
import type { ClassModel, Member, Model } from './model.js';
import { problemAt, type Problem } from './problem.js';
import { suggest } from './spelling.js';
import { settleProvider, withOverrides } from './thenables.js';
import { showType } from './type-ref.js';

export interface ProviderContext extends Omit<OptionSite, 'place'> {
  readonly model: Model;
  readonly classes: Classes;
  /** The options that every component takes. */
  readonly options: OptionRules;
}

const DESTROY: OptionRule = {
  expected: "a method's name, or false",
  accepts: (value) => value === false || TEXT.accepts(value),
};

/** The component that a member of a class provides, if it is a provider and a valid one. */
export function providerOf(found: ClassModel, written: Member, context: ProviderContext): Component | undefined {
  const method = settleProvider(written, context.model);
  const marker = markerOf(method, PROVIDES);
  const { result, place, isStatic } = method;
  if (!marker || !result) return undefined;
  const { model, classes, scopes, report } = context;
  const label = method.standalone ? method.name : `${found.name}.${method.name}`;
  const refusal = refusalOf(found, method, label);
  if (refusal) return void report(refusal);

  const type = result.types[0]!;
  const options = readOptions(
    marker.args[0],
    { ...context.options, init: TEXT, destroy: DESTROY },
    marker.place,
    report,
  );
  const life = lifeOf(memberLevels(type, classes), false);
  const atMarker = { place: marker.place, report };
  return component({
    key: method.standalone ? `${found.id}()` : `${found.id}.${isStatic ? 'static.' : ''}${method.name}`,
    label,
    place,
    ...life,
    ...fieldsFrom(options, method.name, method.parameters, { place, scopes, report }),
    recipe: { kind: 'method', class: found, method, ...(!isStatic && { owner: found.id }) },
    types: result.types,
    typeParameters: method.typeParameters ?? [],
    nullable: Boolean(result.nullable),
    markers: method.markers,
    injected: withOverrides(life.injected, type, model),
    startHooks: withOverrides(withNamedHook(life.startHooks, options, 'init', method, atMarker), type, model),
    closeHooks:
      options.get('destroy') === false ? [] : withNamedHook(life.closeHooks, options, 'destroy', method, atMarker),
    disposable: type.kind !== 'primitive' && !options.has('destroy') && !life.closeHooks.some(isDisposer),
  });
}

function refusalOf(found: ClassModel, { result, place, isStatic }: Member, label: string): Problem | undefined {
  const type = result!.types[0]!;
  if (type.kind === 'primitive' && ['void', 'never', 'any'].includes(type.text)) {
    const message = `${label} returns ${type.text}, so nothing could ask for it.`;
    return problemAt('invalid-marker', place, message, 'Declare the type that it provides.');
  }
  if (isStatic || found.typeParameters.length === 0) return undefined;
  const message = `${label} is a provider on a generic component.`;
  return problemAt('invalid-marker', place, message, 'Make it static, or move it to another component.');
}

/** Adds the method of the result that the option `init` or `destroy` names. */
function withNamedHook(
  hooks: readonly Member[],
  options: MarkerOptions,
  option: 'init' | 'destroy',
  provider: Member,
  { place, report }: Omit<OptionSite, 'scopes'>,
): readonly Member[] {
  const name = options.get(option);
  if (typeof name !== 'string' || hooks.some((hook) => hook.name === name)) return hooks;
  const { types, methods, asyncMethods } = provider.result!;
  if (methods.includes(name)) {
    const async = asyncMethods.includes(name);
    return [...hooks, { kind: 'method', name, place: provider.place, markers: [], parameters: [], async }];
  }
  const message = `${showType(types[0]!)} has no public method '${name}' to use as '${option}'.`;
  report(problemAt('invalid-marker', place, message, suggest(name, methods)));
  return hooks;
}
