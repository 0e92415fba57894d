import { expectErrors } from '../../test/project.js';

test('the error suggests the nearest name', () => {
  expectErrors(`
    @Component export class Smtp {}
    @Component({ dependsOn: 'smpt' }) export class App { // error: unknown-name 'smpt' 'smtp'
      constructor(readonly mail: Named<'stmp', Smtp>) {} // error: unknown-name 'stmp' 'smtp'
    }`);
});
