import { Component } from '@prewire/runtime';

export interface Clock {
  now(): Date;
}

/** Tells the machine's time. */
@Component
export class SystemClock implements Clock {
  now(): Date {
    return new Date();
  }
}
