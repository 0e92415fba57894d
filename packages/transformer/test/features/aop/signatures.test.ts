import { app, expectRunsEverywhere } from '../../project.js';

const SPY = `import { Around, Aspect, type JoinPoint } from '@prewire/runtime/aop';
  export const seen: unknown[][] = [];
  @Aspect export class Spy { @Around('execution(Shop.*) || annotated(Watched)') spy(call: JoinPoint) { seen.push([call.method, ...call.args]); return call.proceed(); } }`;

test.each([{}, { strict: false, exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false }])(
  'every kind of method is advised, and sees just the arguments that were passed, under %j',
  (compilerOptions) => {
    const project = expectRunsEverywhere(
      `${SPY}
      export const Watched = annotation();
      export interface Item { id: string }
      interface Hidden { n: number }
      export enum Size { S, L }
      export const rates = { vat: 1 };
      export abstract class Store<T, K = string> { find(key: K, all: readonly T[]): T | undefined { return key ? all[0] : undefined; } }
      @Component export class Shop extends Store<Item | null, readonly [string]> {
        plain(call: string, Base: Date, item: Item): Item { return { id: call + Base.getTime() + item.id }; }
        optional(a: number, b?: Size.L, c = 3, ...rest: string[]) { return [a, b, c, rest]; }
        middle(a = 1, b: number) { return a + b; }
        pick<const T extends Item, K extends keyof T>({ id }: T, key: K, from: T): T[K] { void id; return from[key]; }
        async later<T>(value: T): Promise<T> { return value; }
        hidden(value: Hidden, rate: typeof rates.vat): Hidden { return { n: value.n + rate }; }
        over(value: string): string;
        over(value: number): number;
        over(value: unknown) { return value; }
        is(value: unknown): value is Item { return value === 1; }
        chain(): this { return this; }
        self(other: Shop) { return other; }
        *count() { yield this.guarded() + this.secret(); }
        like(): PromiseLike<number> { return Promise.resolve(1); }
        'odd name'(): void {}
        @Watched protected guarded() { return 1; }
        @Watched private secret() { return 2; }
      }
      const shop = createContainer().get(Shop);
      const item = { id: 'i' };
      assert.deepEqual(
        [shop.plain('c', new Date(5), item), shop.optional(1), shop.middle(undefined, 2), shop.pick(item, 'id', item), await shop.later(4), shop.hidden({ n: 1 }, 1)],
        [{ id: 'c5i' }, [1, undefined, 3, []], 3, 'i', 4, { n: 2 }]);
      assert.deepEqual([shop.over(1), shop.is(1), shop.chain() === shop, shop.self(shop) === shop, [...shop.count()], await shop.like(), shop['odd name'](), shop.find(['k'], [item])], [1, true, true, true, [3], 1, undefined, item]);
      assert.deepEqual(seen.map(([name]) => name).join(), 'plain,optional,middle,pick,later,hidden,over,is,chain,self,count,guarded,secret,like,odd name,find');
      assert.deepEqual([seen[1], shop.optional.length, shop.over.length, shop.over.name], [['optional', 1], 2, 1, 'over']);`,
      { compilerOptions },
    );
    const text = project.read('src/container.aop.generated.ts');
    expect(text).toContain('override plain(call: string, Base: Date, item: Item): Item {');
    expect(text).toContain('override async later<T>(value: T): Promise<T> {');
  },
);

test('a method that the constructor calls is advised, and a class may be named like a global', () => {
  expectRunsEverywhere(`${SPY}
    export const Watched = annotation();
    @Component export class Parameters { constructor() { this.begin(); } @Watched begin(n = 1) { return n; } }
    assert.equal(createContainer().get(Parameters).constructor.name, 'Parameters');
    assert.deepEqual(seen, [['begin']]);`);
});

test('advice runs once on a component that a provider hands on, and once on an object that two containers share', () => {
  expectRunsEverywhere(`${SPY}
    export interface Shop { sell(): number }
    const shared = { sell: () => 2 };
    @Component export class Corner implements Shop { sell() { return 1; } }
    export class Setup {
      @Provides static again(corner: Corner): Shop { return corner; }
      @Provides static shared(): Shop { return shared; }
    }
    createContainer();
    const container = createContainer();
    assert.deepEqual([container.get('again').sell(), container.get('shared').sell(), seen], [1, 2, [['sell'], ['sell']]]);`);
});

test('advice that is switched off lets the call through, and one before it may change the arguments', () => {
  expectRunsEverywhere({
    'src/main.ts': app(`import { Around, Aspect, Before, type JoinPoint } from '@prewire/runtime/aop';
      @Aspect({ profile: 'free' }) export class Free { @Around('execution(Shop.*)') free() { return 0; } @Before('execution(Shop.*)') note() {} }
      @Aspect export class Double { @Before('execution(Shop.*)') double({ args }: JoinPoint) { args[0] = Number(args[0]) * 2; } }
      @Component export class Shop { price(n: number) { return n; } }
      assert.deepEqual([[], ['free']].map((profiles) => createContainer({ profiles }).get(Shop).price(2)), [4, 0]);`),
  });
});
