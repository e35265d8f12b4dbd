// The two ways to consume a render that may wait.
import type { RenderOptions } from "../program.js";
import { Run } from "../run.js";
import { captureAsyncContext } from "./async-context.js";
import type { Part } from "./part.js";
import { Reader } from "./reader.js";
import { CHUNK_LENGTH, Scheduler } from "./scheduler.js";

/** Renders as much as it can at once. */
export type Start = (run: Run) => Part;

/** How much of a stream is kept, so that Html which is printed twice can be read again. */
const KEPT_LENGTH = 1_000_000;

export async function toPromise(start: Start, options?: RenderOptions, defaults?: RenderOptions): Promise<string> {
  const scheduler = new Scheduler(false);
  const run = new Run(options, defaults, scheduler);
  try {
    const part = start(run);
    return typeof part === "string" ? part : await scheduler.collect(part, run);
  } finally {
    scheduler.stop();
  }
}

export function toStream(start: Start, options?: RenderOptions, defaults?: RenderOptions): ReadableStream<Uint8Array> {
  const scheduler = new Scheduler(true);
  const run = new Run(options, defaults, scheduler);
  const encoder = new TextEncoder();
  let reader: Reader | undefined;
  let cancelled = false;
  const inCallersContext = captureAsyncContext();

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    reader ??= new Reader(start(run), run, KEPT_LENGTH);
    await gather(reader);
    if (cancelled) return;
    if (reader.text !== "") controller.enqueue(encoder.encode(takeWholeCharacters(reader)));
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

/** Reads one chunk. What resolves within this turn of the event loop joins it; it waits for nothing slower. */
async function gather(reader: Reader): Promise<void> {
  let waiting = false;
  let late = false;
  let wake = (): void => {};
  for (let blocked = reader.advance(CHUNK_LENGTH); blocked && !late; ) {
    if (reader.text !== "" && !waiting) {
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

/** Leaves the first half of a surrogate pair for the next chunk, since alone it has no UTF-8. */
function takeWholeCharacters(reader: Reader): string {
  const text = reader.take();
  if (reader.done || (text.charCodeAt(text.length - 1) & 0xfc00) !== 0xd800) return text;
  reader.text = text.slice(-1);
  return text.slice(0, -1);
}
