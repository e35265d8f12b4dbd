import type { ServerResponse } from "node:http";
import type { Client } from "./stream.js";

/** Returns the client of a response from `node:http`. */
export function clientOf(response: ServerResponse): Client {
  return {
    method: response.req.method ?? "GET",
    onLeave(cancel) {
      if (response.destroyed) cancel();
      else response.once("close", cancel);
    },
  };
}

/** The same bytes as a `Buffer`, without a copy. */
export function bufferOf({ buffer, byteOffset, length }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, length);
}
