import {
  advise,
  asWarning,
  classesOf,
  classNameOf,
  indent,
  lowerFirst,
  markerOf,
  member as memberOf,
  methodsOf,
  moduleOfId,
  nameOfId,
  problemAt,
  reportUnreachable,
  writeConstant,
  type Component,
  type Extension,
  type Layer,
  type MarkerUse,
  type Method,
  type Model,
  type Problem,
  type SourceFile,
} from '../../extension/index.js';
import { callAdviser, writeAdvisers } from './subclasses.js';
import { adviceOf, ASPECT, KINDS, POINTCUT, type Advice } from './advice.js';
import type { Subject } from './pointcut.js';

const from = '@prewire/runtime/aop';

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
  return { ...problemAt('invalid-pointcut', marker.place, message, fix), warning: Boolean(member.thenable) };
}

function layerOf({ advice: { id, aspect, member, marker, rank, need }, method, annotation }: Match): Layer {
  const kind = lowerFirst(nameOfId(marker.id));
  const mayBeOff = aspect.condition !== true;
  const getterType = (file: SourceFile): string => `() => ${file.type(aspect.types[0]!)}`;
  return {
    id,
    method,
    rank,
    need,
    getter: {
      name: lowerFirst(aspect.label),
      type: (file) => (mayBeOff ? `(${getterType(file)}) | undefined` : getterType(file)),
    },
    seesCall: true,
    write({ file, need: get, call: current, rest, constant }) {
      const run = `${memberOf(`${get}()`, member.name, member.hidden)}(${member.parameters.length ? 'point' : ''})`;
      const proceeds = mayBeOff && kind === 'around';
      const ifOn = proceeds ? `(${get} ? ${run} : point.proceed())` : `${get} && ${run}`;
      const advice = `(${member.parameters.length || proceeds ? 'point' : ''}) => ${mayBeOff ? ifOn : run}`;
      const args = annotation?.args.length
        ? constant(`${method.name} ${nameOfId(annotation.id)}`, writeConstant(file, annotation.args))
        : '[]';
      return `${current}.${kind}(${advice}, ${args}, (${kind === 'around' ? current : ''}) =>\n${indent(rest)},\n)`;
    },
  };
}

/** `@Aspect` and the five kinds of advice, and the code for whatever any extension puts around a method. */
export const aop: Extension = {
  name: 'aspects',
  markers: {
    [ASPECT]: { from, targets: ['class'], componentOptionsAt: 0 },
    ...Object.fromEntries(
      [...KINDS, POINTCUT].map((id) => [
        id,
        { from, targets: ['method'], needsComponent: true, repeatable: id !== POINTCUT } as const,
      ]),
    ),
  },
  needsMethodsWith: from,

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
      return advise(component, matches.map(layerOf));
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

  subclass: (node, base, writer) => callAdviser(node, base, writer),
  construct: (node, { plain }, writer) =>
    node.component.recipe.kind === 'class' ? undefined : callAdviser(node, plain, writer),
  emit: (plan, context) => [writeAdvisers(plan, context)],
};
