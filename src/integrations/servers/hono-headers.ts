// Hono keeps headers on the context, so the headers of an abandoned response would leak into a view's response.
import type { Context } from "hono";
import { BODY_HEADERS } from "./errors.js";

/** Makes the responses of one request, with the status and the headers that the app meant for them. */
export class Responder {
  /** For each header that `c.header` set, the error and the state that the context had at the time. */
  #set: Map<string, readonly [error: unknown, finalized: boolean]> | undefined;

  constructor(readonly context: Context) {
    const { header } = context;
    context.header = (name: string, value?: string, options?: { append?: boolean }) => {
      this.#set ??= new Map();
      this.#set.set(name.toLowerCase(), [context.error, context.finalized]);
      header(name, value, options);
    };
  }

  /** `type` is used unless the app has set a content type for this response. */
  respond(body: string | Uint8Array | ReadableStream<Uint8Array>, type: string): Response {
    const { context } = this;
    const stale = context.error || context.finalized ? BODY_HEADERS.filter((name) => !this.#isCurrent(name)) : [];
    for (const name of stale) context.header(name, undefined);
    const chosen = stale.includes("content-type") ? null : this.#chosenType();
    const response = context.newResponse(body as Uint8Array<ArrayBuffer>, undefined, {
      "Content-Type": chosen ?? type,
    });
    // Older versions of Hono keep a second copy of each header, which `c.header` does not remove.
    for (const name of stale) if (name !== "content-type") response.headers.delete(name);
    return response;
  }

  #isCurrent(name: string): boolean {
    const set = this.#set?.get(name);
    return set !== undefined && set[0] === this.context.error && set[1] === this.context.finalized;
  }

  /**
   * Up to Hono 4.7, reading `c.res` makes a 404 response with a text body. The app did not choose that content type.
   */
  #chosenType(): string | null {
    const type = this.context.newResponse(null).headers.get("Content-Type");
    const isDefault =
      type && !this.#set?.has("content-type") && type === new Response("404").headers.get("Content-Type");
    return isDefault ? null : type;
  }
}
