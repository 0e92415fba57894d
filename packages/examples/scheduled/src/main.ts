import { Component, type Container } from '@prewire/runtime';
import { createContainer } from './container.generated.js';
import { Scheduled } from './scheduler.js';

@Component
export class Countdown {
  private left = 3;

  constructor(private readonly container: Container) {}

  @Scheduled(20)
  async tick(): Promise<void> {
    console.log(this.left);
    if (--this.left === 0) await this.container.close();
  }
}

createContainer();
