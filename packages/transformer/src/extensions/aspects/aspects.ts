import { writeConstant } from '../../emit/constant.js';
import { call, member as memberOf } from '../../emit/text.js';
import type { Component } from '../../model/component.js';
import { markerOf } from '../../model/markers.js';
import type { MarkerUse, Model } from '../../model/model.js';
import { asWarning, problemAt, type Problem } from '../../model/problem.js';
import { lowerFirst } from '../../model/spelling.js';
import { moduleOfId, nameOfId } from '../../model/type-ref.js';
import type { Extension } from '../extension.js';
import { classesOf, methodsOf, reportUnreachable, type Method } from '../weaving/methods.js';
import { classNameOf, weave, type Layer } from '../weaving/weaving.js';
import { adviceOf, ASPECT, KINDS, POINTCUT, type Advice } from './advice.js';
import type { Subject } from './pointcut.js';

/** The annotations that hold for a method: its own, and for a public one its class's and its provider's. */
function annotationsOf(component: Component, method: Method, model: Model): MarkerUse[] {
  const outer = method.isPublic
    ? [...component.markers, ...classesOf(component, model).flatMap(({ markers }) => markers)]
    : [];
  return [...method.markers, ...outer].filter(({ origin }) => origin === 'annotation');
}

function subjectOf(component: Component, method: Method, annotations: readonly MarkerUse[], model: Model): Subject {
  const [type] = component.types;
  const declaredIn = type?.kind === 'declared' ? moduleOfId(type.id) : component.place.file;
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

/** Advice that applies to a method, and the annotation through which it does. */
interface Match {
  readonly advice: Advice;
  readonly method: Method;
  readonly annotation: MarkerUse | undefined;
}

function matchesIn(component: Component, all: readonly Advice[], model: Model): Match[] {
  if (markerOf(component, ASPECT)) return [];
  return methodsOf(component, model).flatMap((method) => {
    const annotations = annotationsOf(component, method, model);
    const subject = subjectOf(component, method, annotations, model);
    return all
      .map((advice) => ({ advice, method, annotation: annotations.find(({ id }) => id === advice.where) }))
      .filter(({ advice: { where }, annotation }) => (typeof where === 'string' ? annotation : where(subject)));
  });
}

function asyncOnSync({ member, marker }: Advice, component: Component, method: Method): Problem {
  const message = `the advice ${member.name} is async, but ${classNameOf(component)}.${method.name} does not return a promise.`;
  const fix = 'Make the advice synchronous, or leave that method out of its pointcut.';
  return problemAt('invalid-pointcut', marker.place, message, fix);
}

function layerOf({ advice: { aspect, member, marker, rank, need }, method, annotation }: Match): Layer {
  const callee = memberOf('aspect', member.name, member.hidden);
  const run = member.parameters.length ? `(aspect, call) => ${callee}(call)` : `(aspect) => ${callee}()`;
  return {
    id: `${aspect.label}.${member.name} ${rank.slice(1).join(' ')}`,
    method,
    rank,
    need,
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
    const classes = components.filter(({ recipe }) => recipe.kind === 'class');
    const all = adviceOf(classes, context);
    if (all.length === 0) return components;

    const unused = new Set(all);
    const advised = components.map((component) => {
      const matches = matchesIn(component, all, model);
      for (const { advice, method } of matches) {
        unused.delete(advice);
        if (advice.member.async && !method.async) report(asyncOnSync(advice, component, method));
      }
      return weave(component, { layers: matches.map(layerOf) });
    });
    for (const { where } of all) if (typeof where === 'string') reportUnreachable(where, components, model, report);
    for (const { marker, member } of unused) {
      const message = `the advice ${member.name} matches no method.`;
      report(
        asWarning(
          problemAt('invalid-pointcut', marker.place, message, 'Patterns reach the public methods of components.'),
        ),
      );
    }
    return advised;
  },
};
