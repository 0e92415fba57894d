import type { Container, Scope } from '../core/container.js';
import { DONE } from '../core/lifecycle/lifetime.js';
import { Requests } from '../core/lifecycle/requests.js';
import type { Arrival } from './exchange.js';

/** The requests that a container is answering. */
export class Traffic extends Requests {
  /** For each stream of events, the way to end it. */
  readonly streams: Set<() => void> = new Set();
}

const traffics = /* @__PURE__ */ new WeakMap<object, Traffic>();

export const trafficOf = (container: object): Traffic =>
  traffics.get(container) ?? traffics.set(container, new Traffic(container, 10_000)).get(container)!;

/** One request's use of the container. Its scope closes, and the container may, when nothing holds it any more. */
export class Stay {
  scope: Scope | undefined = undefined;
  private holds = 1;

  constructor(
    private readonly root: Container,
    readonly traffic: Traffic,
    readonly log: (error: unknown) => void,
  ) {
    traffic.enter();
  }

  get from(): Container {
    return this.scope ?? this.root;
  }

  get isOpen(): boolean {
    return this.holds > 0;
  }

  /** Holds it until some work has settled. */
  during(work: Promise<unknown>): void {
    if (!this.isOpen) return;
    const release = (): void => this.release();
    this.holds++;
    work.then(release, release);
  }

  release(): void {
    if (--this.holds > 0) return;
    const closed = this.scope?.close();
    if (closed && closed !== DONE) closed.catch(this.log);
    this.traffic.leave();
  }

  /** A body may be a stream that uses the scope, so that stays open until the response has ended or the client has left. */
  whileSending(response: Response, arrival: Arrival): Response {
    const { outgoing } = arrival;
    if (outgoing) {
      if (!outgoing.destroyed) this.during(new Promise((closed) => outgoing.once('close', closed)));
      return response;
    }
    const { signal, method } = arrival.request();
    const isWhole = !response.body || /^application\/(\w+\+)?json\b/.test(response.headers.get('content-type') ?? '');
    if (isWhole || method === 'HEAD' || signal.aborted) return response;
    const { readable, writable } = new TransformStream();
    // Nothing says that its reader will ever come, so closing the container does not wait for it.
    const sent = response.body!.pipeTo(writable, { signal });
    const resume = (): void => this.traffic.enter();
    sent.then(resume, resume);
    this.during(sent);
    this.traffic.leave();
    return new Response(readable, response);
  }
}
