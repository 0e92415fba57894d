import type { Kernel } from '../kernel/owner.js';
import { lifetimeOf } from './lifetime.js';

/** Counts the requests that are being handled. Closing the container waits for them, for `grace` milliseconds at most. */
export class Requests {
  private running = 0;
  private onIdle: (() => void) | undefined;

  constructor(
    container: object,
    public grace: number,
  ) {
    const run = (): Promise<void> | undefined =>
      this.running === 0
        ? undefined
        : new Promise((resolve) => {
            const deadline = setTimeout(resolve, this.grace);
            this.onIdle = (): void => resolve(clearTimeout(deadline));
          });
    // Farewells run last to first, and a server has to stop accepting before this.
    (lifetimeOf(container as Kernel).farewells ??= []).unshift({ id: 'running requests', run });
  }

  enter(): void {
    this.running++;
  }

  leave(): void {
    if (--this.running === 0) this.onIdle?.();
  }
}
