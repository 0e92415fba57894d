import { expectErrors } from '../../test/project.js';

test('a generic that needs ever larger instances of itself is refused', () => {
  expectErrors(`
    @Component export class Nest<T> { constructor(readonly a: Nest<T[]>, readonly b: Nest<[T, T]>) {} } // error: endless-generic Nest
    @Component export class App { constructor(readonly nest: Nest<string>) {} }`);
});
