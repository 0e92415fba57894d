import {
  andThen,
  array,
  awaitsBuild,
  call,
  claimedBy,
  member,
  onlyIf,
  quote,
  writeConstant,
  type Node,
  type Plan,
  type Wiring,
  type Writer,
} from '../../extension/index.js';
import { EVENTS, listenersOfBuiltIn, type Hearer, type Kind, type Publication, type Route } from './routing.js';

/** A listener depends on the publisher, so it cannot be ready while that starts. */
const isHeld = (plan: Plan, holder: Node, { routes }: Publication): boolean =>
  routes.some(({ node }) => plan.groupOf.get(node)?.knot === plan.groupOf.get(holder)!.knot);

function writeCall(writer: Writer, { listener, node }: Hearer, event: string): string {
  return `${member(writer.input({ kind: 'component', node }), listener.member.name, listener.member.hidden)}(${event})`;
}

/** The expression for a `Publisher<E>` that `holder` is given. */
export function writePublisher(publication: Publication, holder: Node, writer: Writer): string {
  const { file, plan } = writer;
  const listeners = array(
    publication.routes.filter(({ kinds }) => kinds.length).map((one) => writeListener(one, writer)),
  );
  const typed = (name: string): string => `${file.runtime('events', name)}<${file.type(publication.type)}>`;
  return isHeld(plan, holder, publication)
    ? call(typed('heldPublisher'), ['container', quote(holder.id), listeners])
    : call(typed('publisher'), [listeners]);
}

/** The type of a listener's event. */
function heardBy({ listener: { member: method }, node }: Hearer, writer: Writer): string {
  const { type } = method.parameters[0]!;
  if (type.kind === 'declared' && type.args.length === 0 && writer.file.canWrite(type)) return writer.file.type(type);
  return `Parameters<${member(writer.typeOf(node), method.name, true)}>[0]`;
}

function writeListener(route: Route & Hearer, writer: Writer): string {
  const { file, plan } = writer;
  const { listener, node, kinds } = route;
  const writeKind = (kind: Kind): string =>
    'class' in kind
      ? file.value(kind.class)
      : writeConstant(file, { kind: 'object', entries: Object.entries(kind.tags) });
  const tests = [
    writer.condition(node.component.condition),
    // A stand-in only has the public members.
    listener.member.hidden ? `!container.overrides?.has(${quote(node.id)})` : 'true',
    kinds === 'all'
      ? 'true'
      : call(`${file.runtime('events', 'isOneOf')}<${heardBy(route, writer)}>`, ['event', array(kinds.map(writeKind))]),
  ];
  const hear = (inner: Writer): string => writeCall(inner, route, 'event');
  return writer.callback('event', (inner) => {
    const heard = awaitsBuild(plan, node) ? `(${inner.callback('', hear)})()` : hear(inner);
    return tests.reduceRight((rest, test) => andThen(test, rest), heard);
  });
}

/** What the start does about events: it holds some back, tells `ContainerStarted`, and arranges `ContainerClosing`. */
export function wireEvents(writer: Writer): Wiring {
  const { file, plan } = writer;
  const started = listenersOfBuiltIn(plan, 'ContainerStarted');
  const async = started.some(({ listener, node }) => listener.member.async || awaitsBuild(plan, node));
  const holds = claimedBy<Publication>(plan, EVENTS).some(({ node, data }) => isHeld(plan, node, data));
  const waits = async || plan.groups.some((group) => group.eager && group.async);
  return {
    async,
    beforeBuild: holds ? [`${file.runtime('events', 'holdEvents')}(container);`] : [],
    afterStart: [
      ...(holds ? [`${waits ? 'await' : 'void'} ${file.runtime('events', 'releaseEvents')}(container);`] : []),
      ...started.flatMap((hearer) => writeStarted(hearer, writer)),
      ...listenersOfBuiltIn(plan, 'ContainerClosing').flatMap((hearer) => writeClosing(hearer, writer)),
    ],
  };
}

function writeStarted(hearer: Hearer, writer: Writer): string[] {
  const { listener, node } = hearer;
  const tell = (inner: Writer): string =>
    writeCall(inner, hearer, `new ${inner.file.runtime('events', 'ContainerStarted')}()`);
  const keyword = listener.member.async ? 'await ' : '';
  const statement = awaitsBuild(writer.plan, node)
    ? `await (${writer.callback('', tell)})();`
    : `${keyword}${tell(writer)};`;
  const isReal = `container.override(${quote(node.id)}) === undefined`;
  return onlyIf(andThen(writer.condition(node.component.condition), isReal), [statement]);
}

function writeClosing(hearer: Hearer, writer: Writer): string[] {
  const { file } = writer;
  const { id, component } = hearer.node;
  const tell = writer.callback('', (inner) =>
    writeCall(inner, hearer, `new ${file.runtime('events', 'ContainerClosing')}()`),
  );
  return onlyIf(writer.condition(component.condition), [
    `${call(file.runtime('events', 'onClosing'), ['container', quote(id), tell])};`,
  ]);
}
