// The ways to consume a render that may wait.
import type { RenderOptions } from "../program.js";
import { Run } from "../run.js";
import { ownBytes, type TextOrBytes } from "../utf8.js";
import { captureAsyncContext } from "./async-context.js";
import { isWhole, type OutputPart } from "./part.js";
import { Reader } from "./reader.js";
import { CHUNK_LENGTH, Scheduler } from "./scheduler.js";

/** Renders everything that does not have to wait. */
export type Start = (run: Run) => OutputPart;

/** How much of a stream is kept, so that Html which is printed twice can be read again. */
const KEPT_LENGTH = 1_000_000;

/** Returns a promise only if the render has to wait. */
export function toTextAsync(start: Start, options?: RenderOptions, defaults?: RenderOptions): string | Promise<string> {
  return settle(start, new Run(options, defaults, new Scheduler(false))) as string | Promise<string>;
}

export function toBytes(start: Start, options?: RenderOptions, defaults?: RenderOptions): Uint8Array {
  const run = new Run(options, defaults);
  run.bytes = true;
  // A run with no scheduler leaves no holes.
  return ownBytes(start(run) as TextOrBytes);
}

/** Returns a promise only if the render has to wait. */
export function toBytesAsync(
  start: Start,
  options?: RenderOptions,
  defaults?: RenderOptions,
): Uint8Array | Promise<Uint8Array> {
  const run = new Run(options, defaults, new Scheduler(false));
  run.bytes = true;
  return settle(start, run) as Uint8Array | Promise<Uint8Array>;
}

function settle(start: Start, run: Run): TextOrBytes | Promise<TextOrBytes> {
  const stop = (): void => run.scheduler?.stop();
  let reading: Promise<Reader> | undefined;
  try {
    const part = start(run);
    if (isWhole(part)) return run.bytes ? ownBytes(part) : part;
    reading = new Reader(part, run).readAll();
    return reading.finally(stop).then((reader) => (run.bytes ? reader.takeBytes() : reader.takeText()));
  } finally {
    if (!reading) stop();
  }
}

export function toStream(start: Start, options?: RenderOptions, defaults?: RenderOptions): ReadableStream<Uint8Array> {
  const scheduler = new Scheduler(true);
  const run = new Run(options, defaults, scheduler);
  run.bytes = true;
  let reader: Reader | undefined;
  let cancelled = false;
  const inCallersContext = captureAsyncContext();

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    reader ??= new Reader(start(run), run, KEPT_LENGTH);
    await gather(reader);
    if (cancelled) return;
    const chunk = reader.takeBytes();
    if (chunk.length > 0) controller.enqueue(chunk);
    else if (!reader.done) return pull(controller);
    if (!reader.done) return;
    controller.close();
    scheduler.stop();
  }

  return new ReadableStream<Uint8Array>(
    {
      pull: (controller) =>
        inCallersContext(() => pull(controller)).catch((error) => {
          scheduler.stop();
          throw error;
        }),
      cancel() {
        cancelled = true;
        inCallersContext(() => scheduler.stop());
      },
    },
    { highWaterMark: 0 },
  );
}

/** Reads one chunk. It includes output that resolves in this turn of the event loop, but waits no longer. */
async function gather(reader: Reader): Promise<void> {
  let waiting = false;
  let late = false;
  let wake = (): void => {};
  for (let blocked = reader.advance(CHUNK_LENGTH); blocked && !late; ) {
    if (reader.size > 0 && !waiting) {
      waiting = true;
      (globalThis.setImmediate ?? setTimeout)(() => {
        late = true;
        wake();
      });
    }
    await new Promise<void>((resolve) => {
      wake = resolve;
      blocked?.then(resolve);
    });
    if (!late) blocked = reader.advance(CHUNK_LENGTH);
  }
}
