import type { ServerResponse } from 'node:http';
import type { Scope } from '../core/container.js';
import { isThenable } from '../core/lifecycle/lifetime.js';
import { Requests } from '../core/lifecycle/requests.js';

/** A container that has a `request` scope, which is supplied with `Supply`. */
export interface RequestScopes<Supply> {
  createScope(name: 'request', supplied: Supply): Pick<Scope, 'run' | 'close'>;
}

/** The options of `requestScope`. */
export interface RequestScopeOptions {
  /**
   * In milliseconds, and 10,000 by default: how long closing the container waits for running handlers, and how long a scope
   * waits for a handler that returns no promise to answer a client that has left.
   */
  readonly grace?: number;
  /** Takes the errors of destroy hooks. The default is `console.error`. */
  readonly log?: (error: unknown) => void;
}

/** What follows the container in a call of `requestScope`. The function may be left out if nothing is to be supplied. */
export type RequestScopeArguments<Request, Reply, Supply> =
  Record<never, never> extends Supply
    ? [supply?: Supplier<Request, Reply, Supply> | undefined, options?: RequestScopeOptions]
    : [supply: Supplier<Request, Reply, Supply>, options?: RequestScopeOptions];

export type Supplier<Request, Reply, Supply> = (request: Request, reply: Reply) => Supply | PromiseLike<Supply>;

/** One request in its scope. That closes once the response has closed, has been ended, and no handler is at work. */
export class Visit {
  private waits = 2;

  constructor(
    private readonly scope: Pick<Scope, 'run' | 'close'>,
    response: ServerResponse,
    grace: number,
    private readonly onDone: () => void,
  ) {
    let timer: NodeJS.Timeout | undefined;
    let isEnded = false;
    const ended = (): void => {
      if (isEnded) return;
      isEnded = true;
      clearTimeout(timer);
      // The code that has ended the response may go on.
      setImmediate(() => this.release());
    };
    const closed = (): void => {
      if (response.writableEnded) ended();
      else timer = setTimeout(ended, grace).unref();
      this.release();
    };
    // No event tells of an answer to a client that has left.
    const { end } = response;
    response.end = function (this: ServerResponse, ...args: Parameters<typeof end>) {
      ended();
      return end.apply(this, args);
    } as typeof end;
    if (response.destroyed) closed();
    else response.once('close', closed);
  }

  /** Runs a handler in the scope, which stays open until its promise has settled. */
  run<Result>(handler: () => Result): Result {
    if (this.waits === 0) return handler();
    const result = this.scope.run(handler);
    if (isThenable(result)) {
      this.waits++;
      result.then(
        () => this.release(),
        () => this.release(),
      );
    }
    return result;
  }

  private release(): void {
    if (--this.waits === 0) this.onDone();
  }
}

/** Gives a function that opens a request's scope, and then calls `opened`, or else `failed`. */
export function opener<Request, Reply, Supply>(
  container: RequestScopes<Supply>,
  supply: Supplier<Request, Reply, Supply> | undefined,
  { grace = 10_000, log = console.error }: RequestScopeOptions = {},
): (
  request: Request,
  reply: Reply,
  response: ServerResponse,
  opened: (visit: Visit) => void,
  failed: (error: unknown) => void,
) => void {
  const requests = new Requests(container, grace);
  return (request, reply, response, opened, failed) => {
    const open = (supplied: Supply | undefined): void => {
      let scope: ReturnType<typeof container.createScope>;
      try {
        scope = container.createScope('request', supplied as Supply);
      } catch (error) {
        return failed(error);
      }
      requests.enter();
      const close = (): void =>
        void scope
          .close()
          .catch(log)
          .finally(() => requests.leave());
      opened(new Visit(scope, response, grace, close));
    };
    const supplied = supply?.(request, reply);
    if (isThenable(supplied)) supplied.then(open as (value: unknown) => void, failed);
    else open(supplied);
  };
}
