import { expectErrors } from '../../test/project.js';

test('the rule follows transients and collections, and knows outer from inner', () => {
  expectErrors(
    `
    @Component({ scope: 'request' }) export class Visit {}
    @Component({ scope: 'session' }) export class Cart { constructor(readonly visits: Visit[]) {} } // error: scope-mismatch Cart Visit
    @Component({ scope: 'request' }) export class Page { constructor(readonly cart: Cart) {} }
    @Component({ scope: 'transient' }) export class Helper { constructor(readonly cart: Cart) {} }
    @Component export class Cache { @Inject helper!: Helper; } // error: scope-mismatch Cache Helper Cart Provider<Helper>
    @Component export class Fine { constructor(readonly helper: Provider<Helper>) {} }`,
    { plugin: { scopes: ['session', 'request'] } },
  );
});
