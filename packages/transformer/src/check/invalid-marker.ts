import type { Component } from '../model/component.js';
import { markerOf, PRE_DESTROY, PROVIDES, type MarkerRule } from '../model/markers.js';
import type { Model } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import { nameOfId, typeKey } from '../model/type-ref.js';

/** Reports markers on members that the container never gets to. `components` are those of all containers. */
export function idleMarkers(
  model: Model,
  components: readonly Component[],
  rules: Readonly<Record<string, MarkerRule>>,
): Problem[] {
  const managed = components.filter(({ recipe }) => recipe.kind !== 'injector');
  const types = managed.flatMap((component) => component.types);
  const managedIds = new Set(types.flatMap((type) => (type.kind === 'declared' ? [type.id] : [])));
  const handedOut = new Set(
    managed.filter(({ recipe }) => recipe.kind !== 'class').map((component) => typeKey(component.types[0]!)),
  );
  const provided = new Set(types.map(typeKey));
  const idle = model.classes.filter(
    ({ id, abstract, unscanned, constructors }) => !abstract && !unscanned && !constructors && !managedIds.has(id),
  );
  const problems = idle.flatMap((found) => {
    // A class of a managed type may be a test's stand-in, or what a provider returns under that type.
    const related = found.types.some((type) => provided.has(typeKey(type)));
    const isReturned = found.types.some((type) => handedOut.has(typeKey(type)));
    const markers = [
      ...found.markers,
      ...found.members.filter(({ isStatic }) => !isStatic).flatMap((member) => member.markers),
    ];
    return markers
      .filter(({ id }) => id === PROVIDES || rules[id]?.needsComponent)
      .map(({ id, place }): Problem => ({
        ...{ id: 'invalid-marker', place, warning: related && id !== PROVIDES },
        message: `@${nameOfId(id)} does nothing here, because ${found.name} is not a component.`,
        details: [
          `Mark ${found.name} with @Component${id === PROVIDES ? ', or make the method static' : isReturned ? `, or declare that its provider returns ${found.name}` : ''}.`,
        ],
      }));
  });
  for (const { scope, label, recipe } of managed) {
    const marker =
      scope === 'transient' &&
      recipe.kind === 'class' &&
      recipe.class.members.map((member) => markerOf(member, PRE_DESTROY)).find(Boolean);
    const details = ['Give it a scope, or close it yourself.'];
    if (marker)
      problems.push({
        id: 'invalid-marker',
        place: marker.place,
        warning: true,
        message: `@PreDestroy never runs, because ${label} is transient.`,
        details,
      });
  }
  return problems;
}
