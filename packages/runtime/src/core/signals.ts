import type { Lifetime } from './lifecycle/lifetime.js';

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;
type Signal = keyof typeof EXIT_CODES;

/** In milliseconds: how long a repeated signal counts as the same one, and how long a hook gets past the deadline. */
const MOMENT = 1000;
const MAX_SKIPPED = 4;
const MAX_TIMER = 2 ** 31 - 1;

/** The options of `closeOnSignals`. */
export interface SignalOptions {
  /** How many milliseconds closing may take: 25,000 by default, or `Infinity`. */
  readonly deadline?: number;
}

/**
 * Closes the container on SIGINT or SIGTERM, and then ends the process. Another signal, a second or more later, ends it
 * at once. Returns a function that takes the hook off again.
 */
export function closeOnSignals(
  container: { close(): Promise<void> },
  { deadline = 25_000 }: SignalOptions = {},
): () => void {
  if (!(deadline > 0)) {
    throw new RangeError(`The deadline must be a positive number of milliseconds, and is ${deadline}.`);
  }
  const signals = Object.keys(EXIT_CODES) as Signal[];
  const remove = (): void => signals.forEach((signal) => process.off(signal, close));
  let closing = false;
  const close = (signal: Signal): void => {
    if (closing) return;
    closing = true;
    // A terminal signals the whole group, and npm then passes the signal on once more.
    setTimeout(remove, MOMENT).unref();
    const isLate = watch(container, deadline);
    container.close().then(
      () => process.exit(isLate() ? 1 : EXIT_CODES[signal]),
      (error: unknown) => {
        console.error(error);
        process.exit(1);
      },
    );
  };
  signals.forEach((signal) => process.on(signal, close));
  return remove;
}

/** Names and skips what closing is stuck on. The result tells whether it had to. */
function watch(container: object, deadline: number): () => boolean {
  let skipped = 0;
  const giveUp = (): void => {
    let { life } = container as { life?: Lifetime };
    while (life?.awaited === undefined && life?.lastChild?.closing) life = life.lastChild;
    const other = life?.building ? 'the start of a component' : 'close()';
    console.error(
      `Could not close cleanly: ${life?.awaited === undefined ? other : `the hook of '${life.awaited}'`} did not finish.`,
    );
    if (!life?.resume || ++skipped > MAX_SKIPPED) process.exit(1);
    if (life.awaited === undefined) life.building = 0;
    life.resume();
    timer = setTimeout(giveUp, MOMENT);
  };
  let timer = setTimeout(giveUp, Math.min(deadline, MAX_TIMER)).unref();
  // Nothing is left that could settle the hook, and Node would end with status 0.
  process.once('beforeExit', () => {
    clearTimeout(timer);
    timer = setTimeout(giveUp, MOMENT);
  });
  return () => skipped > 0;
}
