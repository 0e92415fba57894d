import { expectErrors } from '../../test/project.js';

test('a name that is given twice is one error, however often it is asked for', () => {
  expectErrors(`
    export interface Db { id?: 2 }
    @Component({ name: 'db' }) export class One implements Db {}
    @Component({ aliases: ['db'] }) export class Two implements Db {} // error: duplicate-name 'db' One Two
    @Component export class App { constructor(readonly named: Named<'db', Db>) {} }`);
});
