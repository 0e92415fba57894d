import { writeConstant } from '../../emit/constant.js';
import type { Writer } from '../../emit/hooks.js';
import { andThen, array, call, member as memberOf, onlyIf, quote } from '../../emit/text.js';
import type { Variant } from '../../model/inspection.js';
import { NUMBER, readOptions } from '../../model/marker-options.js';
import { markerOf } from '../../model/markers.js';
import {
  argumentsOf,
  declared,
  isOpen,
  runtimeId,
  showType,
  withoutNullish,
  type TypeRef,
} from '../../model/type-ref.js';
import {
  argumentsOfNode,
  awaitsBuild,
  inputsIn,
  isScoped,
  type Input,
  type Node,
  type Plan,
} from '../../resolve/plan.js';
import type { Extension } from '../extension.js';
import { EVENTS, isSubtype, listenersOf, ON, route, type Listener, type Route } from './routing.js';

const PUBLISHER = runtimeId('Publisher');

interface Publication {
  readonly type: TypeRef;
  readonly routes: readonly (Route & { readonly listener: Listener; readonly node: Node })[];
}

const canListen = ({ component, member }: Listener): boolean =>
  member.parameters.length === 1 && !component.assisted && !component.nullable && component.typeParameters.length === 0;

function publicationsOf(plan: Plan): { node: Node; publication: Publication }[] {
  return plan.nodes.flatMap((node) =>
    argumentsOfNode(node)
      .flatMap(({ input }) => inputsIn(input))
      .flatMap((input) =>
        input.kind === 'extension' && input.extension === EVENTS
          ? [{ node, publication: input.data as Publication }]
          : [],
      ),
  );
}

/** A listener depends on the publisher, so it cannot be ready while that starts. */
const isHeld = (plan: Plan, node: Node, { routes }: Publication): boolean =>
  routes.some((one) => plan.groupOf.get(one.node)?.knot === plan.groupOf.get(node)!.knot);

/** The container's own listeners of a built-in event. A parent's have had it from the parent. */
function listenersOfBuiltIn(plan: Plan, name: string): { listener: Listener; node: Node }[] {
  const event = { types: [declared(runtimeId(name))] };
  const listeners = listenersOf(plan.components).filter(
    (one) =>
      canListen(one) && one.component.recipe.kind !== 'inherited' && one.takes.some((taken) => isSubtype(event, taken)),
  );
  return listeners.map((listener) => ({
    listener,
    node: plan.nodes.find(({ component }) => component === listener.component)!,
  }));
}

const writeCall = (writer: Writer, { member }: Listener, node: Node, event: string): string =>
  `${memberOf(writer.input({ kind: 'component', node }), member.name, member.hidden)}(${event})`;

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

  check(plan, { report }) {
    const invalid = ({ member: { place } }: Listener, message: string, fix: string, warning = false): void =>
      report({ id: 'invalid-listener', place, message, details: [fix], warning });
    for (const listener of listenersOf(plan.components)) {
      const { member, component } = listener;
      const marker = markerOf(member, ON)!;
      readOptions(marker.args[0], { order: NUMBER }, marker.place, report);
      if (member.parameters.length !== 1)
        invalid(
          listener,
          `the listener ${member.name} must take just its event.`,
          'Give it one parameter, and inject anything else in the constructor.',
        );
      else if (!canListen(listener))
        invalid(
          listener,
          `${component.label} cannot listen, since there is no one instance to call.`,
          'Move the listener to a component that is not generic, assisted or optional.',
        );
    }
    for (const { listener, node } of [
      ...listenersOfBuiltIn(plan, 'ContainerStarted'),
      ...listenersOfBuiltIn(plan, 'ContainerClosing'),
    ]) {
      if (isScoped(node))
        invalid(
          listener,
          `${node.label} is scoped, and no scope is active when the container starts or closes.`,
          'Listen in a singleton, or use @PostConstruct and @PreDestroy.',
        );
    }
    for (const {
      publication: { type, routes },
    } of publicationsOf(plan)) {
      for (const { listener, unknowable } of routes) {
        for (const { variant, isCertain } of unknowable) {
          const message = `nothing tells a ${showType(variant.types[0]!)} from the other events of Publisher<${showType(type)}> at run time.`;
          invalid(
            listener,
            message,
            "Make it an exported class, or give it a member with a literal type, such as `kind: 'placed'`.",
            !isCertain,
          );
        }
      }
    }
  },

  writeInput({ data }, holder, writer) {
    const { file, plan } = writer;
    const publication = data as Publication;
    const listeners = publication.routes
      .filter(({ kinds }) => kinds.length)
      .map(({ listener, node, kinds }) => {
        const list =
          kinds === 'all'
            ? []
            : kinds.map((kind) =>
                'class' in kind
                  ? file.value(kind.class)
                  : writeConstant(file, { kind: 'object', entries: Object.entries(kind.tags) }),
              );
        const tests = [
          writer.condition(node.component.condition),
          // A stand-in only has the public members.
          listener.member.hidden ? `!container.overrides?.has(${quote(node.id)})` : 'true',
          kinds === 'all' ? 'true' : call(file.runtime('events', 'isOneOf'), ['event', array(list)]),
        ];
        const hear = (inner: Writer): string =>
          writeCall(inner, listener, node, kinds === 'all' ? 'event' : 'event as never');
        return writer.callback('event', (inner) =>
          tests.reduceRight(
            (rest, test) => andThen(test, rest),
            awaitsBuild(plan, node) ? `(${inner.callback('', hear)})()` : hear(inner),
          ),
        );
      });
    const typed = (name: string): string => `${file.runtime('events', name)}<${file.type(publication.type)}>`;
    return isHeld(plan, holder, publication)
      ? call(typed('heldPublisher'), ['container', quote(holder.id), array(listeners)])
      : call(typed('publisher'), [array(listeners)]);
  },

  wire(writer) {
    const { file, plan } = writer;
    const started = listenersOfBuiltIn(plan, 'ContainerStarted');

    const async = started.some((one) => one.listener.member.async || awaitsBuild(plan, one.node));
    const holds = publicationsOf(plan).some(({ node, publication }) => isHeld(plan, node, publication));
    const event = (name: string): string => `new ${file.runtime('events', name)}()`;
    const tell = started.flatMap((one) => {
      const write = (inner: Writer): string => writeCall(inner, one.listener, one.node, event('ContainerStarted'));
      const statement = awaitsBuild(plan, one.node)
        ? `await (${writer.callback('', write)})();`
        : `${one.listener.member.async ? 'await ' : ''}${write(writer)};`;
      return onlyIf(
        andThen(
          writer.condition(one.node.component.condition),
          `container.override(${quote(one.node.id)}) === undefined`,
        ),
        [statement],
      );
    });
    const farewells = listenersOfBuiltIn(plan, 'ContainerClosing').flatMap(({ listener, node }) => {
      const run = writer.callback('', (inner) => writeCall(inner, listener, node, event('ContainerClosing')));
      return onlyIf(writer.condition(node.component.condition), [
        `${call(file.runtime('events', 'onClosing'), ['container', quote(node.id), run])};`,
      ]);
    });
    const waits = async || plan.groups.some((group) => group.eager && group.async);
    return {
      async,
      beforeBuild: holds ? [`${file.runtime('events', 'holdEvents')}(container);`] : [],
      afterStart: [
        ...(holds ? [`${waits ? 'await' : 'void'} ${file.runtime('events', 'releaseEvents')}(container);`] : []),
        ...tell,
        ...farewells,
      ],
    };
  },
};
