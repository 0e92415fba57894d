import { expectErrors } from '../../test/project.js';

test('the error lists the candidates, and says how to choose', () => {
  expectErrors(`
    export interface Mail { id?: 1 }
    export interface Db { id?: 2 }
    @Component export class Smtp implements Mail {}
    @Component export class Outbox implements Mail {}
    @Component({ primary: true }) export class One implements Db {}
    @Component({ primary: true }) export class Two implements Db {}
    @Component export class App {
      constructor(
        readonly mail: Mail, // error: ambiguous-provider Smtp Outbox src/main.ts:4 primary
        readonly some: Db, // error: ambiguous-provider Only
      ) {}
    }`);
});
