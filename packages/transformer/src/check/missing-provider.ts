import { isNominal, kindOfType } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import {
  argumentsOf,
  isDeclared,
  moduleOfId,
  nameOfId,
  PROMISE,
  runtimeId,
  showType,
  someType,
  typeKey,
  type TypeRef,
} from '../model/type-ref.js';
import type { Plan } from '../resolve/plan.js';
import { factoryFor, faultsOf, neededBy, showComponent } from './trace.js';

const MAX_HINTS = 5;

export function missingProvider(plan: Plan): Problem[] {
  return faultsOf(plan, 'missing').map(({ node, site, when, type, unfit }) => {
    const wanted = showType(type);
    const reasons = unfit.map(({ component, why }) => {
      const reason = {
        off: 'provides it, but is switched off then. Add a component for that case, or make the dependency optional.',
        nullable: `may return nothing. Make the dependency optional, or have it always return a ${wanted}.`,
        assisted: `has Assisted parameters. Ask for ${factoryFor(component, wanted)} instead.`,
        type: `has that name, but is a ${showType(component.types[0]!)}. Change the name or the type.`,
      };
      return `${showComponent(component)} ${reason[why]}`;
    });
    const hints = reasons.length ? reasons : nearMisses(plan, type);
    return {
      id: 'missing-provider',
      place: site.place,
      when,
      echo: someType(type, ({ kind }) => kind === 'unresolved'),
      message: `nothing provides ${wanted}.`,
      details: [neededBy(plan, node, site), ...(hints.length ? hints.slice(0, MAX_HINTS) : [generalFix(plan, type)])],
    };
  });
}

function nearMisses({ model, components }: Plan, type: TypeRef): string[] {
  if (type.kind !== 'declared') return [];
  const [key, wanted] = [typeKey(type), showType(type)];
  const unmarked = model.classes.filter(
    (found) =>
      !found.abstract &&
      model.declarations[found.id]?.asValue?.package === undefined &&
      !found.unscanned &&
      found.types.some((one) => typeKey(one) === key),
  );
  const hints = unmarked.map((found) => {
    const shown = showComponent({ label: found.name, place: found.place });
    const relation =
      found.id === type.id
        ? ''
        : ` ${found.bases.some((base) => typeKey(base) === key) ? 'extends' : 'implements'} ${wanted} but`;
    return found.constructors
      ? `${shown}${relation} is not included in this container.`
      : `${shown}${relation} is not marked as a component. Add @Component to it.`;
  });
  for (const component of components) {
    const cousin = component.types.find((one) => one.kind === 'declared' && nameOfId(one.id) === nameOfId(type.id));
    if (cousin?.kind !== 'declared' || component.recipe.kind === 'injector') continue;
    const advice =
      cousin.id === type.id
        ? `${showType(cousin)}, with other type arguments. Ask for that, or write \`any\` for an argument that does not matter.`
        : `the ${nameOfId(type.id)} from ${moduleOfId(cousin.id)}, but the one from ${moduleOfId(type.id)} is asked for. Check the imports.`;
    hints.push(`${showComponent(component)} provides ${advice}`);
  }
  return hints;
}

function generalFix({ model }: Plan, type: TypeRef): string {
  const wanted = showType(type);
  const promised = argumentsOf(type, PROMISE)?.[0];
  if (promised) {
    return `Async components are awaited for you. Ask for ${showType(promised)}, or for Provider<${wanted}>.`;
  }
  if (isDeclared(type, runtimeId('Assisted'))) {
    return 'Assisted only works in a constructor or a provider. Move the parameter there.';
  }
  if (isDeclared(type, runtimeId('Named'), runtimeId('Value'))) {
    return 'Its first type argument must be one string literal.';
  }
  if (someType(type, ({ kind }) => kind === 'unresolved')) {
    return 'TypeScript cannot find that type. Check its spelling and its import.';
  }
  if (type.kind === 'primitive') {
    return `Give it a default, read a setting with Value<'key', ${wanted}>, or return it from a @Provides method.`;
  }
  if (kindOfType(model, type) === 'class') {
    return `Mark a class that is or extends ${wanted} with @Component, list it under \`imports\`, or return it from a @Provides method.`;
  }
  const canImplement = (one: TypeRef): boolean =>
    one.kind === 'declared' &&
    !one.id.startsWith('global#') &&
    (isNominal(model, one) || Boolean(model.declarations[one.id]?.implementable));
  const parts = type.kind === 'intersection' ? type.args : [type];
  if (parts.every(canImplement)) {
    return `Add \`implements ${parts.map(showType).join(', ')}\` to a component, or return it from a @Provides method. Having the same members is not enough.`;
  }
  const others = type.kind === 'union' ? ', or ask for one of its members' : ', or hand it in with supplied()';
  return `Return it from a @Provides method that declares this type${others}.`;
}
