import type { Connection, Driver } from './contract.js';
import { failureOf, named } from './errors.js';
import { savepointText } from './statement.js';
import type { Source } from './source.js';

/** How long every connection may be waiting for another, in milliseconds. One may be waiting for work that it does not await. */
const DEADLOCK = 2000;

/** The connections of a driver, as transactions take them. */
export class Pool implements Source<Connection> {
  closed: Promise<void> | undefined;
  /** For each caller that waits for a connection, those that it holds. */
  private readonly blocked = new Set<readonly Connection[]>();

  constructor(private readonly driver: Driver) {}

  acquire(suspended: readonly Connection[]): Promise<Connection> {
    if (this.closed) return Promise.reject(new Error('The database is closed.'));
    const coming = this.driver.acquire(suspended.length > 0);
    return suspended.length > 0 && this.driver.maxConnections ? this.watch(coming, suspended) : coming;
  }

  private watch(coming: Promise<Connection>, suspended: readonly Connection[]): Promise<Connection> {
    const { blocked, driver } = this;
    const isStuck = (): boolean => new Set([...blocked].flat()).size >= driver.maxConnections!;
    const deadlock = (): Error =>
      named(
        'PoolDeadlockError',
        `The pool is deadlocked: each of its ${driver.maxConnections} connections is held by a suspended transaction that waits for another, as under 'requires-new'. Raise 'max', or join the running transaction.`,
      );
    blocked.add(suspended);
    return new Promise((resolve, reject) => {
      const check = (): void => void (isStuck() && blocked.delete(suspended) && reject(deadlock()));
      const timer = setInterval(check, DEADLOCK);
      coming
        .then(
          (connection) => (blocked.has(suspended) ? resolve(connection) : connection.release(false)),
          (error: unknown) => reject(isStuck() ? deadlock() : error),
        )
        .finally(() => {
          clearInterval(timer);
          blocked.delete(suspended);
        });
    });
  }

  begin: Source<Connection>['begin'] = (connection, options) => connection.begin(options);
  commit: Source<Connection>['commit'] = (connection) => connection.commit();
  rollback: Source<Connection>['rollback'] = (connection) => connection.run('ROLLBACK', []);
  savepoint: Source<Connection>['savepoint'] = (connection, action, name) =>
    connection.run(savepointText(action, name), []);
  hasFailed = (connection: Connection): boolean => connection.state?.() === 'failed';
  explain = (error: unknown): unknown => failureOf(error, 'COMMIT', [], 'The commit');

  /** None goes back inside a transaction. What was done in that is lost, so the caller is told. */
  release(connection: Connection, discard: boolean): void {
    const state = connection.state?.() ?? 'idle';
    connection.release(discard || state !== 'idle');
    if (!discard && state === 'open') {
      throw new Error(
        'A statement has left a transaction open, which was rolled back. Use transaction() or @Transactional.',
      );
    }
  }
}
