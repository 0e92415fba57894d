import { app, expectErrors, expectRunsEverywhere } from '../../project.js';

const aop = (names) => `import { ${names} } from '@prewire/runtime/aop';`;

describe.each([false, true])('with experimentalDecorators: %s', (experimentalDecorators) => {
  test('the five kinds run in order on sync and async methods, and the lower order is outermost', () => {
    expectRunsEverywhere(
      `${aop('After, AfterReturning, AfterThrowing, Around, Aspect, Before, type JoinPoint')}
      const log: string[] = [];
      export const Traced = annotation<[label?: string]>();
      @Aspect({ order: 2 }) export class Inner {
        @After(Traced) after() { log.push('after'); }
        @AfterThrowing(Traced) threw({ error }: JoinPoint) { log.push('threw ' + error); }
        @AfterReturning(Traced) returned({ result }: JoinPoint) { log.push('returned ' + result); }
        @Before(Traced) before({ className, method, annotationArgs }: JoinPoint) { log.push([className, method, ...annotationArgs].join(' ')); }
        @Before('execution(Till.later)') async wait() { await sleep(1); log.push('waited'); }
      }
      @Aspect({ order: 1 }) export class Outer { @Around(Traced) around(call: JoinPoint) { log.push('in'); return call.proceed(); } }
      export class Base { @Traced('base') inherited(n: number) { if (n < 0) throw 'negative'; return n; } }
      @Component export class Till extends Base { @Traced() later(n: number) { return sleep(1).then(() => (n < 0 ? Promise.reject('late') : n)); } plain() {} }
      const till = createContainer().get(Till);
      assert.equal(till.inherited(1), 1);
      assert.throws(() => till.inherited(-1));
      assert.deepEqual(log.splice(0), ['in', 'Till inherited base', 'returned 1', 'after', 'in', 'Till inherited base', 'threw negative', 'after']);
      await assert.rejects(till.later(-1));
      assert.deepEqual(log, ['in', 'Till later', 'waited', 'threw late', 'after']);
      assert.equal(till.plain, Till.prototype.plain);`,
      { compilerOptions: { experimentalDecorators } },
    );
  });
});

test('pointcuts reach interfaces, folders, names, fields, private methods and provided objects', () => {
  expectRunsEverywhere({
    'src/billing/parts.ts': app(`export const Watched = annotation();
      export interface Store { find(): string; size(): number }
      @Component({ scope: 'transient' }) export class Invoices { #count = 0; send() { return this.hidden() + ++this.#count; } arrow = () => 'arrow'; @Watched private hidden() { return 'h'; } }
      @Watched @Component export class Box<T> { open(item: T) { return item; } }
      export class Setup {
        @Provides static store(): Store { return { find() { return 'f' + this.size(); }, size: () => 1 }; }
      }`),
    'src/main.ts':
      app(`${aop('Around, Aspect, Pointcut, type JoinPoint')} import { Box, Invoices, type Store } from './billing/parts.js';
      const log: string[] = [];
      @Component export class Rates { constructor(readonly box: Box<string>, readonly store: Store) {} rate() { return 2; } }
      @Aspect export class Spy {
        constructor(readonly rates: Rates) {}
        @Pointcut('within(src/billing) && !execution(Box.*)') billing() {}
        @Around('billing() || annotated(Watched) || component(rat*)') spy(call: JoinPoint) { log.push(call.className + '.' + call.method); return call.proceed(); }
      }
      @Aspect({ profile: 'twice' }) export class Twice { @Around('execution(Store.size)') twice(call: JoinPoint) { return Number(call.proceed()) + Number(call.proceed()); } }
      const container = createContainer();
      const [invoices, rates] = [container.get(Invoices), container.get(Rates)];
      const { arrow } = invoices;
      assert.deepEqual([invoices.send(), arrow(), rates.box.open('b'), rates.store.find(), rates.rate()], ['h1', 'arrow', 'b', 'f1', 2]);
      assert.deepEqual(log, ['Invoices.send', 'Invoices.hidden', 'Invoices.arrow', 'Box.open', 'Store.find', 'Store.size', 'Rates.rate']);
      assert.ok(invoices instanceof Invoices && invoices.constructor.name === 'Invoices' && invoices.constructor === container.get(Invoices).constructor);
      assert.equal(createContainer({ profiles: ['twice'] }).get('store').find(), 'f2');`),
  });
});

test('what cannot be advised is an error, and a pointcut that matches nothing is a warning', () => {
  const { warnings } = expectErrors(`${aop('Around, Aspect, Before, Pointcut')}
    export const Traced = annotation();
    @Aspect export class Audit {
      @Before('exection(*.save)') a() {} // error: invalid-pointcut 'execution'
      @Before('execution(*.a) &&') b() {} // error: invalid-pointcut early
      @Pointcut('ring()') ring() {} // error: invalid-pointcut ring
      @Around('execution(Shop.s*)') async c() {} // error: invalid-pointcut Shop.sell promise
      @Before('execution(Nobody.*)') d() {}
      @Before(Traced) e() {}
    }
    @Component export class Shop {
      @Traced sell() {}
      @Traced static open() {} // error: invalid-marker static
      @Traced count = 1; // error: invalid-marker method
      @Before(Traced) f() {} // error: invalid-marker @Aspect
    }
    export class Plain { @Traced go() {} } // error: invalid-marker Plain`);
  expect(warnings).toEqual([expect.stringContaining('the advice d matches no method')]);
});
