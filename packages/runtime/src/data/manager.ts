import type { SavepointAction, TransactionManager, TransactionOptions } from './contract.js';
import { Transactions } from './transactions.js';

/** What `createTransactionManager` needs of a client. A `Handle` is whatever stands for one open transaction. */
export interface TransactionDriver<Handle> {
  /** What errors call it. */
  readonly name: string;
  /** The options that `begin` honours. Asking for another is an error. `timeout` is kept without the driver's help. */
  readonly honours?: readonly ('isolation' | 'readOnly')[];
  begin(options: TransactionOptions): Promise<Handle>;
  /** Gives `false` if the database rolled back instead. It must free the handle, whatever happens. */
  commit(handle: Handle): Promise<boolean | void>;
  /** It must free the handle, whatever happens. After a timeout a statement may still be running on it. */
  rollback(handle: Handle): Promise<unknown>;
  /** Without it, `nested` is an error inside a transaction. */
  savepoint?(handle: Handle, action: SavepointAction, name: string): Promise<unknown>;
}

/** A manager, and the way for a client's statements to join its transactions. */
export interface JoiningManager<Handle> extends TransactionManager {
  /**
   * Runs one statement in the caller's transaction, after those before it. Where none is running it is given
   * `undefined`. It fails if the caller's transaction has ended.
   */
  join<Result>(statement: (handle: Handle | undefined) => PromiseLike<Result>): Promise<Result>;
  /** The handle of the caller's transaction. It throws if that has ended. */
  handle(): Handle | undefined;
}

interface Slot<Handle> {
  handle?: Handle;
  isOpen?: boolean;
}

/** Makes a `TransactionManager`, with all seven propagations, from a way to begin, commit and roll back. */
export function createTransactionManager<Handle>(driver: TransactionDriver<Handle>): JoiningManager<Handle> {
  const { name, honours = [] } = driver;
  const take = (slot: Slot<Handle>): Handle => {
    slot.isOpen = false;
    return slot.handle!;
  };
  const transactions = new Transactions<Slot<Handle>>({
    acquire: async () => ({}),
    async begin(slot, options) {
      const unmet = (['isolation', 'readOnly'] as const).find((option) => options[option] && !honours.includes(option));
      if (unmet) throw new Error(`${name} cannot honour the option '${unmet}'.`);
      slot.handle = await driver.begin(options);
      slot.isOpen = true;
    },
    commit: async (slot) => (await driver.commit(take(slot))) !== false,
    rollback: async (slot) => await driver.rollback(take(slot)),
    async savepoint({ handle }, action, label) {
      if (!driver.savepoint) throw new Error(`${name} has no savepoints, which the propagation 'nested' needs.`);
      await driver.savepoint(handle!, action, label);
    },
    release(slot) {
      // It has timed out. The caller has that error already, and does not wait for a statement that may be stuck.
      if (slot.isOpen) driver.rollback(take(slot)).catch(() => {});
    },
  });
  return {
    transaction: (work, options) => transactions.transaction(work, options),
    current: () => transactions.current(),
    join: async (statement) =>
      await (transactions.within(async ({ handle }) => await statement(handle)) ?? statement(undefined)),
    handle() {
      const unit = transactions.unit();
      unit?.assertOpen();
      return unit?.handle.handle;
    },
  };
}
