import { expectErrors, expectRunsEverywhere } from '../../project.js';

test('events are routed by class, interface and tag, subtypes included, and in order', () => {
  expectRunsEverywhere(`const log: string[] = [];
    export interface Urgent { urgent: true }
    export class OrderEvent { id = 1; }
    export class Placed extends OrderEvent implements Urgent { urgent = true as const; }
    export class Refunded extends OrderEvent { refunded = true; }
    export type Door = { kind: 'open'; by: string } | { kind: 'shut' };
    @Component export class Shop { constructor(readonly orders: Publisher<OrderEvent>, readonly doors: Publisher<Door>, readonly unheard: Publisher<Date>) {} }
    @Component({ order: 1 }) export class Audit {
      @On async all(_: OrderEvent) { await sleep(2); log.push('all'); }
      @On({ order: -1 }) protected placed(event: Placed) { log.push('placed ' + event.urgent); }
      @On urgent(_: Urgent) { log.push('urgent'); }
      @On opened(event: Extract<Door, { kind: 'open' }>) { log.push('open ' + event.by); }
      @On either(_: Door | Refunded) { log.push('either'); }
    }
    @Component({ lazy: true }) export class Slow { @PostConstruct async load() { log.push('load'); } @On refund(_: Refunded) { log.push('slow'); } }
    const shop = createContainer().get(Shop);
    const heard = async (sent: Promise<void>) => { await sent; return log.splice(0); };
    assert.deepEqual(await heard(shop.orders(new Placed())), ['placed true', 'all', 'urgent']);
    assert.deepEqual(await heard(shop.orders(new OrderEvent())), ['all']);
    assert.deepEqual(await heard(shop.orders(new Refunded())), ['load', 'slow', 'all', 'either']);
    assert.deepEqual(await heard(shop.doors({ kind: 'open', by: 'me' })), ['open me', 'either']);
    assert.deepEqual(await heard(shop.doors({ kind: 'shut' })), ['either']);
    assert.deepEqual(await heard(shop.unheard(new Date())), []);`);
});

test.each(['', 'async'])('an event from the start reaches a listener that depends on its %s publisher', (async) => {
  expectRunsEverywhere(`const log: string[] = [];
    export class Opened { constructor(readonly n: number) {} }
    @Component export class Shop {
      constructor(readonly publish: Publisher<Opened>) { void publish(new Opened(1)); }
      @PostConstruct ${async} open() { ${async ? 'await' : 'void'} this.publish(new Opened(2)); }
    }
    @Component export class Stock {
      constructor(readonly shop: Shop) {}
      @On opened({ n }: Opened) { log.push('opened ' + n); if (n === 4) throw new Error('four'); }
      @On started(_: ContainerStarted) { log.push('started'); }
    }
    const container = ${async ? 'await' : ''} createContainer();
    await container.get(Shop).publish(new Opened(3));
    assert.deepEqual(log, ['opened 1', 'opened 2', 'started', 'opened 3']);
    await assert.rejects(container.get(Shop).publish(new Opened(4)), /four/);`);
});

test('started runs in order and may fail the start; closing runs in reverse, before anything is destroyed', () => {
  expectRunsEverywhere(`const log: string[] = []; let fails = false;
    @Component export class A {
      @On async started(_: ContainerStarted) { await sleep(1); log.push('a started'); if (fails) throw new Error('no'); }
      @On closing(_: ContainerClosing) { log.push('a closing'); }
    }
    @Component export class B { @On both(event: ContainerStarted | ContainerClosing) { log.push('b ' + event.kind); } @PreDestroy stop() { log.push('b stop'); } }
    await (await createContainer()).close();
    assert.deepEqual(log.splice(0), ['a started', 'b started', 'b closing', 'a closing', 'b stop']);
    fails = true;
    await assert.rejects(createContainer(), /'a': no/);
    assert.deepEqual(log, ['a started', 'b stop']);`);
});

test('a scoped listener hears the events of its own request', () => {
  expectRunsEverywhere(`
    export class Hit { n = 1; }
    @Component export class Site { constructor(readonly publish: Publisher<Hit>) {} }
    @Component({ scope: 'request' }) export class Counter { hits = 0; @On hit({ n }: Hit) { this.hits += n; } }
    const container = createContainer();
    const [a, b] = [container.createScope('request'), container.createScope('request')];
    await a.run(() => container.get(Site).publish(new Hit()));
    assert.deepEqual([a.get(Counter).hits, b.get(Counter).hits], [1, 0]);`);
});

test('a listener that could never be called right is an error', () => {
  expectErrors(`
    export interface A { a: number }
    export interface B { b: number }
    @Component export class Shop {
      constructor(readonly publish: Publisher<A | B>) {}
      @On none() {} // error: invalid-listener one parameter
      @On some(_: A) {} // error: invalid-listener tells literal
    }
    @Component({ scope: 'request' }) export class Visit { @On started(_: ContainerStarted) {} } // error: invalid-listener scoped
    export class Plain { @On hear(_: A) {} } // error: invalid-marker Plain`);
});
