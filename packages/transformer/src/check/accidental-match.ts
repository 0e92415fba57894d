import type { Problem } from '../model/problem.js';
import {
  ARRAY,
  argumentsOf,
  isScalar,
  originsIn,
  PROMISE,
  READONLY_ARRAY,
  runtimeId,
  showType,
  someType,
  withoutNullish,
  type TypeRef,
} from '../model/type-ref.js';
import { isBranded, isNamedAlike } from '../resolve/choose.js';
import { providersOf } from '../resolve/explain.js';
import { argumentsOfNode, type Argument, type Node, type Plan } from '../resolve/plan.js';
import { isOfOrigin } from '../resolve/registry.js';
import { isQuiet, quoted, showComponent } from './trace.js';

/** Warns where a value reaches a parameter that does not seem to mean it. */
export function accidentalMatch(plan: Plan): Problem[] {
  const all = plan.nodes.filter((node) => !isQuiet(node)).flatMap(argumentsOfNode);
  return all.flatMap((argument) => {
    const type = argument.parameter && wanted(argument.parameter.type);
    if (!type || !someType(type, (part) => isScalar(part) || 'origin' in part)) return [];
    const warning = providersOf(argument.input)
      .map((given) => doubtAbout(argument, type, given))
      .find(Boolean);
    return warning ? [{ id: 'accidental-match', warning: true, place: argument.site.place, ...warning }] : [];
  });
}

function wanted(written: TypeRef): TypeRef {
  const { type } = withoutNullish(written);
  const [inner] = argumentsOf(type, runtimeId('Provider'), PROMISE) ?? [];
  return inner ? wanted(inner) : type;
}

function doubtAbout(
  { site, parameter }: Argument,
  type: TypeRef,
  { component, types }: Node,
): Pick<Problem, 'message' | 'details'> | undefined {
  const given = `${site.label} is given ${showComponent(component)}`;
  const named = `Named<${quoted(component.name)}, ${showType(types[0]!)}>`;
  if (originsIn(type).length && !isOfOrigin({ types }, type)) {
    return {
      message: `${given}, whose type has the same members but comes from another declaration.`,
      details: [`Provide the type that is asked for, or ask for ${named}.`],
    };
  }
  const [element] = argumentsOf(type, ARRAY, READONLY_ARRAY) ?? [];
  if (!isScalar(element ?? type)) return undefined;
  const isMeant = isNamedAlike(component, { parameterName: parameter!.name });
  if (isMeant && !(parameter!.optional && isBranded(component))) return undefined;
  const fix =
    element && isScalar(types[0]!)
      ? 'Give the values that belong in it a type of their own.'
      : `Ask for ${named} if that is meant.`;
  return {
    message: `${given} by its type alone, ${showType(type)}.`,
    details: [`${fix} A setting is read with Value<'key', ${showType(type)}>.`],
  };
}
