import type { Sources } from './projects.js';

// One event and three synchronous listeners. Each program checks that all three heard it.
const EVENT = 'export class Placed { heard = 0; }';
const three = (write: (n: number) => string): string => [1, 2, 3].map(write).join('\n');
const work = (publish: string): string => `const event = new Placed();
  export const work = () => { ${publish}; return event; };
  if (work().heard !== 3) throw new Error('a listener was not called');`;

export const eventSources: Sources = {
  'hand-written': `${EVENT}
    ${three((n) => `class L${n} { on(event: Placed) { event.heard++; } } const l${n} = new L${n}();`)}
    const DONE = Promise.resolve();
    const publish = (event: Placed): Promise<void> => {
      try { ${three((n) => `l${n}.on(event);`)} return DONE; } catch (error) { return Promise.reject(error); }
    };
    class Shop { constructor(readonly publish: (event: Placed) => Promise<void>) {} }
    const shop = new Shop(publish);
    ${work('void shop.publish(event)')}`,
  Prewire: `import { Component, On, type Publisher } from '@prewire/runtime';
    import { createContainer } from './container.generated.js';
    ${EVENT}
    ${three((n) => `@Component export class L${n} { @On on(event: Placed) { event.heard++; } }`)}
    @Component export class Shop { constructor(readonly publish: Publisher<Placed>) {} }
    const shop = createContainer().get(Shop);
    ${work('void shop.publish(event)')}`,
  NestJS: `import 'reflect-metadata';
    import { Injectable, Module } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core';
    import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';
    ${EVENT}
    ${three((n) => `@Injectable() class L${n} { @OnEvent('placed') on(event: Placed) { event.heard++; } }`)}
    @Module({ imports: [EventEmitterModule.forRoot()], providers: [L1, L2, L3] }) class AppModule {}
    const emitter = (await NestFactory.createApplicationContext(AppModule, { logger: false })).get(EventEmitter2);
    ${work("emitter.emit('placed', event)")}`,
};
