import { expectRunsEverywhere } from '../project.js';

test('a generic component is no candidate where a constraint is broken', () => {
  expectRunsEverywhere(`
    export interface Entity { id: number }
    export interface User extends Entity { name: string }
    export interface Sortable<T> { before(other: T): boolean }
    export interface Store<T> { all(): T[] }
    export interface Sorter<T> { sort(all: T[]): T[] }
    export interface Pair<A> { first?: A }
    @Component export class Table<T extends Entity> implements Store<T> { all(): T[] { return []; } }
    @Component export class Words<T extends string> implements Store<T> { all(): T[] { return []; } }
    @Component export class Quick<T extends Sortable<T>> implements Sorter<T> { sort(all: T[]) { return all; } }
    @Component export class Both<A, B extends A[] = A[]> implements Pair<A> { first?: A; rest?: B; }
    @Component export class App {
      constructor(readonly users: Store<User>, readonly words: Store<'a'>, readonly pair: Pair<User>, readonly dates?: Store<Date>, readonly sorter?: Sorter<User>) {}
    }
    const { users, words, pair, dates, sorter } = createContainer().get(App);
    assert.deepEqual([users instanceof Table, words instanceof Words, pair instanceof Both, dates, sorter], [true, true, true, undefined, undefined]);`);
});

test('a generic component is looked up at its default type arguments', () => {
  expectRunsEverywhere(`
    let built = 0;
    export interface Missing<T> { value: T }
    @Component export class Alone<T = string> { values: T[] = []; id = ++built; }
    @Component export class Shared<T = string> { values: T[] = []; }
    @Component export class Once<T = string> { values: T[] = []; }
    @Component export class Unmet<T = string> { constructor(readonly missing: Missing<T>) {} }
    @Component export class App {
      constructor(readonly plain: Shared, readonly numbers: Shared<number>, readonly once: Once<number>) {}
    }
    const container = createContainer();
    const app = container.get(App);
    assert.equal(built, 0);
    assert.equal(container.get(Alone), container.get('alone'));
    assert.equal(container.get(Shared), app.plain);
    assert.equal(container.getAll(Shared).length, 2);
    assert.equal(container.get(Once), app.once);
    assert.notEqual(container.get('once'), app.once);
    assert.equal(container.has(Unmet), false);`);
});
