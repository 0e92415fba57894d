import { writeConstant } from '../../emit/constant.js';
import { call, member as memberOf } from '../../emit/text.js';
import type { Component, Need } from '../../model/component.js';
import { referenceId } from '../../model/constant.js';
import { markerOf } from '../../model/markers.js';
import type { MarkerUse, Member, Model } from '../../model/model.js';
import { lowerFirst } from '../../model/spelling.js';
import { nameOfId, runtimeId } from '../../model/type-ref.js';
import type { Context, Extension } from '../extension.js';
import { classesOf, methodsOf, reportUnreachable, type Method } from '../weaving/methods.js';
import { classNameOf, weave, type Layer } from '../weaving/weaving.js';
import { MalformedPointcut, parsePointcut, type Matcher, type Subject } from './pointcut.js';

const ASPECT = runtimeId('Aspect');
const POINTCUT = runtimeId('Pointcut');
/** From the outermost to the innermost. */
const KINDS = ['Around', 'Before', 'After', 'AfterReturning', 'AfterThrowing'].map(runtimeId);

interface Advice {
  readonly aspect: Component;
  readonly member: Member;
  readonly marker: MarkerUse;
  readonly rank: readonly number[];
  readonly need: Need;
  /** The annotation that it names, or else its pointcut. */
  readonly where: string | Matcher;
}

function parse(
  marker: MarkerUse,
  aspect: Component,
  aspects: readonly Component[],
  { report }: Context,
): Matcher | undefined {
  const open = new Set<MarkerUse>();
  const done = new Map<MarkerUse, Matcher>();
  const read = (use: MarkerUse, home: Component): Matcher => {
    if (done.has(use)) return done.get(use)!;
    if (open.has(use)) throw new MalformedPointcut('named pointcuts refer to each other in a ring');
    if (typeof use.args[0] !== 'string')
      throw new MalformedPointcut('it is neither an annotation() nor a constant string');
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
    const details = ["Write it like 'execution(*Service.find*) && !within(src/legacy/**)'."];
    report({
      id: 'invalid-pointcut',
      place: marker.place,
      message: `this pointcut cannot be read: ${error.message.replace(/\.$/, '')}${error.message.endsWith('?') ? '' : '.'}`,
      details,
    });
    return undefined;
  }
}

function adviceOf(components: readonly Component[], context: Context): Advice[] {
  const { model, report } = context;
  const aspects = components.filter((component) => markerOf(component, ASPECT));
  return components.flatMap((aspect, position) => {
    const need = { key: aspect.key, label: `the aspect ${aspect.label}`, later: true };
    const uses = aspect.members.flatMap((member) =>
      member.markers.filter(({ id }) => KINDS.includes(id) || id === POINTCUT).map((marker) => ({ member, marker })),
    );
    return uses.flatMap(({ member, marker }, index): Advice[] => {
      const invalid = (message: string, fix: string): never[] => (
        report({ id: 'invalid-marker', place: marker.place, message, details: [fix] }),
        []
      );
      if (!aspects.includes(aspect) || aspect.typeParameters.length)
        return invalid(
          `@${nameOfId(marker.id)} does nothing here, because ${aspect.label} is not an aspect, or is generic.`,
          'Mark the class with @Aspect.',
        );
      if (member.parameters.length > 1)
        return invalid(
          `the advice ${member.name} may only take a JoinPoint.`,
          'Inject anything else in the constructor.',
        );
      const annotation = model.annotations.find(({ id }) => id === referenceId(marker.args[0]))?.id;
      const where = annotation ?? parse(marker, aspect, aspects, context);
      const kind = KINDS.indexOf(marker.id);
      // Advice that runs afterwards runs from the inside out, so the first that is written goes innermost.
      return where && kind >= 0
        ? [{ aspect, member, marker, need, where, rank: [aspect.order, position, kind, kind < 2 ? index : -index] }]
        : [];
    });
  });
}

