import { expectRuns } from './project.js';

test('plain wiring reads as if it were written by hand, and runs', () => {
  const project = expectRuns(`
    export interface Clock { now(): number }
    export class Database {}
    export class Setup { @Provides static database(): Database { return new Database(); } }
    @Component export class SystemClock implements Clock { now() { return 7; } }
    @Repository export class Accounts { constructor(readonly database: Database) {} }
    @Component({ scope: 'transient' }) export class Receipt { constructor(readonly clock: Clock) {} }
    /** Moves money. */
    @Service export class Transfers { constructor(readonly accounts: Accounts, readonly newReceipt: Provider<Receipt>) {} }
    assert.equal(createContainer().get(Transfers).newReceipt().clock.now(), 7);
    assert.equal(classIndex.annotated(Service)[0]!.summary, 'Moves money.');`);
  expect(project.read('src/container.generated.ts')).toMatchSnapshot();
  expect(project.read('src/class-index.generated.ts')).toMatchSnapshot();
});
