import { isAssisted, type Component } from './component.js';
import { isList } from './constant.js';
import type { Constant, Parameter, Place } from './model.js';
import { problemAt, type Report } from './problem.js';
import { suggest } from './spelling.js';

/** The options of a marker that are in order, by name. */
export type MarkerOptions = ReadonlyMap<string, Constant>;

/** Where a marker stands, and what its options are checked against. */
export interface OptionSite {
  readonly place: Place;
  /** The named scopes. */
  readonly scopes: readonly string[];
  readonly report: Report;
}

/** The fields of a component that its marker's options decide, alike for classes and providers. */
export function fieldsFrom(
  options: MarkerOptions,
  defaultName: string,
  parameters: readonly Parameter[],
  site: OptionSite,
): Partial<Component> & { name: string } {
  const dependsOn = options.get('dependsOn') ?? [];
  const assisted = parameters.some(isAssisted);
  const scope = scopeFrom(options, assisted ? ['transient', 'singleton'] : ['singleton', 'transient'], site);
  if (assisted && scope !== 'transient') {
    const message = `a component with Assisted parameters is new each time, so it cannot be '${scope}'.`;
    site.report(problemAt('invalid-marker', site.place, message, 'Take its scope off.'));
  }
  return {
    options,
    assisted,
    scope: assisted ? 'transient' : scope,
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

/** The `scope` option. `builtIn` are the scopes that are allowed beside the named ones, the default first. */
export function scopeFrom(
  options: MarkerOptions,
  builtIn: readonly [otherwise: string, ...others: string[]],
  { place, scopes, report }: OptionSite,
): string {
  const scope = (options.get('scope') as string | undefined) ?? builtIn[0];
  if (builtIn.includes(scope) || scopes.includes(scope)) return scope;
  const fix = `${suggest(scope, [...builtIn, ...scopes])} Named scopes are listed in the plugin's 'scopes' option.`;
  report(problemAt('invalid-marker', place, `'${scope}' is not a scope here.`, fix));
  return builtIn[0];
}
