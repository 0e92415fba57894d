import type { SavepointAction, TransactionOptions } from './contract.js';

/** Where transactions come from. A handle is a connection, or whatever stands for one. */
export interface Source<Handle> {
  /** `suspended` are the others that the caller holds, in transactions that wait for it. */
  acquire(suspended: readonly Handle[]): Promise<Handle>;
  begin(handle: Handle, options: TransactionOptions): Promise<unknown>;
  /** Tells whether the database did commit. */
  commit(handle: Handle): Promise<boolean>;
  rollback(handle: Handle): Promise<unknown>;
  savepoint(handle: Handle, action: SavepointAction, name: string): Promise<unknown>;
  /** `discard` means that its state is unknown. */
  release(handle: Handle, discard: boolean): void;
  /** Whether the database will only roll back. */
  hasFailed?(handle: Handle): boolean;
  /** The error to give for a commit that has failed. */
  explain?(error: unknown): unknown;
}
