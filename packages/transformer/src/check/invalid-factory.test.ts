import { expectErrors } from '../../test/project.js';

test('a factory must fit the assisted parameters of a transient', () => {
  expectErrors(`
    @Component export class Upload { constructor(readonly name: Assisted<string>) {} }
    @Component export class Single {}
    @Component export class App {
      constructor(
        readonly wrong: Factory<[size: number], Upload>, // error: invalid-factory name:
        readonly single: Factory<[], Single>, // error: invalid-factory transient
      ) {}
    }`);
});
