import { expectErrors, expectWarnings } from '../project.js';

test('what would never be used gets a warning', () => {
  expectWarnings(`import { Controller, Get, Interceptor, type Exchange } from '@prewire/runtime/web';
    export class Pool {}
    export class Users { constructor(readonly pool: Pool) {} }
    @Configuration export class Setup {
      @Provides pool() { return new Pool(); }
      @Provides users() { return new Users(this.pool()); } // warning: invalid-marker pool parameter
    }
    export class Placed { id = 1; }
    export class Paid { id = 1; }
    @Component export class Shop { constructor(readonly publish: Publisher<Placed>) {} }
    @Component export class Stock {
      seen = 0;
      @On placed(event: Readonly<Placed>) { this.seen += event.id; }
      @On paid(_: Paid) {} // warning: invalid-listener Publisher<Paid>
    }
    export const Admin = annotation<[]>();
    export const Member = annotation<[]>();
    @Interceptor({ annotations: [Member] }) export class Guard { intercept(_: Exchange, next: () => Promise<Response>) { return next(); } }
    @Controller('/a') export class Pages {
      @Member() @Get('/b') b() { return 1; }
      @Admin() @Get('/c') c() { return 1; } // warning: invalid-route @Admin
    }
    const container = createContainer();
    await container.get(Shop).publish(new Placed());
    assert.equal(container.get(Stock).seen, 1);`);
});

test('a marker that the type of its mixin hides is an error', () => {
  expectErrors(`
    type Class<T = object> = new (...args: any[]) => T;
    @Component export class Log {}
    export function logged<B extends Class>(base: B): B & Class<{ log: Log }> {
      class Logged extends base { @Inject log!: Log; } // error: invalid-marker mixin inferred
      return Logged;
    }
    @Component export class Orders extends logged(class {}) {}`);
});
