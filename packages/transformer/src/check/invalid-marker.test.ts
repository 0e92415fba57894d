import { expectErrors } from '../../test/project.js';

test('a marker that would do nothing is an error', () => {
  expectErrors(`
    declare const dynamic: string;
    @Component export abstract class Abstract {} // error: invalid-marker abstract
    @Component export class Closed { private constructor() {} } // error: invalid-marker public
    @Component({ scope: 'reqest' }) export class Typo {} // error: invalid-marker 'request'
    @Component({ name: dynamic }) export class Dynamic {} // error: invalid-marker dynamic
    @Component({ lazzy: true } as object) export class Misspelt {} // error: invalid-marker 'lazy'
    @Inject export class Misplaced {} // error: invalid-marker @Inject class
    @Component export class Members {
      @Component method() {} // error: invalid-marker @Component
      @Inject static shared: Typo; // error: invalid-marker static
      @Inject #secret!: Typo; // error: invalid-marker #secret private
      @Provides nothing(): void { void this.#secret; } // error: invalid-marker void
      @Provides({ destroy: 'stopp' }) engine() { return { stop() {} }; } // error: invalid-marker 'stop'
      @PostConstruct field = 1; // error: invalid-marker field
    }
    export class Plain {
      @PostConstruct start() {} // error: invalid-marker Plain
      @Provides port(): number { return 1; } // error: invalid-marker static
    }
    export function make() {
      @Component class Local {} // error: invalid-marker export
      supplied<Date>(); // error: invalid-marker supplied
      Component(Local); // error: invalid-marker calling
    }`);
});
