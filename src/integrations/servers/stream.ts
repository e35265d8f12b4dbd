import { streamAborted } from "../../diagnostics/catalogue/servers.js";
import { LecternError } from "../../diagnostics/errors.js";
import { captureAsyncContext } from "../../runtime/async/async-context.js";

/** The HTTP client that receives a stream. */
export interface Client {
  readonly method: string;
  /** Calls `cancel` when the client leaves, or at once if it has left. */
  onLeave(cancel: () => void): void;
}

/**
 * Waits for the first chunk of a view, so that a failure up to then can still become an error page.
 * A later failure is reported and errors the stream, which makes the server abort the response.
 */
export async function openStream(
  name: string,
  source: ReadableStream<Uint8Array>,
  client: Client,
  report: (error: Error) => unknown,
): Promise<ReadableStream<Uint8Array>> {
  const inRequestsContext = captureAsyncContext();
  const reader = source.getReader();
  // Cancelling rejects only if the render has already failed, and a read reports that failure.
  const cancel = (): Promise<void> => reader.cancel().catch(() => {});
  client.onLeave(cancel);
  let first = (await reader.read()).value;
  if (client.method === "HEAD") await cancel();

  async function next(): Promise<Uint8Array | undefined> {
    try {
      return (await reader.read()).value;
    } catch (error) {
      await inRequestsContext(() => report(error as Error));
      throw new LecternError(streamAborted(name));
    }
  }

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const chunk = first ?? (await next());
    first = undefined;
    if (chunk) controller.enqueue(chunk);
    else controller.close();
  }

  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}
