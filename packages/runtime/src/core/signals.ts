const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;
type Signal = keyof typeof EXIT_CODES;

/**
 * Closes the container on SIGINT or SIGTERM, and then ends the process. A second signal ends it at once.
 * Returns a function that takes the hook off again.
 */
export function closeOnSignals(container: { close(): Promise<void> }): () => void {
  const signals = Object.keys(EXIT_CODES) as Signal[];
  const remove = (): void => signals.forEach((signal) => process.off(signal, close));
  const close = (signal: Signal): void => {
    remove();
    container.close().then(
      () => process.exit(EXIT_CODES[signal]),
      (error: unknown) => {
        console.error(error);
        process.exit(1);
      },
    );
  };
  signals.forEach((signal) => process.on(signal, close));
  return remove;
}
