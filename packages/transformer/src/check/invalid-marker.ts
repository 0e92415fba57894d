import type { Component } from '../model/component.js';
import { markerOf, PRE_DESTROY, PROVIDES, type MarkerRule } from '../model/markers.js';
import type { Model } from '../model/model.js';
import { asWarning, problemAt, type Problem } from '../model/problem.js';
import { idOfType, nameOfId, typeKey } from '../model/type-ref.js';

/** Reports markers on members that the container never gets to. `components` are those of all containers. */
export function idleMarkers(
  model: Model,
  components: readonly Component[],
  rules: Readonly<Record<string, MarkerRule>>,
): Problem[] {
  const managed = components.filter(({ recipe }) => recipe.kind !== 'injector');
  return [...onUnmanagedClasses(model, managed, rules), ...managed.flatMap(onTransient)];
}

function onUnmanagedClasses(
  model: Model,
  managed: readonly Component[],
  rules: Readonly<Record<string, MarkerRule>>,
): Problem[] {
  const types = managed.flatMap((component) => component.types);
  const managedIds = new Set(types.map(idOfType));
  const provided = new Set(types.map(typeKey));
  const returned = new Set(
    managed.filter(({ recipe }) => recipe.kind !== 'class').map((component) => typeKey(component.types[0]!)),
  );
  const idle = model.classes.filter(
    ({ id, abstract, unscanned, constructors }) => !abstract && !unscanned && !constructors && !managedIds.has(id),
  );
  return idle.flatMap((found) => {
    const isAmong = (keys: ReadonlySet<string>): boolean => found.types.some((type) => keys.has(typeKey(type)));
    const alternative = isAmong(returned) ? `, or declare that its provider returns ${found.name}` : '';
    const markers = [found, ...found.members.filter(({ isStatic }) => !isStatic)].flatMap((holder) => holder.markers);
    return markers
      .filter(({ id }) => id === PROVIDES || rules[id]?.needsComponent)
      .map(({ id, place }) => {
        const message = `@${nameOfId(id)} does nothing here, because ${found.name} is not a component.`;
        const fix = `Mark ${found.name} with @Component${id === PROVIDES ? ', or make the method static' : alternative}.`;
        // A class of a managed type may be a test's stand-in, or what a provider returns under that type.
        return { ...problemAt('invalid-marker', place, message, fix), warning: id !== PROVIDES && isAmong(provided) };
      });
  });
}

function onTransient({ scope, label, recipe }: Component): Problem[] {
  if (scope !== 'transient' || recipe.kind !== 'class') return [];
  const marker = recipe.class.members.map((member) => markerOf(member, PRE_DESTROY)).find(Boolean);
  if (!marker) return [];
  const message = `@PreDestroy never runs, because ${label} is transient.`;
  return [asWarning(problemAt('invalid-marker', marker.place, message, 'Give it a scope, or close it yourself.'))];
}
