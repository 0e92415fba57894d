import { expectWarnings } from '../../test/project.js';

test('a value that only its type leads to is kept out, or warned of', () => {
  expectWarnings(`
    export type Secret = string & { readonly brand: 'secret' };
    export const fast = { timeout: 1 };
    export const slow = { timeout: 9 };
    export class Setup {
      @Provides static apiKey() { return 'hidden' as Secret; }
      @Provides static port(): number { return 80; }
      @Provides static limits(): typeof fast { return fast; }
    }
    @Component export class App {
      constructor(
        readonly port: number,
        readonly named: Named<'port', number>,
        readonly size: number, // warning: accidental-match Setup.port Named<'port',.number>
        readonly needed: typeof slow, // warning: accidental-match Setup.limits another
        readonly optional: typeof slow = slow,
        readonly title = 'Welcome',
        readonly origins: string[] = ['*'],
      ) {}
    }
    @Component export class Empty extends Map<string, App> {}
    const container = createContainer();
    assert.deepEqual(Object.values(container.get(App)), [80, 80, 80, fast, slow, 'Welcome', ['*']]);
    assert.equal(container.get(Empty).size, 0);`);
});
