import {
  argumentsOf,
  markerOf,
  showType,
  withoutNullish,
  type Extension,
  type Input,
  type Node,
} from '../../extension/index.js';
import { wireEvents, writePublisher } from './delivery.js';
import { checkListeners, unreachedListeners } from './invalid-listener.js';
import { canListen, EVENTS, listenersOf, ON, publishedBy, PUBLISHER, route, type Publication } from './routing.js';
import { asWritten } from './variants.js';

export const eventsHeardBy = ({ component }: Node): string[] =>
  component.members
    .filter((member) => markerOf(member, ON))
    .flatMap(({ parameters }) => parameters.slice(0, 1).map(({ type }) => showType(type)));

/** `@On`, `Publisher<E>`, and the container's own two events. */
export const events: Extension = {
  name: EVENTS,
  markers: { [ON]: { targets: ['method'], needsComponent: true } },

  inspectParameter({ type }, inspector) {
    const [event] = argumentsOf(withoutNullish(type).type, PUBLISHER) ?? [];
    const variants = event ? inspector.argument()?.variants() : markerOf(inspector, ON) && inspector.variants();
    return variants && asWritten(variants, event ?? type);
  },

  bind({ parameter, type: wanted, components, model, use }) {
    const [type] = argumentsOf(wanted, PUBLISHER) ?? [];
    if (!type) return undefined;
    const published = publishedBy(parameter, type, model);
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

  check(plan, { report, options }) {
    checkListeners(plan, report);
    if (!options.library) unreachedListeners(plan).forEach(report);
  },
  writeInput: ({ data }, holder, writer) => writePublisher(data as Publication, holder, writer),
  wire: wireEvents,
};
