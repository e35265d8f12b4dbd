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
