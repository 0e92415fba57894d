import { expectErrors, expectRunsEverywhere } from '../../test/project.js';

test('a map goes by keys of any kind, and by names where there are none', () => {
  expectRunsEverywhere(`
    export enum Level { Low, High }
    export type Side = 'left' | 'right';
    export interface Alarm { loud: boolean }
    export interface Door { open: boolean }
    @Component({ key: Level.High }) export class Siren implements Alarm { loud = true; }
    export class Setup { @Provides({ key: Level.Low }) static lamp(): Alarm { return { loud: false }; } }
    @Component export class Left implements Door { open = true; }
    @Component({ key: 'right', profile: 'a' }) export class Gate implements Door { open = true; }
    @Component({ key: 'right', profile: '!a' }) export class Wall implements Door { open = false; }
    @Component export class House {
      constructor(
        readonly levels: Map<Level, Provider<Alarm>>, readonly numbers: ReadonlyMap<number, Alarm>,
        readonly doors: Map<Side, Door>, readonly own = new Map<number, Left>(),
      ) {}
    }
    const { levels, numbers, doors, own } = createContainer().get(House);
    assert.deepEqual([levels.get(Level.High)!().loud, [...numbers.keys()], [...doors.keys()], doors.get('right')!.open, own.size], [true, [1, 0], ['left', 'right'], false, 0]);`);
});

test('a clash, and a key of another type, are errors', () => {
  expectErrors(`
    export enum Speed { Fast = 'fast' }
    export interface Carrier {}
    export interface Tariff {}
    @Component({ key: 'basic' }) export class Premium implements Tariff {}
    @Component export class Basic implements Tariff {}
    @Component({ key: 'slow' }) export class Barge implements Carrier {}
    @Component export class Desk {
      constructor(
        readonly tariffs: Map<string, Tariff>, // error: invalid-key 'basic' Premium Basic
        readonly carriers: Map<Speed, Carrier>, // error: invalid-key Barge 'slow' Speed
      ) {}
    }`);
});
