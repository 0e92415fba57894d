import { expectErrors } from '../../test/project.js';

test('there is one error for each ring', () => {
  expectErrors(`
    @Component export class A { constructor(readonly b: B) {} } // error: dependency-cycle A B Provider<B>
    @Component export class B { constructor(readonly c: C, readonly a: A[]) {} }
    @Component export class C { constructor(readonly a: A) {} }`);
  expectErrors(`
    @Component export class Self { constructor(readonly self: Self) {} } // error: dependency-cycle Self
    @Component({ scope: 'transient' }) export class T { @Inject s!: S; } // error: dependency-cycle transient
    @Component export class S { @Inject t!: T; }
    @Component({ dependsOn: 'y' }) export class X {} // error: dependency-cycle dependsOn
    @Component export class Y { constructor(readonly x: X) {} }`);
});
