import type { Write } from './json.js';
import type { Stay } from './stay.js';

/**
 * Sends each item as a server-sent event, and asks for the next only when the client can take it. `within` runs a step
 * in the request's scope.
 */
export function eventsOf(
  items: AsyncIterable<unknown>,
  write: Write,
  stay: Stay,
  within: <T>(step: () => T) => T,
): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  const { streams } = stay.traffic;
  let iterator: AsyncIterator<unknown> | undefined;
  let out: ReadableStreamDefaultController<Uint8Array>;
  let isOver = false;
  const step = <T>(work: () => Promise<T> | undefined): Promise<T | undefined> => {
    const done = new Promise<T | undefined>((resolve) => resolve(stay.isOpen ? within(work) : work()));
    stay.during(done);
    return done;
  };
  const cancel = (): void => {
    isOver = true;
    streams.delete(end);
    if (iterator) step(() => iterator!.return?.()).catch(stay.log);
  };
  const end = (): void => {
    out.close();
    cancel();
  };
  const pull = async (): Promise<void> => {
    streams.add(end);
    try {
      const { done, value } = (await step(() => (iterator ??= items[Symbol.asyncIterator]()).next()))!;
      if (done) iterator = undefined;
      if (isOver) return;
      if (done) end();
      else out.enqueue(encoder.encode(`data: ${write(value)}\n\n`));
    } catch (error) {
      // The request's signal ends a wait in this way when the client leaves.
      if ((error as Error | undefined)?.name !== 'AbortError') stay.log(error);
      if (isOver) return;
      out.enqueue(encoder.encode('event: error\ndata: {"title":"Internal Server Error","status":500}\n\n'));
      end();
    }
  };
  return new ReadableStream({ start: (controller) => void (out = controller), pull, cancel }, { highWaterMark: 0 });
}
