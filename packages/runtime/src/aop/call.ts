import { isThenable } from '../core/lifecycle/lifetime.js';

/** One call of an advised method. */
export interface JoinPoint {
  readonly target: object;
  readonly className: string;
  readonly method: string;
  readonly args: unknown[];
  /** The arguments of the annotation that the advice names. */
  readonly annotationArgs: readonly unknown[];
  /** What the method returned, or its promise gave. Set for `@AfterReturning` and `@After`. */
  readonly result?: unknown;
  /** What the method threw. Set for `@AfterThrowing` and `@After`. */
  readonly error?: unknown;
  /** In `@Around` advice: goes on with the call, with other arguments if any are given. It may be called again. */
  proceed(args?: readonly unknown[]): unknown;
}

type Advice = (point: JoinPoint) => unknown;

class Point implements JoinPoint {
  declare result?: unknown;
  declare error?: unknown;
  declare readonly target: object;
  declare readonly args: unknown[];
  declare readonly annotationArgs: readonly unknown[];
  declare private readonly call: Call;
  declare private readonly next: ((call: Call) => unknown) | undefined;

  constructor(call: Call, annotationArgs: readonly unknown[], next?: (call: Call) => unknown) {
    this.target = call.target;
    this.args = call.args;
    this.annotationArgs = annotationArgs;
    this.call = call;
    this.next = next;
  }

  get className(): string {
    return this.call.className;
  }

  get method(): string {
    return this.call.method;
  }

  proceed(args?: readonly unknown[]): unknown {
    const { call, next } = this;
    if (!next) throw new Error('Only @Around advice can proceed.');
    return next(args ? new Call(call.target, call.className, call.method, args as unknown[], call.async) : call);
  }
}

/** A call on its way through the advice of a method. Each kind of advice takes the rest of the way as `next`. */
export class Call<Args extends unknown[] = unknown[]> {
  declare readonly target: object;
  declare readonly className: string;
  declare readonly method: string;
  declare readonly args: Args;
  /** The method returns a promise, so its advice may too. */
  declare readonly async: boolean;

  constructor(target: object, className: string, method: string, args: Args, async: boolean) {
    this.target = target;
    this.className = className;
    this.method = method;
    this.args = args;
    this.async = async;
  }

  around<Result>(advice: Advice, annotationArgs: readonly unknown[], next: (call: Call<Args>) => Result): Result {
    return advice(new Point(this, annotationArgs, next as (call: Call) => unknown)) as Result;
  }

  before<Result>(advice: Advice, annotationArgs: readonly unknown[], next: () => Result): Result {
    return this.following(advice(new Point(this, annotationArgs)), next) as Result;
  }

  afterReturning<Result>(advice: Advice, annotationArgs: readonly unknown[], next: () => Result): Result {
    return this.ending(advice, undefined, annotationArgs, next) as Result;
  }

  afterThrowing<Result>(advice: Advice, annotationArgs: readonly unknown[], next: () => Result): Result {
    return this.ending(undefined, advice, annotationArgs, next) as Result;
  }

  after<Result>(advice: Advice, annotationArgs: readonly unknown[], next: () => Result): Result {
    return this.ending(advice, advice, annotationArgs, next) as Result;
  }

  /** Goes on once a piece of advice is done, which on an async method may take a while. */
  private following(outcome: unknown, rest: () => unknown): unknown {
    return this.async && isThenable(outcome) ? Promise.resolve(outcome).then(rest) : rest();
  }

  private ending(
    onResult: Advice | undefined,
    onError: Advice | undefined,
    annotationArgs: readonly unknown[],
    next: () => unknown,
  ): unknown {
    const point = (outcome: object): JoinPoint => Object.assign(new Point(this, annotationArgs), outcome);
    const returned = (result: unknown): unknown => this.following(onResult?.(point({ result })), () => result);
    const threw = (error: unknown): unknown =>
      this.following(onError?.(point({ error })), () => {
        throw error;
      });
    let result: unknown;
    try {
      result = next();
    } catch (error) {
      return threw(error);
    }
    return result instanceof Promise || (this.async && isThenable(result))
      ? Promise.resolve(result).then(returned, threw)
      : returned(result);
  }
}

/** Begins a call of a method that returns at once. */
export function syncCall<Args extends unknown[]>(
  target: object,
  className: string,
  method: string,
  args: [...Args],
): Call<Args> {
  return new Call<Args>(target, className, method, args, false);
}

/** Begins a call of a method that returns a promise. */
export function asyncCall<Args extends unknown[]>(
  target: object,
  className: string,
  method: string,
  args: [...Args],
): Call<Args> {
  return new Call<Args>(target, className, method, args, true);
}
