import { annotation } from '@prewire/runtime';

/** Runs a method again and again, with this many milliseconds between the runs. */
export const Scheduled = annotation<[milliseconds: number]>();

export class Scheduler implements Disposable {
  private readonly timers: NodeJS.Timeout[] = [];

  /** A component that is switched off is `undefined`, and has no job. */
  every<Owner>(milliseconds: number, owner: Owner | undefined, run: (owner: Owner) => unknown): this {
    if (owner) this.timers.push(setInterval(run, milliseconds, owner));
    return this;
  }

  [Symbol.dispose](): void {
    this.timers.forEach(clearInterval);
  }
}
