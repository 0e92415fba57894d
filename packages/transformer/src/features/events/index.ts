import {
  argumentsOf,
  isOpen,
  markerOf,
  runtimeId,
  withoutNullish,
  type Extension,
  type Input,
  type Variant,
} from '../../extension/index.js';
import { wireEvents, writePublisher } from './delivery.js';
import { checkListeners } from './invalid-listener.js';
import { canListen, EVENTS, listenersOf, ON, route, type Publication } from './routing.js';

const PUBLISHER = runtimeId('Publisher');

/** `@On`, `Publisher<E>`, and the container's own two events. */
export const events: Extension = {
  name: EVENTS,
  markers: { [ON]: { targets: ['method'], needsComponent: true } },

  inspectParameter({ type }, inspector) {
    if (argumentsOf(withoutNullish(type).type, PUBLISHER)) return inspector.argument()?.variants();
    return markerOf(inspector, ON) && inspector.variants();
  },

  bind({ parameter, type: wanted, components, model, use }) {
    const [type] = argumentsOf(wanted, PUBLISHER) ?? [];
    if (!type) return undefined;
    const read = parameter.facts?.[EVENTS] as Variant[] | undefined;
    // In a generic class the event's type is only known now.
    const fromModel = (): Variant[] => [
      { types: [type, ...(model.classes.find(({ id }) => argumentsOf(type, id))?.types ?? [])], tags: {} },
    ];
    const published = read && !read.some(({ types }) => isOpen(types[0]!)) ? read : fromModel();
    const routes = listenersOf(components)
      .filter(canListen)
      .flatMap((listener) => {
        const found = route(published, listener.takes, model);
        return found.kinds.length + found.unknowable.length
          ? [{ ...found, listener, node: (use(listener.component) as Extract<Input, { kind: 'component' }>).node }]
          : [];
      });
    const data: Publication = { type, routes };
    return {
      data,
      description: `a publisher with ${routes.length} listener(s)`,
      uses: routes
        .filter(({ kinds }) => kinds.length)
        .map(({ listener }) => ({ when: listener.component.condition, input: use(listener.component) })),
    };
  },

  check: (plan, { report }) => checkListeners(plan, report),
  writeInput: ({ data }, holder, writer) => writePublisher(data as Publication, holder, writer),
  wire: wireEvents,
};
