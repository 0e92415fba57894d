import type { JoinPoint } from '../../aop/index.js';
import { isThenable } from '../../core/lifecycle/lifetime.js';

/** The rest of a call. */
export type Invoke = (target: object, args: unknown[]) => unknown;

export interface Site {
  readonly className: string;
  readonly method: string;
  /** The method returns a promise. */
  readonly async: boolean;
}

/** Puts one piece of advice around the rest of a call. */
export type Layer = (next: Invoke, site: Site) => Invoke;

/** What is the same for every call through one layer. */
interface Fixed extends Site {
  readonly annotationArgs: readonly unknown[];
  readonly next: Invoke;
}

class Call implements JoinPoint {
  declare result?: unknown;
  declare error?: unknown;
  declare readonly target: object;
  declare readonly args: unknown[];
  declare private readonly fixed: Fixed;

  constructor(fixed: Fixed, target: object, args: unknown[]) {
    this.fixed = fixed;
    this.target = target;
    this.args = args;
  }

  get className(): string {
    return this.fixed.className;
  }

  get method(): string {
    return this.fixed.method;
  }

  get annotationArgs(): readonly unknown[] {
    return this.fixed.annotationArgs;
  }

  proceed(args?: readonly unknown[]): unknown {
    return this.fixed.next(this.target, (args as unknown[] | undefined) ?? this.args);
  }
}

function cannotProceed(): never {
  throw new Error('Only @Around advice can proceed.');
}

/** An aspect that is switched off has no getter, and adds no layer. */
type Kind = <Aspect>(
  aspect: (() => Aspect) | undefined,
  run: (aspect: Aspect, call: JoinPoint) => unknown,
  annotationArgs?: readonly unknown[],
) => Layer | undefined;

/** Goes on once a piece of advice is done, which on an async method may take a while. */
function then(outcome: unknown, { async }: Site, rest: () => unknown): unknown {
  return async && isThenable(outcome) ? outcome.then(rest) : rest();
}

function kind(proceeds: boolean, wrap: (advise: (call: Call) => unknown, fixed: Fixed, next: Invoke) => Invoke): Kind {
  return (aspect, run, annotationArgs = []) =>
    aspect &&
    ((next, site) =>
      wrap((call) => run(aspect(), call), { ...site, annotationArgs, next: proceeds ? next : cannotProceed }, next));
}

export const around: Kind = /* @__PURE__ */ kind(
  true,
  (advise, fixed) => (target, args) => advise(new Call(fixed, target, args)),
);

export const before: Kind = /* @__PURE__ */ kind(
  false,
  (advise, fixed, next) => (target, args) =>
    then(advise(new Call(fixed, target, args)), fixed, () => next(target, args)),
);

function ending(onResult: boolean, onError: boolean): Kind {
  return kind(false, (advise, site, next) => (target, args) => {
    const tell = (outcome: object): unknown => advise(Object.assign(new Call(site, target, args), outcome));
    const returned = (result: unknown): unknown => then(onResult && tell({ result }), site, () => result);
    const threw = (error: unknown): unknown =>
      then(onError && tell({ error }), site, () => {
        throw error;
      });
    let result: unknown;
    try {
      result = next(target, args);
    } catch (error) {
      return threw(error);
    }
    return result instanceof Promise || (site.async && isThenable(result))
      ? result.then(returned, threw)
      : returned(result);
  });
}

export const afterReturning: Kind = /* @__PURE__ */ ending(true, false);
export const afterThrowing: Kind = /* @__PURE__ */ ending(false, true);
export const after: Kind = /* @__PURE__ */ ending(true, true);
