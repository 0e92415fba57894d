import type { Sources } from './projects.js';

// One counting around advice on one method. Each program checks that the advice and the method both ran.
const WORK = `let turn = 0;
  export const work = () => till.add(turn++ & 1023, 1);
  if (work() !== 1 || meter.calls !== 1) throw new Error('the advice did not run');`;
const TILL = 'export class Till { add(a: number, b: number) { return a + b; } }';

export const adviceSources: Sources = {
  // The usual way: a Proxy that wraps each method that is read, and hands the advice a join point.
  'hand-written': `${TILL}
    class Meter { calls = 0; count(call: { proceed(): unknown }) { this.calls++; return call.proceed(); } }
    const meter = new Meter();
    const till = new Proxy(new Till(), {
      get(target: any, method, receiver) {
        const value = Reflect.get(target, method, receiver);
        if (typeof value !== 'function') return value;
        return (...args: unknown[]) => meter.count({ target, method, args, proceed: (next = args) => value.apply(target, next) } as any);
      },
    });
    ${WORK}`,
  Prewire: `import { Component } from '@prewire/runtime';
    import { Around, Aspect, type JoinPoint } from '@prewire/runtime/aop';
    import { createContainer } from './container.generated.js';
    @Component ${TILL}
    @Aspect export class Meter { calls = 0; @Around('execution(Till.add)') count(call: JoinPoint) { this.calls++; return call.proceed(); } }
    const container = createContainer();
    const [till, meter] = [container.get(Till), container.get(Meter)];
    ${WORK}`,
};

const CHECK = "if ((await work()) !== 1) throw new Error('the statement did not run');";

/** A transaction with one statement. */
export const transactionSources = (url: string): Sources => ({
  'hand-written': `import pg from 'pg';
    const pool = new pg.Pool({ connectionString: '${url}', allowExitOnIdle: true });
    export async function work() {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        const { rows } = await client.query('select $1::int as n', [1]);
        await client.query('COMMIT');
        return rows[0].n;
      } catch (error) {
        await client.query('ROLLBACK');
        throw error;
      } finally {
        client.release();
      }
    }
    ${CHECK}`,
  Prewire: `import { Component, Provides } from '@prewire/runtime';
    import { Transactional, type Database } from '@prewire/runtime/data';
    import { postgres } from '@prewire/runtime/data/postgres';
    import { createContainer } from './container.generated.js';
    export class Setup { @Provides static db(): Database { return postgres('${url}', { allowExitOnIdle: true }); } }
    @Component export class Bank {
      constructor(readonly db: Database) {}
      @Transactional async work() { return (await this.db.one<{ n: number }>\`select \${1}::int as n\`).n; }
    }
    const bank = createContainer().get(Bank);
    export const work = () => bank.work();
    ${CHECK}`,
});
