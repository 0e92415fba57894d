import { Service } from '@prewire/runtime';
import type { Clock } from './clock.js';

/** Greets by the time of day. */
@Service
export class Greeter {
  constructor(private readonly clock: Clock) {}

  greet(name: string): string {
    return `Good ${this.clock.now().getHours() < 12 ? 'morning' : 'day'}, ${name}.`;
  }
}
