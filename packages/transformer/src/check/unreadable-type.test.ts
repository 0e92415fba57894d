import { expectErrors } from '../../test/project.js';

test('a type that the reader cannot tell is an error at its line', () => {
  expectErrors(`
    export interface Db { url: string }
    export interface User { id: number }
    export class Setup { @Provides static replica(): Db { return { url: '' }; } }
    export type Pick2<Fast> = Fast extends true ? Named<'replica', Db> : Db;
    @Component export class Finder<T extends { id: unknown }> {
      constructor(readonly id: T['id']) {} // error: unreadable-type Finder parameter
    }
    @Component export class App {
      constructor(readonly finder: Finder<User>, readonly db?: Pick2<true>) {} // error: unreadable-type Named
    }`);
});
