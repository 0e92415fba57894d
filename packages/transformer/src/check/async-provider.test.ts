import { expectErrors } from '../../test/project.js';

test('a provider of a component that is not ready at once must return a promise', () => {
  expectErrors(`
    @Component({ lazy: true }) export class Slow { @PostConstruct async load() {} }
    @Component export class App {
      constructor(
        readonly slow: Provider<Slow>, // error: async-provider Provider<Promise<Slow>>
        readonly awaited: Provider<Promise<Slow>>,
      ) {}
    }`);
});