/** The annotations that hold for a method: its own, and for a public one its class's and its provider's. */
function annotationsOf(component: Component, method: Method, model: Model): MarkerUse[] {
  const outer = method.isPublic
    ? [...component.markers, ...classesOf(component, model).flatMap(({ markers }) => markers)]
    : [];
  return [...method.markers, ...outer].filter(({ origin }) => origin === 'annotation');
}

function subjectOf(component: Component, method: Method, annotations: readonly MarkerUse[], model: Model): Subject {
  const [type] = component.types;
  const declaredIn = type?.kind === 'declared' ? type.id.slice(0, type.id.lastIndexOf('#')) : component.place.file;
  return {
    types: [
      classNameOf(component),
      ...component.types.flatMap((one) => (one.kind === 'declared' ? [nameOfId(one.id)] : [])),
    ],
    method: method.name,
    isPublic: method.isPublic,
    file: classesOf(component, model)[0]?.place.file ?? declaredIn,
    names: [component.name, ...component.aliases],
    annotations: annotations.map(({ id }) => nameOfId(id)),
  };
}

function layerOf(
  { aspect, member, marker, rank, need }: Advice,
  method: Method,
  annotation: MarkerUse | undefined,
): Layer {
  const run = member.parameters.length
    ? `(aspect, call) => ${memberOf('aspect', member.name, member.hidden)}(call)`
    : `(aspect) => ${memberOf('aspect', member.name, member.hidden)}()`;
  return {
    ...{ id: `${aspect.label}.${member.name} ${rank.slice(1).join(' ')}`, method, rank, need },
    write: (getter, { file }) =>
      call(file.runtime('weaving', lowerFirst(nameOfId(marker.id))), [
        getter,
        run,
        ...(annotation?.args.length ? [writeConstant(file, annotation.args)] : []),
      ]),
  };
}

/** `@Aspect`, and the five kinds of advice. */
export const aspects: Extension = {
  name: 'aspects',
  markers: {
    [ASPECT]: { targets: ['class'], componentOptionsAt: 0 },
    ...Object.fromEntries(
      [...KINDS, POINTCUT].map((id) => [
        id,
        { targets: ['method'], needsComponent: true, repeatable: id !== POINTCUT } as const,
      ]),
    ),
  },
  needsMethodsWith: '@prewire/runtime/aop',

  transform(components, context) {
    const { model, report } = context;
    const all = adviceOf(
      components.filter(({ recipe }) => recipe.kind === 'class'),
      context,
    );
    if (all.length === 0) return components;
    const used = new Set<Advice>();
    const advised = components.map((component) => {
      const layers = (markerOf(component, ASPECT) ? [] : methodsOf(component, model)).flatMap((method) => {
        const annotations = annotationsOf(component, method, model);
        const subject = subjectOf(component, method, annotations, model);
        return all.flatMap((advice) => {
          const { where, member, marker } = advice;
          const annotation = annotations.find(({ id }) => id === where);
          if (typeof where === 'string' ? !annotation : !where(subject)) return [];
          used.add(advice);
          if (member.async && !method.async) {
            const details = ['Make the advice synchronous, or leave that method out of its pointcut.'];
            report({
              id: 'invalid-pointcut',
              place: marker.place,
              message: `the advice ${member.name} is async, but ${classNameOf(component)}.${method.name} does not return a promise.`,
              details,
            });
          }
          return [layerOf(advice, method, annotation)];
        });
      });
      return weave(component, { layers });
    });
    for (const advice of all) {
      const {
        where,
        marker: { place },
        member,
      } = advice;
      if (typeof where === 'string') reportUnreachable(where, components, model, report);
      if (!used.has(advice))
        report({
          id: 'invalid-pointcut',
          place,
          warning: true,
          message: `the advice ${member.name} matches no method.`,
          details: ['Patterns reach the public methods of components.'],
        });
    }
    return advised;
  },
};
