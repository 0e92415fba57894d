import {
  identifiers,
  lowerFirst,
  markerOf,
  nameOfId,
  problemAt,
  referenceId,
  runtimeId,
  type Component,
  type Context,
  type MarkerUse,
  type Member,
  type Need,
  type Problem,
  type Report,
} from '../../extension/index.js';
import { MalformedPointcut, parsePointcut, type Matcher } from './pointcut.js';

export const ASPECT = runtimeId('Aspect');
export const POINTCUT = runtimeId('Pointcut');
/** From the outermost to the innermost. */
export const KINDS = ['Around', 'Before', 'After', 'AfterReturning', 'AfterThrowing'].map(runtimeId);

/** One marker on one method of an aspect. */
export interface Advice {
  /** Unique in the container. */
  readonly id: string;
  readonly aspect: Component;
  readonly member: Member;
  readonly marker: MarkerUse;
  readonly rank: readonly number[];
  readonly need: Need;
  /** The annotation that it names, or else its pointcut. */
  readonly where: string | Matcher;
}

/** The advice of some components. What is not valid is reported and left out. */
export function adviceOf(components: readonly Component[], { model, report }: Context): Advice[] {
  const aspects = components.filter((component) => markerOf(component, ASPECT));
  const ids = identifiers();
  return components.flatMap((aspect, position) => {
    const need = { key: aspect.key, label: `the aspect ${aspect.label}`, later: true };
    const uses = aspect.members.flatMap((member) =>
      member.markers.filter(({ id }) => KINDS.includes(id) || id === POINTCUT).map((marker) => ({ member, marker })),
    );
    return uses.flatMap(({ member, marker }, index): Advice[] => {
      const refusal = refusalOf(aspect, member, marker);
      if (refusal) {
        report(refusal);
        return [];
      }
      const annotation = model.annotations.find(({ id }) => id === referenceId(marker.args[0]))?.id;
      const where = annotation ?? parse(marker, aspect, aspects, report);
      const kind = KINDS.indexOf(marker.id);
      // Advice that runs afterwards runs from the inside out, so the first that is written goes innermost.
      const rank = [aspect.order, position, kind, kind < 2 ? index : -index];
      return where && kind >= 0
        ? [{ id: ids(`${lowerFirst(aspect.label)} ${member.name}`), aspect, member, marker, need, where, rank }]
        : [];
    });
  });
}

function refusalOf(holder: Component, { name, parameters }: Member, { id, place }: MarkerUse): Problem | undefined {
  if (!markerOf(holder, ASPECT) || holder.typeParameters.length) {
    const message = `@${nameOfId(id)} does nothing here, because ${holder.label} is not an aspect, or is generic.`;
    return problemAt('invalid-marker', place, message, 'Mark the class with @Aspect.');
  }
  if (parameters.length < 2) return undefined;
  const message = `the advice ${name} may only take a JoinPoint.`;
  return problemAt('invalid-marker', place, message, 'Inject anything else in the constructor.');
}

function parse(
  marker: MarkerUse,
  aspect: Component,
  aspects: readonly Component[],
  report: Report,
): Matcher | undefined {
  const open = new Set<MarkerUse>();
  const done = new Map<MarkerUse, Matcher>();
  const read = (use: MarkerUse, home: Component): Matcher => {
    if (done.has(use)) return done.get(use)!;
    if (open.has(use)) throw new MalformedPointcut('named pointcuts refer to each other in a ring');
    if (typeof use.args[0] !== 'string') {
      throw new MalformedPointcut('it is neither an annotation() nor a constant string');
    }
    open.add(use);
    const matcher = parsePointcut(use.args[0], (name) => {
      const [method, owner] = name.split('.').reverse();
      const holder = owner === undefined ? home : aspects.find(({ label }) => label === owner);
      const named = holder?.members.flatMap(
        (member) => (member.name === method && markerOf(member, POINTCUT)) || [],
      )[0];
      return named && read(named, holder!);
    });
    return done.set(use, matcher).get(use)!;
  };
  try {
    return read(marker, aspect);
  } catch (error) {
    if (!(error instanceof MalformedPointcut)) throw error;
    const reason = /[.?]$/.test(error.message) ? error.message : `${error.message}.`;
    const fix = "Write it like 'execution(*Service.find*) && !within(src/legacy/**)'.";
    report(problemAt('invalid-pointcut', marker.place, `this pointcut cannot be read: ${reason}`, fix));
    return undefined;
  }
}
