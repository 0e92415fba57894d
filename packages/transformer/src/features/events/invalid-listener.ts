import {
  argumentsOf,
  asWarning,
  claimedBy,
  isScoped,
  markerOf,
  NUMBER,
  problemAt,
  readOptions,
  showType,
  withoutNullish,
  type Plan,
  type Problem,
  type Report,
} from '../../extension/index.js';
import {
  canListen,
  EVENTS,
  listenersOf,
  listenersOfBuiltIn,
  ON,
  publishedBy,
  PUBLISHER,
  route,
  type Listener,
  type Publication,
} from './routing.js';

/** Reports the listeners that could not be called, or not with the right events. */
export function checkListeners(plan: Plan, report: Report): void {
  const invalid = ({ member }: Listener, message: string, fix: string, warning = false): void =>
    report({ ...problemAt('invalid-listener', member.place, message, fix), warning });

  for (const listener of listenersOf(plan.components)) {
    const { member, component } = listener;
    const marker = markerOf(member, ON)!;
    readOptions(marker.args[0], { order: NUMBER }, marker.place, report);
    if (member.parameters.length !== 1) {
      const fix = 'Give it one parameter, and inject anything else in the constructor.';
      invalid(listener, `the listener ${member.name} must take just its event.`, fix);
    } else if (!canListen(listener)) {
      const fix = 'Move the listener to a component that is not generic, assisted or optional.';
      invalid(listener, `${component.label} cannot listen, since there is no one instance to call.`, fix);
    }
  }

  const ofBuiltIn = [...listenersOfBuiltIn(plan, 'ContainerStarted'), ...listenersOfBuiltIn(plan, 'ContainerClosing')];
  for (const { listener, node } of ofBuiltIn.filter((one) => isScoped(one.node))) {
    const fix = 'Listen in a singleton, or use @PostConstruct and @PreDestroy.';
    invalid(listener, `${node.label} is scoped, and no scope is active when the container starts or closes.`, fix);
  }

  for (const { data } of claimedBy<Publication>(plan, EVENTS)) {
    const others = `the other events of Publisher<${showType(data.type)}>`;
    const fix = "Make it an exported class, or give it a member with a literal type, such as `kind: 'placed'`.";
    for (const { listener, unknowable } of data.routes) {
      for (const { variant, isCertain } of unknowable) {
        invalid(
          listener,
          `nothing tells a ${showType(variant.types[0]!)} from ${others} at run time.`,
          fix,
          !isCertain,
        );
      }
    }
  }
}

/** Warns of the project's listeners that no publisher leads to, in this container or any other. */
export function unreachedListeners(plan: Plan): Problem[] {
  const { model } = plan;
  const listeners = listenersOf(plan.components).filter(canListen);
  if (listeners.length === 0) return [];
  const reached = new Set(
    [
      ...claimedBy<Publication>(plan, EVENTS).flatMap(({ data }) => data.routes),
      ...listenersOfBuiltIn(plan, 'ContainerStarted'),
      ...listenersOfBuiltIn(plan, 'ContainerClosing'),
    ].map(({ listener }) => listener),
  );
  const parameters = model.classes.flatMap(({ constructors = [], members }) => [
    ...constructors.flat(),
    ...members.flatMap((member) => member.parameters),
  ]);
  const anywhere = parameters.flatMap((parameter) => {
    const [event] = argumentsOf(withoutNullish(parameter.type).type, PUBLISHER) ?? [];
    return event ? [publishedBy(parameter, event, model)] : [];
  });
  const isOwn = ({ component: { recipe } }: Listener): boolean =>
    'class' in recipe && model.declarations[recipe.class.id]?.asValue?.package === undefined;
  return listeners
    .filter(
      (one) =>
        isOwn(one) &&
        !reached.has(one) &&
        !anywhere.some((published) => route(published, one.takes, model).kinds.length),
    )
    .map(({ member }) => {
      const event = showType(member.parameters[0]!.type);
      const fix = `Inject a Publisher<${event}> where it happens, or take the very type that is published.`;
      return asWarning(
        problemAt(
          'invalid-listener',
          member.place,
          `nothing publishes ${event}, so ${member.name} is never called.`,
          fix,
        ),
      );
    });
}
