import { expectErrors } from '../../test/project.js';

test('a type argument that the generated code has to name must be exported', () => {
  expectErrors(`
    interface Secret { id: 1 }
    @Component export class Box<T> { item?: T; }
    @Component export class App { constructor(readonly box: Box<Secret>) {} } // error: not-exported Secret`);
});
