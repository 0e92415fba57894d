import {
  argumentsOf,
  component,
  declared,
  isDeclared,
  nameOfId,
  overloadsOf,
  primitive,
  someType,
  upperFirst,
  withNullishOf,
  withoutNullish,
  type Component,
  type MarkerUse,
  type Parameter,
  type Place,
} from '../../extension/index.js';

// The components that exist only for requests.
import { controllerMarker, holderKey, METHODS } from './routes.js';
import { EXCHANGE, INJECTED, REQUEST, WEB } from './sources.js';

export const isRoute = (markers: readonly MarkerUse[]): boolean => markers.some(({ id }) => METHODS.includes(id));

function dependenciesOf({ recipe, injected, startHooks }: Component): Parameter[] {
  return [...overloadsOf(recipe).flat(), ...[...injected, ...startHooks].flatMap(({ parameters }) => parameters)];
}

/** The exchange or the request as a component. `place` is where it is asked for. */
function requestComponent(id: string, place: Place): Component {
  return component({
    key: `${WEB} ${id}`,
    label: nameOfId(id),
    name: `http${nameOfId(id)}`,
    place,
    recipe: { kind: 'extension', extension: WEB, parameters: [], data: id },
    types: [declared(id)],
    scope: 'request',
    fallback: true,
  });
}

/** The exchange and the request, where something asks for them. */
export function requestComponents(components: readonly Component[]): Component[] {
  const parameters = components.flatMap(dependenciesOf);
  return [EXCHANGE, REQUEST].flatMap((id) => {
    const place = parameters.find(({ type }) => someType(type, (part) => isDeclared(part, id)))?.place;
    return place ? [requestComponent(id, place)] : [];
  });
}

/** For each `Injected` parameter, a transient that asks for its type and hands that on. So it is wired and checked like any other. */
export function holdersOf(controller: Component): Component[] {
  const routes = controllerMarker(controller) ? controller.members.filter(({ markers }) => isRoute(markers)) : [];
  return routes.flatMap((member) =>
    member.parameters.flatMap(({ name, type, place, optional }, index) => {
      const [wanted] = argumentsOf(withoutNullish(type).type, INJECTED) ?? [];
      if (!wanted) return [];
      const parameter = { name, place, type: withNullishOf(wanted, type), ...(optional && { optional }) };
      return component({
        key: holderKey(controller, member, index),
        label: `${controller.label}.${member.name}`,
        name: `${controller.name}${upperFirst(member.name)}${/^\w+$/.test(name) ? upperFirst(name) : index}`,
        place,
        recipe: { kind: 'extension', extension: WEB, parameters: [parameter], data: INJECTED },
        types: [declared(INJECTED, primitive('unknown'))],
        scope: 'transient',
        condition: controller.condition,
      });
    }),
  );
}
