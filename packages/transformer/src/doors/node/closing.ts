// Under `prewire dev` a container is closed before a restart, even if the app has no handler for signals.
import type { Compiled } from './sources.js';

const TRACK = 'prewire.track';

interface Closable {
  close(): Promise<void>;
}

/** Makes a generated container module tell of each container that it creates. */
export function tracking({ format, source }: Compiled): Compiled {
  const name = format === 'module' ? 'createContainer' : 'exports.createContainer';
  return { format, source: `${source}\n${name} = globalThis[Symbol.for('${TRACK}')](${name});` };
}

export function closeOnRestart(): void {
  const created: (Closable | Promise<Closable>)[] = [];
  const track =
    (create: (...args: unknown[]) => Closable | Promise<Closable>) =>
    (...args: unknown[]) => {
      created.unshift(create(...args));
      return created[0];
    };
  Object.assign(globalThis, { [Symbol.for(TRACK)]: track });
  const close = async (): Promise<void> => {
    for (const result of await Promise.allSettled(created.splice(0))) {
      if (result.status === 'fulfilled') await result.value.close().catch(console.error);
    }
    process.exit(0);
  };
  let isClosing = false;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      if (!isClosing && process.listenerCount(signal) === 1) void close();
      isClosing = true;
    });
  }
}
