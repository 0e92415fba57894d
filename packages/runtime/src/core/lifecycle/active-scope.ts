import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Owner } from '../kernel/owner.js';

/** The scopes whose `run` has been entered, innermost first. They may belong to different containers. */
interface Frame {
  readonly scope: Owner;
  readonly outer: Frame | undefined;
}

type Storage = Pick<AsyncLocalStorage<Frame>, 'getStore'> & { run<R>(frame: Frame, work: () => R): R };

// One for the process, and made on the first `run`: each AsyncLocalStorage slows down every promise.
let storage: Storage | undefined;

function createStorage(): Storage {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
  if (hooks) return new hooks.AsyncLocalStorage<Frame>();
  // A browser cannot follow `await`, so there a scope is active until `work` returns.
  let current: Frame | undefined;
  return {
    getStore: () => current,
    run(frame, work) {
      current = frame;
      try {
        return work();
      } finally {
        current = frame.outer;
      }
    },
  };
}

export function runIn<Result>(scope: Owner, work: () => Result): Result {
  storage ??= createStorage();
  return storage.run({ scope, outer: storage.getStore() }, work);
}

/** The innermost active scope of a container. */
export function activeScope(container: Owner): Owner | undefined {
  let frame = storage?.getStore();
  while (frame && frame.scope.kernel !== container) frame = frame.outer;
  return frame?.scope;
}
